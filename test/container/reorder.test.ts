import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../index.js';
import { center, focused, frame, mount, press, record, until } from '../support/page.js';

function board(...groups) {
  const card = (name) => `<div style="height:40px">${name}</div>`;
  const column = (names, group = 'cards') =>
    `<rad-container layout="y" reorderable drag-group="${group}" style="width:100px">${[...names].map(card).join('')}</rad-container>`;
  const root = mount(
    `<div style="display:flex">${['abc', 'd', ''].map((names, i) => column(names, groups[i])).join('')}</div>`,
  );
  const [a, b, c, d] = root.querySelectorAll('[reorderable] > *');
  const order = () => [...root.children].map(({ textContent }) => textContent).join('|');
  return { root, a, b, c, d, order };
}

async function carry(item, [x, y]) {
  const [left, top] = center(item);
  await sendMouse({ type: 'move', position: [left, top] });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: [left + 10, top] });
  await sendMouse({ type: 'move', position: [x, y] });
  await frame();
}

async function drop() {
  await sendMouse({ type: 'up' });
  await until(() => document.getAnimations().length === 0);
}

describe('a reorderable layout', () => {
  it('reorders by mouse, with the child under the pointer, and leaves no marks', async () => {
    const { root, a, c, order } = board();
    const target = center(c);
    await carry(a, target);
    expect(center(a)).to.eql(target);
    await drop();
    expect(order()).to.equal('bca|d|');
    expect(root.querySelector('[data-rad-drop], [data-rad-dragged]')).to.be.null;
  });

  it('moves into an empty layout of its group, and into no other', async () => {
    const { root, a, b, d, order } = board('cards', 'other', 'cards');
    await carry(a, center(d));
    await drop();
    await carry(b, center(root.lastChild));
    await drop();
    expect(order()).to.equal('ac|d|b');
  });

  it('gives up on Escape', async () => {
    const { a, d, order } = board();
    await carry(a, center(d));
    await press('Escape');
    await drop();
    expect(order()).to.equal('abc|d|');
  });

  it('lets a finger scroll, and drags once it has rested', async () => {
    const { a, d, order } = board();
    const touch = (type, [clientX, clientY]) =>
      a.dispatchEvent(
        new PointerEvent(type, {
          bubbles: true,
          isPrimary: true,
          pointerType: 'touch',
          clientX,
          clientY,
        }),
      );
    const target = [center(d)[0], center(d)[1] - 10];
    for (const rests of [false, true]) {
      touch('pointerdown', center(a));
      if (rests) await until(() => a.hasAttribute('data-rad-dragged'));
      touch('pointermove', target);
      touch('pointerup', target);
      expect(order()).to.equal(rests ? 'bc|ad|' : 'abc|d|');
    }
  });

  it('moves by keyboard, keeps the focus, and says where', async () => {
    const { a, order } = board();
    a.focus();
    await press('Alt+ArrowUp', 'Alt+ArrowDown');
    expect(order()).to.equal('bac|d|');
    await until(() => document.querySelector('[role=status]').textContent === 'a: position 2 of 3');
    await press('Alt+ArrowRight');
    expect([order(), focused() === a]).to.eql(['bc|da|', true]);
  });

  it('leaves the move to a listener that cancels', async () => {
    const { root, b, order } = board();
    const events = record(root, 'rad-reorder');
    root.addEventListener('rad-reorder', (event) => event.preventDefault());
    b.focus();
    await press('Alt+ArrowRight');
    const [{ item, from, to, oldIndex, newIndex }] = events;
    expect([item, from, to]).to.have.ordered.members([b, root.children[0], root.children[1]]);
    expect([oldIndex, newIndex, events.length, order()]).to.eql([1, 1, 1, 'abc|d|']);
  });

  it('does nothing while disabled, and takes its attributes back when turned off', async () => {
    const { a, order } = board();
    a.parentElement.disabled = true;
    a.focus();
    await press('Alt+ArrowDown');
    a.parentElement.reorderable = false;
    expect([order(), a.getAttributeNames()]).to.eql(['abc|d|', ['style']]);
  });
});
