import { check, stage, throughLayout } from './measure.js';

// Fifty rows of four elements: a bound label and two buttons each, all spelt out.
const rows = Array.from({ length: 50 }, (_, index) => index);
const model = Object.fromEntries(rows.map((index) => [`text${index}`, `Row ${index}`]));
const spell = (row) => rows.map(row).join('\n');
const buttons = '<button class="button">Open</button><button class="button">Remove</button>';

const starts = {
  async 'rad-elements'() {
    const { createView, defineView } = await import('/dist/rad-elements.js');
    const xml = spell(
      (index) => `<x class="row"><label class="label" bind-text="text${index}"/>${buttons}</x>`,
    );
    stage.append(createView(defineView('Page', `<y gap="0">${xml}</y>`), { model }));
  },
  async 'rad-fragment'() {
    const { UIFragment } = await import('/dist/rad-fragment.js');
    const xml = spell(
      (index) => `<x class="row"><label class="label">Row ${index}</label>${buttons}</x>`,
    );
    stage.append(UIFragment.parseXML(`<y gap="0">${xml}</y>`).getView());
  },
  async vue() {
    const { createApp } = await import('/peers/vue.js');
    const html = spell(
      (index) => `<div class="row"><span class="label">{{ text${index} }}</span>${buttons}</div>`,
    );
    createApp({ data: () => model, template: `<div>${html}</div>` }).mount(stage);
  },
  async alpine() {
    const { default: Alpine } = await import('/peers/alpine.js');
    const html = spell(
      (index) =>
        `<div class="row"><span class="label" x-text="text${index}"></span>${buttons}</div>`,
    );
    Alpine.data('page', () => model);
    stage.innerHTML = `<div x-data="page">${html}</div>`;
    Alpine.start();
  },
};

export async function start(contender) {
  const time = await throughLayout(starts[contender]);
  const labels = Array.from(stage.querySelectorAll('.label'), (label) => label.textContent);
  check(labels.join() === Object.values(model).join(), 'the labels');
  check(stage.querySelectorAll('.button').length === 100, 'the buttons');
  return time;
}
