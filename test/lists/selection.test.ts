import { expect } from '@open-wc/testing';
import { ViewController } from '../../src/controllers/view-controller.js';
import { EntityList } from '../../src/models/entity-list.js';
import { click, focused, press, record } from '../support/page.js';
import { mountList, part, people, rowsOf, settled, textsOf } from './support.js';

const selected = (list) => list.selectedRows.map(({ name }) => name).join();

describe('selection and keys in a list', () => {
  it('selects one row by click or arrow key, and says so once each time', async () => {
    const list = await mountList('selection="single" aria-label="People"', { model: people(3) });
    const changes = record(list, 'rad-selection-change');
    await click(rowsOf(list)[0]);
    await click(rowsOf(list)[0]);
    await press('ArrowDown');
    expect(selected(list)).to.equal('p1');
    expect(changes).to.have.length(2);
    expect(rowsOf(list).map((row) => row.ariaSelected)).to.eql(['false', 'true', 'false']);
    await expect(list).to.be.accessible();
  });

  it('toggles several with clicks and Space, and takes a range with Shift', async () => {
    const list = await mountList('selection="multiple"', { model: people(5) });
    await click(rowsOf(list)[3]);
    await press('Home', ' ');
    expect(selected(list)).to.equal('p0,p3');
    await press('Shift+ArrowDown', 'Shift+ArrowDown');
    expect(selected(list)).to.equal('p0,p1,p2');
    await press(' ');
    expect(selected(list)).to.equal('p0,p1');
  });

  it('takes a selection from code silently, and drops a removed row from it', async () => {
    const model = new EntityList(people(3));
    const list = await mountList('selection="multiple"', { model });
    const changes = record(list, 'rad-selection-change');
    list.selectedRows = [model.get(2), model.get(0)];
    model.remove(model.get(0));
    await settled();
    expect(selected(list)).to.equal('p2');
    expect(rowsOf(list).map((row) => row.ariaSelected)).to.eql(['false', 'true']);
    expect(changes).to.have.length(0);
  });

  it('is one stop for Tab, and follows the reading direction in a grid', async () => {
    const list = await mountList('selection="single" layout="grid" cols="2" dir="rtl"', {
      model: people(6),
    });
    const [before, after] = [document.createElement('input'), document.createElement('input')];
    list.before(before);
    list.after(after);
    before.focus();
    await press('Tab', 'ArrowLeft', 'ArrowDown', 'Tab');
    expect(focused()).to.equal(after);
    await press('Shift+Tab');
    expect(focused().textContent).to.equal('p3');
  });

  it('leaves keys and clicks in a field to the field', async () => {
    const list = await mountList(
      'select-action="OPEN"',
      { model: people(2) },
      '<template><div><input></div></template>',
    );
    const actions = record(list, 'rad-action');
    await click(list.querySelector('input'));
    await press('End', 'ArrowDown', 'Enter');
    expect(focused()).to.equal(list.querySelector('input'));
    expect(actions).to.have.length(0);
  });
});

describe('the actions of a list', () => {
  for (const selection of ['none', 'single']) {
    it(`fires select, remove and add, with selection="${selection}"`, async () => {
      const [controller, model, opened] = [new ViewController(), new EntityList(people(4)), []];
      controller.addAction('OPEN', ({ entity }) => opened.push(entity.name));
      controller.addAction('DROP', ({ entity }) => model.remove(entity));
      controller.addAction('NEW', ({ extras }) => extras.list.add({ name: 'new' }));
      const actions = 'select-action="OPEN" remove-action="DROP" add-action="NEW"';
      const list = await mountList(`${actions} selection="${selection}" aria-label="People"`, {
        controller,
        model,
      });
      await expect(list).to.be.accessible();
      await click(rowsOf(list)[0]);
      await press('ArrowDown', 'Enter', 'Delete');
      expect(focused().textContent).to.equal('p2Remove');
      await click(rowsOf(list)[0].querySelector('rad-button'));
      list.getAnimations({ subtree: true }).forEach((animation) => animation.finish());
      await click(part(list, 'add'));
      expect(opened).to.eql(['p0', 'p1']);
      expect(textsOf(list)).to.eql(['p2Remove', 'p3Remove', 'newRemove']);
    });
  }

  it('gives a button in a row that row', async () => {
    const [controller, heard] = [new ViewController(), []];
    controller.addAction('PICK', ({ entity }) => heard.push(entity.name));
    const template = '<template><rad-button action="PICK">Pick</rad-button></template>';
    const list = await mountList('', { controller, model: people(3) }, template);
    await click(list.querySelectorAll('rad-button')[2]);
    expect(heard).to.eql(['p2']);
  });
});
