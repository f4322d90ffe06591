import { expect } from '@open-wc/testing';
import { addChild, childAt, closestChild, firstFocusable } from '../../index.js';
import { box, center, mount, thrownBy, until } from '../support/page.js';

const cells = '<div style="height:100px"></div>'.repeat(5);

it('addChild places text or an element by its constraint and index', () => {
  const border = mount(
    '<rad-container layout="border" style="height:200px"><div></div></rad-container>',
  );
  const label = addChild(border, 'Footer', 'south', 0);
  expect([border.firstChild.text, box(label)[1] + box(label)[3]]).to.eql(['Footer', 200]);
  expect(thrownBy(() => addChild(border, 'Lost', null, 5)).message).to.include('0 to 2, not 5');
});

it('childAt and closestChild find a child by a point', () => {
  const column = mount(`<rad-container layout="y" gap="20">${cells}</rad-container>`);
  const second = column.children[1];
  const [x, y] = center(second);
  const found = [
    childAt(column, x, y),
    childAt(column, x, y + 55),
    closestChild(column, x, y + 55),
  ];
  expect(found).to.have.ordered.members([second, null, second]);
});

it('firstFocusable skips what Tab skips, and looks into shadow roots', () => {
  const root = mount(
    '<div><a>x</a><input disabled><input hidden><input tabindex="-1"><p inert><input></p><span></span><input></div>',
  );
  expect(firstFocusable(root) === root.lastChild).to.be.true;
  const inner = root
    .querySelector('span')
    .attachShadow({ mode: 'open' })
    .appendChild(document.createElement('button'));
  expect(firstFocusable(root) === inner).to.be.true;
});

it('snapToGrid rests at the start of a child, and scrollIntoView reaches one', async () => {
  const column = mount(
    `<rad-container layout="y" scrollable-y snap-to-grid style="height:100px">${cells}</rad-container>`,
  );
  column.scrollTo(0, 130);
  await until(() => column.scrollTop === 100);
  column.children[3].scrollIntoView({ block: 'nearest' });
  expect(box(column.children[3])[1]).to.equal(0);
});
