import { expect } from '@open-wc/testing';
import { UIFragment } from '../../fragments/index.js';
import { mount } from '../support/page.js';

// The boxes in this file were computed by Codename One's own layouts (core of 24 April 2026), with
// each tree built by its UIFragment, and with no margins, paddings or gaps.
const response = await fetch(new URL('../support/layout-cases.jsonl', import.meta.url));
const cases = (await response.text())
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** A box that can be stretched, around one of the preferred size. */
function leaf([width, height]) {
  const outer = document.createElement('div');
  const inner = outer.appendChild(document.createElement('div'));
  Object.assign(inner.style, { width: `${width}px`, height: `${height}px` });
  return outer;
}

describe("the boxes of the original's layouts", () => {
  for (const { id, xml, width, height, rtl, leaves, expect: boxes, tolerance } of cases.filter(
    (each) => !each.needsScript,
  )) {
    it(id, () => {
      const fragment = UIFragment.parseXML(xml);
      const elements = Object.entries(leaves).map(([name, size]) => [name, leaf(size)]);
      for (const [name, element] of elements) fragment.set(name, element);
      const root = mount(fragment.getView());
      root.dir = rtl ? 'rtl' : 'ltr';
      Object.assign(root.style, { width: `${width}px`, height: `${height}px` });

      const origin = root.getBoundingClientRect();
      for (const [name, element] of elements) {
        const { x, y, width, height } = element.getBoundingClientRect();
        [x - origin.x, y - origin.y, width, height].forEach((actual, index) => {
          expect(actual).to.be.closeTo(
            boxes[name][index],
            tolerance,
            `${name}[${index}] in ${xml}`,
          );
        });
      }
    });
  }
});
