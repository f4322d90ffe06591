import { shared } from '../../src/shared.js';
import type { RadRadioButton } from './radio-button.js';

export const groups = shared('buttonGroups', () => new WeakMap<RadRadioButton, ButtonGroup>());

/** The method by which a button learns that its group has changed. */
export const regroup = Symbol.for('rad-elements.regroup');

/** Makes radio buttons exclude each other, whatever their names and wherever they stand. */
export class ButtonGroup {
  readonly #buttons = new Set<RadRadioButton>();

  constructor(...buttons: RadRadioButton[]) {
    this.add(...buttons);
  }

  /** The buttons, in the order that the arrow keys visit them. */
  get buttons(): RadRadioButton[] {
    return [...this.#buttons];
  }

  /** The button that is on, or null. */
  get selected(): RadRadioButton | null {
    return this.buttons.find((button) => button.checked) ?? null;
  }

  add(...buttons: RadRadioButton[]): void {
    const stranger = buttons.findIndex((button) => !button?.[regroup]);
    if (stranger >= 0) {
      const given = buttons[stranger];
      throw new TypeError(`A ButtonGroup holds radio buttons, not ${given?.localName ?? given}.`);
    }
    for (const button of buttons) {
      groups.get(button)?.remove(button);
      groups.set(button, this);
      this.#buttons.add(button);
      button[regroup]();
    }
  }

  remove(button: RadRadioButton): void {
    if (!this.#buttons.delete(button)) return;
    groups.delete(button);
    button[regroup]();
  }

  clearSelection(): void {
    for (const button of this.#buttons) button.checked = false;
  }
}
