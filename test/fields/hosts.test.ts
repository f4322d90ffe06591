import { expect } from '@open-wc/testing';
import { afterTest, frame, mount } from '../support/page.js';
import { controlOf, mountForm } from './support.js';

describe('a field, for whoever renders it', () => {
  const descriptionOf = (field) =>
    controlOf(field)
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => field.shadowRoot.getElementById(id).textContent)
      .join(' ')
      .trim();

  for (const tag of ['rad-text-field', 'rad-check-box', 'rad-combo-box', 'rad-button-list']) {
    it(`${tag} describes its control by aria-description as well as help`, () => {
      const field = mount(`<${tag} aria-description="In kilos" help="Roughly"></${tag}>`);
      expect(descriptionOf(field)).to.equal('In kilos Roughly');
      field.removeAttribute('aria-description');
      expect(descriptionOf(field)).to.equal('Roughly');
    });
  }

  it('takes the id of its form as a property', () => {
    const form = mount('<form id="booking"></form>');
    const field = mount('<rad-text-field></rad-text-field>');
    field.form = 'booking';
    expect(field.form).to.equal(form);
    field.form = undefined;
    expect(field.form).to.equal(null);
  });
});

describe('many radio buttons of one name', () => {
  const radios = (count, attributes = '') =>
    `<rad-radio-button name="seat" ${attributes}></rad-radio-button>`.repeat(count);

  for (const attributes of ['', 'required']) {
    it(`come and go in linear work ${attributes}`, async () => {
      let writes = 0;
      const { setAttribute } = Element.prototype;
      afterTest(() => (Element.prototype.setAttribute = setAttribute));
      Element.prototype.setAttribute = function (...given) {
        writes++;
        setAttribute.apply(this, given);
      };
      async function work(count) {
        writes = 0;
        const { form } = mountForm(radios(count, attributes));
        await frame();
        for (const radio of [...form.children]) radio.remove();
        await frame();
        return writes;
      }
      expect((await work(200)) / (await work(50))).to.be.below(4.5);
    });
  }

  it('are valid or not at once, and counted in the order of the page', async () => {
    const { form } = mountForm(radios(2) + radios(1, 'required') + radios(1));
    const missing = () => [...form.children].map((radio) => radio.validity.valueMissing);
    expect(missing()).to.eql([true, true, true, true]);
    form.children[1].checked = true;
    form.insertAdjacentHTML('afterbegin', radios(1));
    expect(missing()).to.eql([false, false, false, false, false]);
    form.children[2].remove();
    expect(missing()).to.eql([true, true, true, true]);
    form.children[1].remove();
    await frame();
    const places = [...form.children]
      .map(controlOf)
      .map(({ ariaPosInSet, ariaSetSize, tabIndex }) => [+ariaPosInSet, +ariaSetSize, tabIndex]);
    expect(places).to.eql([
      [1, 3, 0],
      [2, 3, -1],
      [3, 3, -1],
    ]);
  });
});

describe('a field that is moved into a frame', () => {
  it('keeps its looks', () => {
    const field = mount('<rad-text-field></rad-text-field>');
    const height = field.offsetHeight;
    mount('<iframe></iframe>').contentDocument.body.append(field);
    expect(field.offsetHeight).to.equal(height);
  });
});
