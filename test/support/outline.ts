const unlisted = /^(data-rad-.*|role|tabindex|style)$/;

/** A built tree as one line: `y(label"Hi" button[uiid=Go]"Go")`. */
export function outline(element) {
  const attributes = [...element.attributes]
    .filter(({ name }) => !unlisted.test(name))
    .map(({ name, value }) => (value ? `${name}=${value}` : name))
    .sort();
  const inside = [...element.children].map(outline).join(' ');
  return (
    element.localName.replace('rad-', '') +
    (attributes.length > 0 ? `[${attributes.join(' ')}]` : '') +
    (inside ? `(${inside})` : element.textContent && `"${element.textContent}"`)
  );
}
