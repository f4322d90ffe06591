import { expect } from '@open-wc/testing';
import { isEffect } from '../../src/motion/effects.js';
import { replace, transition } from '../../src/motion/replace.js';
import { box, mount, thrownBy } from '../support/page.js';
import { block, finish, seek } from './support.js';

function stage(dir = 'ltr') {
  const parent = mount(`<div dir="${dir}" style="width:200px">${block('old')}</div>`);
  const current = parent.firstElementChild;
  return { parent, current, next: current.cloneNode() };
}

describe('replace', () => {
  // Where the new element starts, and where the old one ends.
  const paths = [
    ['slide-left', [200, 0], [-200, 0]],
    ['slide-right', [-200, 0], [200, 0]],
    ['slide-up', [0, 40], [0, -40]],
    ['slide-down', [0, -40], [0, 40]],
    ['slide', [200, 0], [-200, 0]],
    ['slide', [-200, 0], [200, 0], 'rtl'],
    ['slide-y-reverse', [0, -40], [0, 40]],
    ['cover-up', [0, 40], [0, 0]],
    ['uncover-right', [0, 0], [200, 0]],
    ['cover-reverse', [0, 0], [200, 0]],
    ['fade', [0, 0], [0, 0]],
    ['flip', [0, 0], [0, 0]],
  ];
  for (const [effect, start, end, dir] of paths) {
    it(`plays ${effect} ${dir ?? ''}`, async () => {
      const { parent, current, next } = stage(dir);
      const done = replace(current, next, { effect });
      seek(0);
      expect([box(current), box(next)]).to.eql([
        [0, 0, 200, 40],
        [...start, 200, 40],
      ]);
      seek(1);
      expect([box(current), box(next)]).to.eql([
        [...end, 200, 40],
        [0, 0, 200, 40],
      ]);
      finish();
      await done;
      expect([...parent.children]).to.eql([next]);
      expect([current.inert, document.getAnimations().length]).to.eql([false, 0]);
    });
  }

  it('ends with the last of several quick replacements, even the first element again', async () => {
    const { parent, current, next } = stage();
    await Promise.all([replace(current, next), replace(next, current, { duration: 20 })]);
    expect([...parent.children]).to.eql([current]);
    expect(current.inert).to.be.false;
  });

  it('hands on the constraint, and is immediate with no duration', () => {
    const { parent, current, next } = stage();
    current.setAttribute('constraint', 'north');
    replace(current, next, { duration: 0 });
    expect([...parent.children]).to.eql([next]);
    expect(next.getAttribute('constraint')).to.equal('north');
  });

  it('refuses an unknown effect before changing anything', () => {
    const { parent, current, next } = stage();
    expect(thrownBy(() => replace(current, next, { effect: 'slid' })).message).to.include('"slid"');
    expect([...parent.children]).to.eql([current]);
    expect(['cover-vertical', 'slide-', '300ms'].map(isEffect)).to.eql([true, false, false]);
  });
});

it('transition draws the outgoing element where it was, and leaves it on the page', async () => {
  const { parent, current, next } = stage();
  parent.prepend(next);
  const done = transition(current, next, { effect: 'slide', reverse: true });
  seek(0);
  expect([box(current), box(next)[0]]).to.eql([[0, 0, 200, 40], -200]);
  finish();
  await done;
  expect(parent.children).to.have.length(2);
});
