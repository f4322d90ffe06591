export const stage = document.querySelector('#stage');
export const frame = () => new Promise(requestAnimationFrame);

const words = [
  'quiet',
  'amber',
  'narrow',
  'salt',
  'winter',
  'copper',
  'plain',
  'early',
  'harbour',
  'field',
  'lantern',
];
let lastId = 0;

export function makeRows(count) {
  return Array.from({ length: count }, () => {
    const id = ++lastId;
    return { id, label: `${id} ${words[id % 11]} ${words[id % 7]} ${words[id % 5]}` };
  });
}

/** Lets the last step be painted and its garbage be collected, so that the next does not pay. */
export async function settle() {
  await frame();
  await frame();
  globalThis.gc();
}

/** Milliseconds from the start of some work until its styles and layout are done. */
export async function throughLayout(work) {
  const start = performance.now();
  await work();
  void document.body.offsetHeight;
  return performance.now() - start;
}

export function check(holds, what) {
  if (!holds) throw new Error(`The page is wrong: ${what}`);
}
