/** A user's hands and eyes on the playground. */
export async function openPlayground(site, t, hash = '', options = {}) {
  const page = await site.open(t, `playground/${hash}`, options);
  const settled = () => page.waitForSelector('main[aria-busy=false]');
  const texts = (selector) =>
    page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));
  async function press(key) {
    const modifier = process.platform === 'darwin' && key !== 'Space' ? 'Meta' : 'Control';
    await page.keyboard.down(modifier);
    await page.keyboard.press(key === 'Space' ? ' ' : key);
    await page.keyboard.up(modifier);
  }
  await settled();
  return {
    page,
    settled,
    texts,
    /** Presses a key as a shortcut. */
    press,
    problems: () => texts('#problems li'),
    code: async (editor) => (await texts(`#${editor} >>> .cm-line`)).join('\n'),
    frame: async () => (await page.$('#frame')).contentFrame(),
    shown: () => page.$eval('#frame', (frame) => frame.contentDocument.body.textContent.trim()),
    isShown: (selector) => page.$eval(selector, (element) => element.checkVisibility()),
    /** Replaces all the text of the editor `template` or `model`. */
    async write(editor, text) {
      await page.click(`#${editor} >>> .cm-scroller`);
      await page.focus(`#${editor} >>> .cm-content`);
      await press('a');
      await page.keyboard.press('Backspace');
      await page.$eval(
        `#${editor} >>> .cm-content`,
        (content, pasted) => {
          const event = new Event('paste', { bubbles: true, cancelable: true });
          content.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => pasted } }));
        },
        text,
      );
      await settled();
    },
    async choose(id, label) {
      const select = await page.$(`#${id} >>> select`);
      const value = await select.evaluate(
        ({ options }, label) => [...options].find(({ text }) => text.includes(label)).value,
        label,
      );
      await select.select(value);
      await settled();
    },
  };
}
