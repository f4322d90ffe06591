import { check, stage } from './measure.js';

// Fifty rows of four elements: a bound label and two buttons each, all spelt out.
const rows = Array.from({ length: 50 }, (_, index) => index);
const model = Object.fromEntries(rows.map((index) => [`text${index}`, `Row ${index}`]));
const spell = (row) => rows.map(row).join('\n');
const buttons = '<button class="button">Open</button><button class="button">Remove</button>';

const files = {
  'rad-elements': '/dist/rad-elements.js',
  'rad-fragment': '/dist/rad-fragment.js',
  vue: '/peers/vue.js',
  alpine: '/peers/alpine.js',
};

const starts = {
  'rad-elements'({ createView, defineView }) {
    const xml = spell(
      (index) => `<x class="row"><label class="label" bind-text="text${index}"/>${buttons}</x>`,
    );
    stage.append(createView(defineView('Page', `<y gap="0">${xml}</y>`), { model }));
  },
  'rad-fragment'({ UIFragment }) {
    const xml = spell(
      (index) => `<x class="row"><label class="label">Row ${index}</label>${buttons}</x>`,
    );
    stage.append(UIFragment.parseXML(`<y gap="0">${xml}</y>`).getView());
  },
  vue({ createApp }) {
    const html = spell(
      (index) => `<div class="row"><span class="label">{{ text${index} }}</span>${buttons}</div>`,
    );
    createApp({ data: () => model, template: `<div>${html}</div>` }).mount(stage);
  },
  alpine({ default: Alpine }) {
    const html = spell(
      (index) =>
        `<div class="row"><span class="label" x-text="text${index}"></span>${buttons}</div>`,
    );
    Alpine.data('page', () => model);
    stage.innerHTML = `<div x-data="page">${html}</div>`;
    Alpine.start();
  },
};

/** Has the browser fetch and parse a module, without running any of it. */
function preload(href) {
  return new Promise((onload, onerror) => {
    const link = document.createElement('link');
    document.head.append(Object.assign(link, { rel: 'modulepreload', href, onload, onerror }));
  });
}

export async function start(contender) {
  const times = {};
  const began = performance.now();
  async function phase(name, work) {
    const before = performance.now();
    const result = await work();
    times[name] = performance.now() - before;
    return result;
  }
  await phase('fetch and parse the file', () => preload(files[contender]));
  const library = await phase('run the file', () => import(files[contender]));
  await phase('parse and build the template', () => starts[contender](library));
  await phase('style and layout', () => document.body.offsetHeight);
  times['in all'] = performance.now() - began;
  const labels = Array.from(stage.querySelectorAll('.label'), (label) => label.textContent);
  check(labels.join() === Object.values(model).join(), 'the labels');
  check(stage.querySelectorAll('.button').length === 100, 'the buttons');
  return times;
}
