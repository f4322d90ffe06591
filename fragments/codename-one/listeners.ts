import { declaredSetters } from '../plan/setters.js';
import type { Cleanup } from '../../src/shared.js';

const eventTypes = new Map(
  Object.entries({
    datachanged: ['input'],
    datachange: ['input'],
    selection: ['change'],
    focus: ['focusin', 'focusout'],
    pointerpressed: ['pointerdown'],
    pointerreleased: ['pointerup'],
    pointerdragged: ['pointermove'],
    longpress: ['contextmenu'],
  }),
);

/** The DOM events behind a listener's name. Any other name is a DOM event's own. */
export function eventTypesOf(element: Element, name: string): readonly string[] {
  if (name.toLowerCase() !== 'action')
    return (
      eventTypes.get(name.toLowerCase()) ?? [
        name.replace(/^[A-Z]\w*$/, (word) => word.toLowerCase()),
      ]
    );
  const declared = declaredSetters(element.localName);
  const isField = declared.has('required') || element.matches('input, select, textarea, rad-tabs');
  return [isField ? 'change' : 'click'];
}

/** What `addActionListener` and every other `add…Listener` does: a class's own method, or the DOM's. */
export function listen(element: Element, name: string, listener: (event: Event) => void): Cleanup {
  const own: unknown = Reflect.get(element, `add${name[0]!.toUpperCase()}${name.slice(1)}Listener`);
  if (typeof own === 'function' && name.toLowerCase() !== 'event') {
    own.call(element, listener);
    return () => {};
  }
  const types = eventTypesOf(element, name);
  for (const type of types) element.addEventListener(type, listener);
  return () => types.forEach((type) => element.removeEventListener(type, listener));
}
