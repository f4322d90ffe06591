import '../../index.js';
import { ViewController } from '../../src/controllers/view-controller.js';
import { frame, mount } from '../support/page.js';

export const people = (count, prefix = 'p') =>
  Array.from({ length: count }, (_, at) => ({ name: `${prefix}${at}` }));

/** Renders a row as its name, in a box of the height that the row asks for. */
export function boxes({ model }) {
  const element = document.createElement('div');
  element.textContent = model.getText('name');
  element.style.height = `${model.get('height') ?? 40}px`;
  return element;
}

/** Puts a list under a controller of its own, and waits for its first rows. */
export async function mountList(attributes, properties = {}, content = '') {
  const parent = mount(`<div><rad-entity-list ${attributes}>${content}</rad-entity-list></div>`);
  const { controller = new ViewController(), ...rest } = properties;
  controller.setView(parent);
  const list = Object.assign(parent.firstElementChild, rest);
  await settled();
  return list;
}

/** Waits for scroll events and resize observers to have had their turn. */
export async function settled() {
  for (let round = 0; round < 3; round++) await frame();
}

export const rowsOf = (list) => [...list.querySelectorAll('[role=listitem], [role=option]')];
export const textsOf = (list) => rowsOf(list).map((row) => row.textContent);
export const rowNamed = (list, name) => rowsOf(list).find((row) => row.textContent === name);

export const topOf = (row) =>
  row.getBoundingClientRect().top - row.closest('rad-entity-list').getBoundingClientRect().top;

export const visibleRows = (list) =>
  rowsOf(list).filter(
    (row) =>
      row.checkVisibility({ opacityProperty: true }) &&
      topOf(row) < list.clientHeight &&
      topOf(row) + row.offsetHeight > 0,
  );

export const part = (list, name) => list.shadowRoot.querySelector(`[part=${name}]`);
export const statusOf = (list) => list.shadowRoot.querySelector('[role=status]').textContent;
