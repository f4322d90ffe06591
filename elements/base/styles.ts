/** Marks text as CSS, so that the build can squeeze it. */
export const css = String.raw;

/** Later layers win: a layout places a widget whatever the widget's own rules say. */
type Layer = 'theme' | 'widgets' | 'layouts' | 'values';

const rules = ['@layer rad.theme, rad.widgets, rad.layouts, rad.values;'];
const known = new Set<string>();
/** A constructed sheet serves one document only, and an element can be moved into a frame. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

function sheetFor(document: Document): CSSStyleSheet {
  const sheet = sheets.get(document) ?? new document.defaultView!.CSSStyleSheet();
  sheets.set(document, sheet);
  for (let index = sheet.cssRules.length; index < rules.length; index++) {
    sheet.insertRule(rules[index]!, index);
  }
  return sheet;
}

type Root = Document | ShadowRoot;
const rootCallbacks: ((root: Root) => void)[] = [];
const preparedRoots = new WeakMap<Root, number>();
/** Spares the many elements that connect in one go from checking their root again. */
let checkedRoot: Root | undefined;

/** Adds rules to the one sheet that every root with an element in it adopts. */
export function addStyles(text: string, layer: Layer = 'widgets'): void {
  if (known.has(text)) return;
  known.add(text);
  rules.push(`@layer rad.${layer}{${text}}`);
  checkedRoot = undefined;
  if (globalThis.document && sheets.has(document)) sheetFor(document);
}

/**
 * Adds the rules for one value of an attribute, such as `gap="8"`. Unlike an inline style, a rule
 * yields to the user's CSS and survives a framework that rewrites `style`. `text` is given the
 * attribute selector; it must only hold values that a property type has checked.
 */
export function addValueStyles(
  element: Element,
  attribute: string,
  text: (selector: string) => string,
): void {
  const value = element.getAttribute(attribute);
  if (value === null) return;
  addStyles(text(`[${attribute}="${CSS.escape(value)}"]`), 'values');
  if (element.ownerDocument !== document) prepareRoot(element);
}

/** Calls back once for each document or shadow root that an element stands in. */
export function onEachRoot(callback: (root: Root) => void): void {
  rootCallbacks.push(callback);
  checkedRoot = undefined;
}

/** Makes sure that a connected element's root, and its document, have the sheet. */
export function prepareRoot(element: Element): void {
  const root = element.getRootNode() as Root;
  const document = element.ownerDocument;
  if (root === checkedRoot || !document.defaultView || !element.isConnected) return;
  for (const each of [document, root]) {
    for (const callback of rootCallbacks.slice(preparedRoots.get(each))) callback(each);
    preparedRoots.set(each, rootCallbacks.length);
    const sheet = sheetFor(document);
    if (!each.adoptedStyleSheets.includes(sheet)) each.adoptedStyleSheets.unshift(sheet);
  }
  checkedRoot = root;
  queueMicrotask(() => (checkedRoot = undefined));
}
