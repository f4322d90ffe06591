import Alpine from '/peers/alpine.js';

export function mount(stage, onOpen) {
  Alpine.data('table', () => ({ rows: [], onOpen }));
  stage.innerHTML = `<div x-data="table"><template x-for="row in rows" :key="row.id"><div class="row"><span class="label" x-text="row.label"></span><button class="button" @click="onOpen(row.id)">Open</button><button class="button" @click="rows.splice(rows.indexOf(row), 1)">Remove</button></div></template></div>`;
  Alpine.start();
  const data = Alpine.$data(stage.firstChild);

  // Alpine draws in microtasks. Its `nextTick` waits for a timer too, which would count against it.
  async function change(edit) {
    edit(data.rows);
    for (let turn = 0; turn < 5; turn++) await undefined;
  }

  return {
    set: (given) => change(() => (data.rows = given)),
    remove: (index) => change((rows) => rows.splice(index, 1)),
    suffix: (step, text) =>
      change((rows) => {
        for (let index = 0; index < rows.length; index += step) rows[index].label += text;
      }),
    swap: (a, b) => change((rows) => ([rows[a], rows[b]] = [rows[b], rows[a]])),
  };
}
