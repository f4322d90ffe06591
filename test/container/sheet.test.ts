import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { showDialog } from '../../elements/container/dialog.js';
import { click, focused, mount, press, record, until } from '../support/page.js';

const panelOf = (sheet) => sheet.shadowRoot.querySelector('dialog');
const settled = (sheet) => until(() => panelOf(sheet).getAnimations().length === 0);

async function open(attributes = '', content = '<input>') {
  const opener = mount('<button>Open</button>');
  const sheet = mount(`<rad-sheet heading="Details" ${attributes}>${content}</rad-sheet>`);
  opener.focus();
  sheet.show();
  await settled(sheet);
  return { opener, sheet, events: record(sheet, 'cancel', 'close') };
}

describe('<rad-sheet>', () => {
  for (const position of ['bottom', 'top', 'left', 'right']) {
    it(`stands at the ${position}`, async () => {
      const { sheet } = await open(`position="${position}"`);
      const edges = { top: 0, left: 0, bottom: innerHeight, right: innerWidth };
      const box = panelOf(sheet).getBoundingClientRect();
      expect(box[position]).to.be.closeTo(edges[position], 1);
      expect(box.width * box.height).to.be.below((innerWidth * innerHeight) / 2 + 1);
    });
  }

  const dismissals = {
    Escape: () => press('Escape'),
    'the backdrop': () => sendMouse({ type: 'click', position: [3, 3] }),
    'its button': (sheet) => click(sheet.shadowRoot.querySelector('[title=Close]')),
  };
  for (const [name, dismiss] of Object.entries(dismissals)) {
    it(`closes by ${name}, returns the focus, and keeps its events to itself`, async () => {
      const { opener, sheet, events } = await open();
      const above = record(sheet.parentElement, 'cancel', 'close');
      await dismiss(sheet);
      expect([sheet.open, focused() === opener]).to.eql([false, true]);
      await until(() => events.length === 2);
      expect([events.map(({ type }) => type), above]).to.eql([['cancel', 'close'], []]);
      expect(panelOf(sheet).checkVisibility()).to.be.false;
    });

    it(`closes only the top one by ${name}`, async () => {
      const { sheet } = await open('', '<rad-sheet position="center">Inner</rad-sheet>');
      const inner = sheet.firstElementChild;
      inner.show();
      await settled(inner);
      await dismiss(inner);
      expect([sheet.open, inner.open]).to.eql([true, false]);
    });
  }

  it('stays open while cancel is cancelled', async () => {
    const { sheet } = await open();
    sheet.addEventListener('cancel', (event) => event.preventDefault());
    await press('Escape', 'Escape', 'Escape');
    expect(panelOf(sheet).matches(':modal')).to.be.true;
  });

  it('survives a move and a reopening in mid-slide, and closes once when removed', async () => {
    const { opener, sheet, events } = await open();
    sheet.close();
    sheet.show();
    mount('<div></div>').append(sheet);
    await settled(sheet);
    expect([panelOf(sheet).matches(':modal'), events.length]).to.eql([true, 0]);
    sheet.remove();
    await until(() => events.length);
    expect([sheet.open, focused() === opener, events.length]).to.eql([false, true, 1]);
  });

  it('scrolls long content, and passes an audit', async () => {
    const { sheet } = await open(
      '',
      '<div><p style="height:3000px">Long</p><button>End</button></div>',
    );
    const end = sheet.querySelector('button');
    const clicks = record(end, 'click');
    await click(end);
    expect(clicks).to.have.length(1);
    await expect(sheet).to.be.accessible();
  });
});

describe('showDialog', () => {
  afterEach(() => until(() => !document.querySelector('rad-sheet')));

  it('gives the index of the button, and shows the message as text', async () => {
    const answer = showDialog({ title: 'Sure?', message: '<b>x</b>', buttons: ['Yes', 'No'] });
    expect(document.querySelector('rad-sheet p').textContent).to.equal('<b>x</b>');
    await press('Tab', 'Enter');
    expect(await answer).to.equal(1);
  });

  it('gives -1 when dismissed', async () => {
    const answer = showDialog({ message: 'Saved' });
    await press('Escape');
    expect(await answer).to.equal(-1);
  });
});
