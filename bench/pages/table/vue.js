import { createApp, nextTick, shallowRef, triggerRef } from '/peers/vue.js';

/** A shallow reference and `v-memo`, as Vue's guide to performance advises for long lists. */
export function mount(stage, onOpen) {
  const rows = shallowRef([]);

  function change(edit) {
    edit(rows.value);
    triggerRef(rows);
    return nextTick();
  }
  const remove = (index) => change((list) => list.splice(index, 1));

  createApp({
    setup: () => ({ rows, onOpen, removeRow: (row) => remove(rows.value.indexOf(row)) }),
    template: `<div v-for="row in rows" :key="row.id" v-memo="[row.label]" class="row"><span class="label">{{ row.label }}</span><button class="button" @click="onOpen(row.id)">Open</button><button class="button" @click="removeRow(row)">Remove</button></div>`,
  }).mount(stage);

  return {
    remove,
    set: (given) => change(() => (rows.value = given)),
    suffix: (step, text) =>
      change((list) => {
        for (let index = 0; index < list.length; index += step) list[index].label += text;
      }),
    swap: (a, b) => change((list) => ([list[a], list[b]] = [list[b], list[a]])),
  };
}
