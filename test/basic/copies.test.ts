import { expect } from '@open-wc/testing';
import { copier } from '../../elements/base/copier.js';
import { elementClasses } from '../../elements/base/element.js';
import '../../index.js';
import { mount, until } from '../support/page.js';
import { show } from '../support/views.js';

const samples = { string: 'a', number: 3, length: 4, strings: 'a,b', path: 'a', icon: 'add' };

function sampleOf({ kind, choices, fallback, parse }) {
  if (kind === 'flag') return !fallback;
  const sample = choices?.at(-1) ?? samples[kind];
  return sample !== undefined && parse(String(sample)) !== undefined ? sample : undefined;
}

describe('a copy of a prepared tree', () => {
  for (const [tag, { properties }] of elementClasses) {
    it(`of <${tag}> has the markup and the properties of the original`, () => {
      const original = document.createElement(tag);
      const names = Object.keys(properties).filter((name) => !properties[name].own);
      for (const name of names) original[name] = sampleOf(properties[name]);
      original.append('text', document.createComment(''), document.createElement('b'));
      const copy = copier(original)();
      expect(copy).to.be.instanceOf(original.constructor);
      expect(copy.outerHTML).to.equal(original.outerHTML);
      expect(names.map((name) => copy[name])).to.eql(names.map((name) => original[name]));
    });
  }

  it('makes every row like the first, inline styles and HTML included', async () => {
    const view = show(
      `<entityList tag="rows"><row-template>
        <x gap="3">
          <p>Hello <label icon="add" bind-text="name"/> <i>again</i></p>
          <y style="--side: 9px; padding: var(--side); padding-top: 1px"><spanLabel text="a&#10;b"/></y>
          <button variant="primary">Go</button>
        </x>
      </row-template></entityList>`,
      { model: { rows: [{ name: 'A' }, { name: 'A' }, { name: 'A' }] } },
    );
    await until(() => view.querySelector('rad-x'));
    const [first, ...others] = view.querySelectorAll('rad-x');
    expect(others.map((row) => row.isEqualNode(first))).to.eql([true, true]);
    for (const row of others) {
      expect(getComputedStyle(row.querySelector('rad-y')).padding).to.equal('1px 9px 9px');
    }
  });
});

describe('a row whose layout is defined only later', () => {
  it('keeps its model', async () => {
    const list = mount('<rad-entity-list></rad-entity-list>');
    list.renderer = () => document.createElement('late-row');
    list.model = [{ name: 'Ada' }];
    const row = await until(() => list.querySelector('late-row'));
    customElements.define('late-row', class extends elementClasses.get('rad-x') {});
    row.innerHTML = '<rad-label tag="name"></rad-label>';
    expect(row.textContent).to.equal('Ada');
  });
});
