import { expect } from '@open-wc/testing';
import '../../elements/basic/button.js';
import '../../elements/basic/span-label.js';
import { box, click, mount, recordErrors } from '../support/page.js';
import { mountIn } from '../widgets/support.js';

describe('text', () => {
  it("rewrites a framework's nodes, and neither adds nor removes any", () => {
    const label = mount('<rad-label></rad-label>');
    label.append('', new Comment(), 'Hello, ', 'you', document.createElement('i'), '');
    const nodes = [...label.childNodes];
    expect(label.text).to.equal('Hello, you');
    label.text = '<b>Bye</b>';
    expect([...label.childNodes]).to.have.ordered.members(nodes);
    expect([label.textContent, nodes[0].data]).to.eql(['<b>Bye</b>', '']);
  });

  it('is rewritten inside the element that holds it', () => {
    const button = mount('<rad-button> <b>Save</b> </rad-button>');
    button.text = 'Send';
    expect(button.innerHTML).to.equal(' <b>Send</b> ');
  });

  it('keeps its line breaks in a span label, and wraps in a button that says so', () => {
    const label = mount('<rad-span-label>a</rad-span-label>');
    const line = box(label)[3];
    label.text = 'a\nb';
    expect(box(label)[3]).to.be.closeTo(2 * line, 1);
    const button = mount(`<rad-button wrap style="width:100px">${'word '.repeat(8)}</rad-button>`);
    expect(box(button)[3]).to.be.above(3 * line);
  });
});

describe('a bound label', () => {
  it('follows its property on the page, and catches up on return', () => {
    const { element, view, model } = mountIn('<rad-label tag="city"></rad-label>', {
      data: { city: 'Oslo' },
    });
    model.city = 'Bern';
    element.remove();
    model.city = 'Lima';
    expect(element.text).to.equal('Bern');
    view.append(element);
    expect(element.text).to.equal('Lima');
    model.city = null;
    expect(element.text).to.equal('');
  });

  const day = new Date(2021, 2, 4);
  for (const [settings, value, text] of [
    ['lang="en"', day, 'Mar 4, 2021'],
    ['lang="de" date-format="longDate"', day, '4. März 2021'],
    ['lang="en" date-format="timeAgo"', new Date(Date.now() - 3 * 36e5), '3 hours ago'],
    ['lang="en" number-format="currency:EUR"', 1234.5, '€1,234.50'],
    ['lang="de" number-format="decimal:1"', 1234.56, '1.234,6'],
    ['', 0, '0'],
  ]) {
    it(`writes "${text}"`, () => {
      const { element } = mountIn(`<rad-label tag="value" ${settings}></rad-label>`, {
        data: { value },
      });
      expect(element.text).to.equal(text);
    });
  }

  it('reports a format that does not exist', () => {
    const errors = recordErrors();
    mountIn('<rad-label tag="n" number-format="roman"></rad-label>', { data: { n: 4 } });
    expect(errors[0].message).to.contain('"roman"');
  });
});

describe('a button bound to an action', () => {
  const markup = '<rad-button action="SAVE" icon="close">Own</rad-button>';

  it('takes no space without the action, or while that is not visible', () => {
    const { element, controller, model } = mountIn(markup, { data: { dirty: true } });
    expect(element.offsetWidth).to.equal(0);
    controller.addAction('SAVE', { visible: (row) => row.dirty });
    expect(element.offsetWidth).to.be.above(0);
    model.dirty = false;
    expect(element.offsetWidth).to.equal(0);
  });

  it("shows the action's state as it changes, and its own where the action has none", () => {
    const { element, controller, model } = mountIn(markup, { data: { count: 1 } });
    const action = controller.addAction('SAVE', {
      ...{ label: 'Save', icon: 'add', uiid: 'Big' },
      badge: (row) => row.count,
      enabled: (row) => row.count > 0,
      selected: (row) => row.count > 1,
    });
    expect(element).to.include({
      text: 'Save',
      icon: 'add',
      uiid: 'Big',
      badge: '1',
      ariaPressed: 'false',
    });
    model.count = 2;
    expect(element).to.include({ badge: '2', ariaPressed: 'true', disabled: false });
    model.count = 0;
    expect(element.disabled).to.equal(true);
    action.update({ label: undefined, icon: undefined });
    expect(element).to.include({ text: 'Own', icon: 'close' });
  });

  it('fires it with the model', async () => {
    const { element, controller, model } = mountIn(markup);
    const heard = [];
    controller.addAction('SAVE', (event) => heard.push(event.entity));
    await click(element);
    expect(heard).to.have.ordered.members([model]);
  });
});
