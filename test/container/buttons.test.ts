import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../elements/container/buttons.js';
import { provideModel } from '../../src/context.js';
import { ViewController, entity } from '../../src/index.js';
import { box, click, focused, mount, press, record, until } from '../support/page.js';

function bar(attributes = '', wrapper = 'form') {
  const root = mount(
    `<${wrapper}><rad-buttons action="EDIT" ${attributes}></rad-buttons></${wrapper}>`,
  );
  const [controller, model, fired] = [new ViewController(), entity({ locked: false }), []];
  controller.setView(root);
  provideModel(root, { model });
  const add = (label, options) =>
    controller.addAction('EDIT', { label, ...options }, (event) =>
      fired.push([label, event.entity === model]),
    );
  const actions = ['Cut', 'Copy', 'Paste'].map((label) => add(label));
  const buttons = () =>
    [...root.querySelectorAll('rad-buttons rad-button')].filter((b) => b.checkVisibility());
  const labels = () => buttons().map(({ text }) => text);
  return {
    root,
    element: root.firstElementChild,
    controller,
    model,
    fired,
    add,
    actions,
    buttons,
    labels,
  };
}

describe('<rad-buttons>', () => {
  afterEach(() => until(() => !document.querySelector('body > rad-sheet')));

  it('fires with the nearest model, and never submits', async () => {
    const { root, buttons, fired } = bar();
    const submits = record(root, 'submit');
    await click(buttons()[1]);
    expect([fired, submits]).to.eql([[['Copy', true]], []]);
  });

  it('follows actions and their conditions, keeping the focus', () => {
    const { controller, model, add, actions, buttons, labels } = bar();
    buttons()[1].focus();
    add('Unlock', { visible: (row) => row.locked });
    actions[2].update({ enabled: (row) => !row.locked });
    controller.removeAction(actions[0]);
    expect(labels()).to.eql(['Copy', 'Paste']);
    model.locked = true;
    expect([labels(), buttons()[1].disabled]).to.eql([['Copy', 'Paste', 'Unlock'], true]);
    model.locked = false;
    expect([focused().text, buttons()[1].disabled]).to.eql(['Copy', false]);
  });

  it('takes no space without actions, and shows one set when cloned', () => {
    const { root, element, labels } = bar();
    root.append(element.cloneNode(true));
    element.action = 'OTHER';
    expect([element.checkVisibility(), labels()]).to.eql([false, ['Cut', 'Copy', 'Paste']]);
  });

  it('lays out as a container does', () => {
    const { element, buttons } = bar('layout="grid" cols="2" gap="0" style="width:200px"');
    expect(buttons().map((button) => box(button, element).slice(0, 3))).to.eql([
      [0, 0, 100],
      [100, 0, 100],
      [0, 40, 100],
    ]);
  });

  it('fills gaps from its templates', async () => {
    const { element, actions, buttons } = bar('limit="3" overflow="menu"');
    actions[0].update({ uiid: 'Own' });
    element.actionTemplate = { uiid: 'Default' };
    element.overflowButtonAction = { label: 'Others', uiid: 'More' };
    element.overflowActionTemplate = { badge: 2 };
    expect(buttons().map(({ uiid }) => uiid)).to.eql(['Own', 'Default', 'More']);
    await click(buttons()[2]);
    expect([focused().text, focused().badge]).to.eql(['Paste', '2']);
  });

  it('shows no more than limit buttons', () => {
    const { element, labels } = bar();
    const shown = (limit, overflow) =>
      Object.assign(element, { limit, overflow }) && labels().join();
    expect([shown(4), shown(3), shown(1), shown(2, 'none')]).to.eql([
      'Cut,Copy,Paste',
      'Cut,Copy,More',
      'More',
      'Cut,Copy',
    ]);
  });

  for (const overflow of ['menu', 'sheet']) {
    it(`has an overflow ${overflow} that works by keyboard`, async () => {
      const { add, buttons, fired } = bar(`limit="1" overflow="${overflow}"`);
      add('Undo', { enabled: false });
      const [more] = buttons();
      more.focus();
      const visited = [];
      for (const key of ['Enter', 'ArrowUp', 'ArrowDown', 'c', 'End']) {
        await press(key);
        visited.push(focused().text);
      }
      expect([visited, more.ariaExpanded]).to.eql([
        ['Cut', 'Paste', 'Cut', 'Copy', 'Paste'],
        'true',
      ]);
      await expect(focused().parentElement).to.be.accessible({ ignoredRules: ['color-contrast'] });
      await press('Enter');
      expect([fired, focused() === more, more.ariaExpanded]).to.eql([
        [['Paste', true]],
        true,
        'false',
      ]);
    });
  }

  it('closes its menu on a second click, a click elsewhere, and removal', async () => {
    const { element, buttons } = bar('limit="1" overflow="menu"');
    const [more] = buttons();
    const elsewhere = () => sendMouse({ type: 'click', position: [500, 400] });
    for (const close of [() => click(more), elsewhere, () => element.remove()]) {
      await click(more);
      expect(document.querySelectorAll('[role=menu]')).to.have.length(1);
      await close();
      expect(document.querySelectorAll('[role=menu]')).to.have.length(0);
    }
  });

  it('works over a sheet, where Escape closes only the menu', async () => {
    const { root, buttons, fired } = bar('limit="1" overflow="menu"', 'rad-sheet');
    root.show();
    await until(() => root.shadowRoot.getAnimations().length === 0);
    await click(buttons()[0]);
    await press('Escape');
    expect([root.open, focused().text]).to.eql([true, 'More']);
    await press('Enter');
    await click(focused());
    expect([root.open, fired]).to.eql([true, [['Cut', true]]]);
  });
});
