import { check, frame, makeRows, settle, stage } from './measure.js';

/** Each loads its library, and gives a function that shows rows and returns the scrolling element. */
const lists = {
  async 'rad-elements'() {
    const { createView, defineView } = await import('/dist/rad-elements.js');
    const Long = defineView(
      'Long',
      `<entityList class="scroller" tag="rows" scrollableY="true">
        <row-template><div class="line" bind-text="label"/></row-template>
      </entityList>`,
    );
    return (rows) => stage.appendChild(createView(Long, { model: { rows } })).firstChild;
  },
  async 'lit-virtualizer'() {
    const { html, render } = await import('/peers/lit-virtualizer.js');
    const line = (row) => html`<div class="line">${row.label}</div>`;
    return (rows) => {
      render(
        html`<lit-virtualizer class="scroller" scroller .items=${rows} .keyFunction=${(row) => row.id} .renderItem=${line}></lit-virtualizer>`,
        stage,
      );
      return stage.firstElementChild;
    };
  },
};

/** The number of the row that is drawn at the foot of the list, or NaN. */
const rowAtFoot = () => parseInt(document.elementFromPoint(50, 580)?.closest('.line')?.textContent);

/** Resolves in the task after the next frame, when that frame's observers have run as well. */
const afterFrame = () => frame().then(() => scheduler.yield());

let scroller;

export async function showFirstRows(contender) {
  const [show, rows] = [await lists[contender](), makeRows(100_000)];
  await settle();
  await afterFrame();
  const start = performance.now();
  scroller = show(rows);
  await undefined;
  for (let frames = 0; rowAtFoot() !== 19; frames++) {
    check(frames < 100, 'the first rows never fill the list');
    await afterFrame();
  }
  return performance.now() - start;
}

export async function scroll(frames) {
  for (let count = 0; count < frames; count++) {
    scroller.scrollTop += 160;
    await frame();
  }
  await afterFrame();
  // A list may correct its estimate of the rows' heights as it goes.
  check(
    Math.abs(rowAtFoot() / (19 + frames * 5) - 1) < 0.05,
    `row ${rowAtFoot()} is at the foot after scrolling`,
  );
}
