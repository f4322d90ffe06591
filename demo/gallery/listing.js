const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** A template's markup as it was written: without the page's indentation, and with bare flags. */
export function markupOf(template) {
  const text = template.innerHTML.replace(/^\n|\s+$/g, '').replace(/(?<! alt)=""/g, '');
  return text.replace(new RegExp(`^${/^ */.exec(text)[0]}`, 'gm'), '');
}

/** Splitting by this leaves plain text, a tag, a quoted value, and so on in turn. */
const tokens = /(<\/?[\w-]+|(?<!=)\/?>)|("[^"]*"|'[^']*')/;

/** Code in colours, with each line a box of its own so that it wraps under its indentation. */
export function listing(code) {
  const lines = code.trimEnd().split('\n');
  const element = create('pre');
  for (const text of lines) {
    const line = element.appendChild(create('code'));
    line.style.setProperty('--indent', /^ */.exec(text)[0].length);
    `${text}\n`.split(tokens).forEach((textContent, at) => {
      const className = [undefined, 'tag', 'string'][at % 3];
      if (textContent)
        line.append(className ? create('span', { className, textContent }) : textContent);
    });
  }
  return element;
}
