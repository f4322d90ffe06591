import { reportError } from '../../src/errors.js';
import type { Cleanup } from '../../src/shared.js';
import { effect } from '../../src/signals.js';

/** An effect whose failure is reported at an element, instead of thrown at whoever set a value. */
export function watch(element: Element, update: () => void): Cleanup {
  return effect(() => {
    try {
      update();
    } catch (error) {
      reportError(element, error);
    }
  });
}
