import { check, makeRows, settle, stage, throughLayout } from './measure.js';

const size = 1000;
const shownLabels = () =>
  Array.from(stage.querySelectorAll('.row .label'), (label) => label.textContent);

/**
 * A contender's `mount(stage, onOpen)` gives `set(rows)`, `suffix(step, text)`, `swap(a, b)` and
 * `remove(index)`. Each may return a promise that resolves once the DOM is up to date.
 */
export async function prepare(contender) {
  const { mount } = await import(`./table/${contender}.js`);
  const opened = [];
  const table = await mount(stage, (id) => opened.push(id));
  let expected = [];

  async function step(work) {
    await settle();
    const time = await throughLayout(work);
    check(shownLabels().join() === expected.join(), 'the rows differ from the data');
    return time;
  }

  function set(count) {
    const rows = makeRows(count);
    expected = rows.map(({ label }) => label);
    return step(() => table.set(rows));
  }

  async function checkRows() {
    const [, second, third] = stage.querySelectorAll('.row');
    const [open, remove] = second.querySelectorAll('.button');
    check(
      third.getBoundingClientRect().y - second.getBoundingClientRect().y === 32,
      'the height of a row',
    );
    check(open.textContent === 'Open' && open.offsetHeight === 32, 'the look of a button');
    open.click();
    check(opened.pop() === parseInt(expected[1]), 'Open names another row');
    expected.splice(1, 1);
    await step(async () => {
      remove.click();
      await settle();
    });
  }

  async function cycle() {
    const times = { create: await set(size), 'replace all': await set(size) };
    expected = expected.map((label, index) => (index % 10 === 0 ? `${label} !` : label));
    times['update every tenth'] = await step(() => table.suffix(10, ' !'));
    [expected[1], expected[size - 2]] = [expected[size - 2], expected[1]];
    times.swap = await step(() => table.swap(1, size - 2));
    expected.splice(4, 1);
    times['remove one'] = await step(() => table.remove(4));
    await checkRows();
    times.clear = await set(0);
    return times;
  }

  return { cycle, set };
}
