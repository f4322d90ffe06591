import { EntityList, ViewController, batch, createView, defineView } from '/dist/rad-elements.js';

const Table = defineView(
  'Table',
  `<entityList model="\${rows}.entityList" virtual="false" animateInsertions="false" animateRemovals="false">
    <define-category name="OPEN"/>
    <define-category name="REMOVE"/>
    <row-template>
      <x class="row">
        <label class="label" bind-text="label"/>
        <button class="button">Open<bind-action category="OPEN"/></button>
        <button class="button">Remove<bind-action category="REMOVE"/></button>
      </x>
    </row-template>
  </entityList>`,
);

/** A list draws its changes in a microtask, which the callers' `await` lets run. */
export function mount(stage, onOpen) {
  const rows = new EntityList();
  const controller = new ViewController();
  controller.addAction(Table.categories.OPEN, ({ entity }) => onOpen(entity.id));
  controller.addAction(Table.categories.REMOVE, ({ entity }) => rows.remove(entity));
  stage.append(createView(Table, { model: { rows }, controller }));

  return {
    set: (given) => rows.replaceAll(given),
    remove: (index) => rows.remove(rows.get(index)),
    suffix(step, text) {
      for (let index = 0; index < rows.size; index += step) rows.get(index).label += text;
    },
    swap: (a, b) =>
      batch(() => {
        rows.move(b, a);
        rows.move(a + 1, b);
      }),
  };
}
