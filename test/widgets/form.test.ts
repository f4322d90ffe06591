import { expect } from '@open-wc/testing';
import '../../elements/fields/text-field.js';
import '../../elements/widgets/field.js';
import '../../elements/widgets/form.js';
import '../../elements/widgets/section.js';
import { box, click, focused, mount, until } from '../support/page.js';
import { part } from './support.js';

describe('<rad-section>', () => {
  it('fills its columns row by row, and has fewer where they would be too narrow', async () => {
    const fields = '<rad-field label="Name"><input></rad-field>'.repeat(4);
    const form = mount(
      `<rad-form style="width:632px"><rad-section label="Who" cols="3">${fields}</rad-section></rad-form>`,
    );
    const lefts = () => [...form.querySelectorAll('rad-field')].map((field) => box(field, form)[0]);
    expect(lefts()).to.eql([0, 216, 432, 0]);
    form.style.width = '316px';
    expect(lefts()).to.eql([0, 166, 0, 166]);
    await expect(form).to.be.accessible();
  });
});

describe('<rad-field>', () => {
  const markup = '<rad-field label="City" description="Where you live"><input></rad-field>';

  it('names its control, and passes on a click on the label', async () => {
    const field = mount(markup);
    const input = field.firstElementChild;
    expect(input).to.include({ ariaLabel: 'City', ariaDescription: 'Where you live' });
    await click(part(field, 'label'));
    expect(focused()).to.equal(input);
  });

  it('names the native control inside one of ours', async () => {
    const field = mount('<rad-field label="City"><rad-text-field></rad-text-field></rad-field>');
    await click(part(field, 'label'));
    expect(focused()).to.include({ localName: 'input', ariaLabel: 'City' });
  });

  it('names a control that is defined later', async () => {
    const field = mount('<rad-field label="City"><late-control></late-control></rad-field>');
    customElements.define(
      'late-control',
      class extends HTMLElement {
        static formAssociated = true;
      },
    );
    await until(() => field.firstElementChild.ariaLabel === 'City');
  });

  it('renames the control of a clone', () => {
    const clone = mount(mount(markup).cloneNode(true));
    clone.label = 'Town';
    expect(clone.firstElementChild.ariaLabel).to.equal('Town');
  });

  it('follows a replaced control, and leaves it a name of its own', async () => {
    const field = mount(markup);
    const [input, select] = [field.firstElementChild, document.createElement('select')];
    select.ariaLabel = 'Mine';
    field.replaceChildren(select);
    await until(() => select.ariaDescription);
    expect([input.ariaLabel, select.ariaLabel]).to.eql([null, 'Mine']);
  });
});
