import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../elements/container/split-pane.js';
import { box, center, mount, press, until } from '../support/page.js';

function split(attributes = '', height = '200px') {
  const markup = `<rad-split-pane ${attributes}><div>One</div><div>Two</div></rad-split-pane>`;
  const pane = mount(`<div style="width:400px;height:${height}">${markup}</div>`).firstElementChild;
  const divider = pane.shadowRoot.querySelector('[role=separator]');
  return { pane, divider, first: pane.firstElementChild, second: pane.lastElementChild };
}

describe('<rad-split-pane>', () => {
  it('fills a sized parent, a third for the first pane, also as a clone', () => {
    const { pane } = split();
    const clone = pane.cloneNode(true);
    pane.replaceWith(clone);
    expect([...clone.children].map((child) => box(child))).to.eql([
      [0, 0, 132, 200],
      [133, 0, 267, 200],
    ]);
  });

  it('splits top and bottom', async () => {
    const { divider, first, second } = split('orientation="vertical" preferred-inset="50"');
    expect([box(first), box(second)]).to.eql([
      [0, 0, 400, 50],
      [0, 51, 400, 149],
    ]);
    divider.focus();
    await press('ArrowDown');
    expect([box(first)[3], divider.ariaOrientation]).to.eql([54, 'horizontal']);
  });

  for (const orientation of ['horizontal', 'vertical']) {
    it(`is as high as its content in an unsized parent when ${orientation}`, () => {
      const { pane } = split(`orientation="${orientation}"`, 'auto');
      expect(box(pane)[3]).to.be.within(15, 60);
    });
  }

  for (const [dir, sign, grow] of [
    ['ltr', 1, 'ArrowRight'],
    ['rtl', -1, 'ArrowLeft'],
  ]) {
    it(`follows the pointer and the keys within its limits, ${dir}`, async () => {
      const { divider, first } = split(
        `dir="${dir}" min-inset="40" preferred-inset="100" max-inset="50%"`,
      );
      await until(() => divider.ariaValueNow);
      expect([divider.ariaValueMin, divider.ariaValueNow, divider.ariaValueMax]).to.eql([
        '10',
        '25',
        '50',
      ]);
      const [x, y] = center(divider);
      const widths = [];
      await sendMouse({ type: 'move', position: [x, y] });
      await sendMouse({ type: 'down' });
      for (const distance of [30, -90]) {
        await sendMouse({ type: 'move', position: [x + sign * distance, y] });
        widths.push(box(first)[2]);
      }
      await sendMouse({ type: 'up' });
      divider.focus();
      for (const key of [grow, 'End', 'Enter', 'Enter', 'Home']) {
        await press(key);
        widths.push(box(first)[2]);
      }
      expect(widths).to.eql([130, 40, 48, 200, 40, 200, 40]);
      expect(divider.ariaValueNow).to.equal('10');
    });
  }

  it('shows a child that comes later, and passes an audit', async () => {
    const { pane, second } = split();
    const next = document.createElement('div');
    second.replaceWith(next);
    await until(() => box(next)[2] === 267 && pane.shadowRoot.querySelector('[aria-valuenow]'));
    await expect(pane).to.be.accessible();
  });
});
