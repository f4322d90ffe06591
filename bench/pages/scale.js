import { createView, defineView, register } from '/dist/rad-elements.js';
import { check, settle, stage, throughLayout } from './measure.js';

let runs = 0;
register({ counted: (value) => (runs++, value) });

const range = (count) => Array.from({ length: count }, (_, index) => index);
const labels = () => stage.querySelectorAll('rad-label');

/** Each gives a template and a model with some number of labels. */
const shapes = {
  template: (count) => [
    `<y>${range(count)
      .map((index) => `<label uiid="L">Line ${index}</label>`)
      .join('')}</y>`,
  ],
  rows: (count) => [
    '<entityList tag="rows" virtual="false"><row-template><x><label bind-text="name"/></x></row-template></entityList>',
    { rows: range(count).map((index) => ({ name: `Line ${index}` })) },
  ],
  bindings: (count) => [
    `<y>${range(count)
      .map((index) => `<label bind-text="js:counted(\${p${index}}.text)"/>`)
      .join('')}</y>`,
    Object.fromEntries(range(count).map((index) => [`p${index}`, `Line ${index}`])),
  ],
};

let views = 0;

export async function build(shape, count) {
  const [xml, model] = shapes[shape](count);
  await settle();
  const time = await throughLayout(() =>
    stage.append(createView(defineView(`V${views++}`, xml), { model })),
  );
  check(
    labels().length === count && labels()[count - 1].text === `Line ${count - 1}`,
    'the labels',
  );
  return time;
}

export function clear() {
  stage.replaceChildren();
  return settle();
}

/** Microseconds of script for one change, and how many bindings it ran. Call it after `build`. */
export async function changeOne() {
  const { model } = stage.firstChild;
  const changes = 5000;
  await settle();
  runs = 0;
  const start = performance.now();
  for (let count = 1; count <= changes; count++) model.p500 = `Change ${count}`;
  const microseconds = ((performance.now() - start) * 1000) / changes;
  check(labels()[500].text === `Change ${changes}`, 'the changed label');
  return { microseconds, bindings: runs / changes };
}
