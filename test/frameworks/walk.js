import assert from 'node:assert/strict';
import { eventually, iconFontLoads } from '../package/support.js';

/** Uses the trip planner as a person would. Each step starts where the last one ended. */
export async function walk(t, page) {
  const says = (selector, text) =>
    eventually(page, text, (s) => document.querySelector(s)?.textContent.trim(), selector);
  const fieldsShow = (expected) =>
    eventually(page, expected, () =>
      [...document.querySelectorAll('[slot=trip] *')]
        .flatMap((field) => field.shadowRoot?.querySelector('[part~=control]') ?? [])
        .map((control) =>
          /checkbox|radio/.test(control.type)
            ? control.checked
            : (control.selectedOptions?.[0].text ?? control.value),
        ),
    );
  const rowsShow = (expected) =>
    eventually(page, expected, () =>
      [...document.querySelectorAll('#items rad-check-box')]
        .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
        .map(({ text, checked }) => (checked ? `${text} ✓` : text)),
    );
  const viewShows = (expected) =>
    eventually(page, expected, () => [
      document.querySelector('rad-view rad-text-field').value,
      document.querySelector('rad-view rad-label').text,
    ]);
  const row = (number) => `#items > :nth-child(${number})`;
  const tick = (selector) => page.click(`${selector} >>> [part~=choice]`);
  async function append(selector, text) {
    await page.click(`${selector} >>> input`);
    await page.keyboard.press('End');
    await page.keyboard.type(text);
  }
  async function showsFirstTrip() {
    await says('#summary', 'Riga by Ferry · 4 days · Aisle · insured');
    await fieldsShow(['Riga', 'Ferry', '3', false, true, true, false]);
  }

  await t.test('fields show their first values, and icons their font', async () => {
    await showsFirstTrip();
    await rowsShow(['Passport ✓', 'Raincoat', 'Charger']);
    await iconFontLoads(page);
  });

  await t.test('components stand in the placeholders, in the order of the fragment', () =>
    eventually(page, ['summary', 'trip', 'packing', 'traveller'], () =>
      [...document.querySelector('rad-fragment').children]
        .map((child) => [child.slot, child.getBoundingClientRect()])
        .filter(([, box]) => box.height > 0)
        .sort(([, a], [, b]) => a.y - b.y)
        .map(([slot]) => slot),
    ),
  );

  await t.test('edits reach the framework as text, objects, numbers and flags', async () => {
    await append('#destination', ' Bay');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowLeft');
    await tick('#insured');
    await tick('#flexible');
    await says('#summary', 'Riga Bay by Coach · 5 days · Window · flexible');
    await fieldsShow(['Riga Bay', 'Coach', '4', true, false, false, true]);
  });

  await t.test('the framework handles an action, and writes to the fields', async () => {
    await page.click('#reset');
    await showsFirstTrip();
  });

  await t.test('a layout follows children that are added, reordered and removed', async () => {
    await append('#draft', 'Map\n');
    await rowsShow(['Passport ✓', 'Raincoat', 'Charger', 'Map']);
    await eventually(page, '', () => document.querySelector('#draft').value);
    await tick(`${row(4)} rad-check-box`);
    await says('#packed', 'Packed 2 of 4');
    await page.click(`${row(4)} [action=UP]`);
    await rowsShow(['Passport ✓', 'Raincoat', 'Map ✓', 'Charger']);
    await page.click(`${row(1)} [action=REMOVE]`);
    await rowsShow(['Raincoat', 'Map ✓', 'Charger']);
    await says('#packed', 'Packed 1 of 3');
  });

  await t.test('the framework carries out a reordering that the user asks for', async () => {
    await page.focus(row(1));
    await page.keyboard.down('Alt');
    await page.keyboard.press('ArrowDown');
    await rowsShow(['Map ✓', 'Raincoat', 'Charger']);
    await page.keyboard.press('ArrowDown');
    await rowsShow(['Map ✓', 'Charger', 'Raincoat']);
    await page.keyboard.up('Alt');
    await eventually(page, [true, false, false], () =>
      [...document.querySelectorAll('[action=UP]')].map((button) => button.matches(':disabled')),
    );
  });

  await t.test('a view and the framework read and change one model', async () => {
    await viewShows(['Ada', 'Bags: 1']);
    await append('rad-view rad-text-field', ' L');
    await says('#tag', 'Luggage tags: Ada L × 1');
    await page.click('#add-bag');
    await viewShows(['Ada L', 'Bags: 2']);
    await page.click('rad-view rad-button');
    await says('#tag', 'Luggage tags: Ada L × 0');
    await viewShows(['Ada L', 'Bags: 0']);
  });

  await t.test('nothing went wrong on the way', () => assert.deepEqual(page.problems, []));
}
