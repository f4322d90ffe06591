import { onDefaultAction } from '../../src/default-action.js';
import { setAttributes } from '../base/dom.js';
import { defineElement } from '../base/element.js';
import { groups, regroup } from './button-group.js';
import { RadCheckable } from './checkable.js';
import { arrowStep } from './arrows.js';
import { indexOfItem } from './items.js';

/**
 * One choice among those with the same `name` or in the same `ButtonGroup`. Bound, it is tied to a
 * boolean or, if it has a `value`, is on while the property holds that value.
 */
export class RadRadioButton extends RadCheckable {
  /** Its group when it last looked, itself included. */
  #group: RadRadioButton[] = [this];

  constructor() {
    super();
    // Without a name, a native radio button is never missing.
    setAttributes(this.control, { type: 'radio', name: 'radio' });
    this.control.addEventListener('keydown', (event) => this.#onKey(event));
  }

  override get value(): unknown {
    return this.ownValue ?? 'on';
  }

  override set value(value: unknown) {
    this.ownValue = value ?? null;
    this.reload();
    this.validate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this[regroup]();
  }

  formAssociatedCallback(): void {
    this[regroup]();
  }

  /** Brings its group up to date, and the group that it has left, if any. */
  [regroup](): void {
    const before = this.#group;
    const group = this.#findGroup();
    if (this.checked) {
      for (const other of group) if (other !== this && other.checked) other.checked = false;
    }
    this.#arrange(group);
    const members = new Set(group);
    const left = before.find((other) => !members.has(other) && other.#group === before);
    if (left) left.#arrange(left.#findGroup());
  }

  protected override validate(): void {
    this[regroup]();
  }

  protected override fromModel(value: unknown): boolean {
    const { ownValue } = this;
    return ownValue === null ? super.fromModel(value) : indexOfItem([ownValue], value) === 0;
  }

  protected override toModel(): unknown {
    if (this.ownValue === null) return this.checked;
    return this.checked ? this.ownValue : undefined;
  }

  protected override finished(): void {
    super.finished();
    for (const other of this.#group) other.followAction();
  }

  /** Gives a group what the browser gives native ones: one Tab stop, a count, a common validity. */
  #arrange(group: RadRadioButton[]): void {
    const usable = group.filter((button) => !button.control.disabled && !button.hidden);
    const stop = usable.find((button) => button.checked) ?? usable[0];
    const missing = group.some((each) => each.isRequired) && !group.some((each) => each.checked);
    group.forEach((button, index) => {
      const { control } = button;
      const isStale = button === this || control.required !== missing;
      button.#group = group;
      setAttributes(control, {
        tabindex: button === stop ? 0 : -1,
        'aria-posinset': index + 1,
        'aria-setsize': group.length,
        required: missing,
      });
      if (isStale) button.#validateAlone();
    });
  }

  #validateAlone(): void {
    // One message, under the last button, is enough for a group.
    this.touched &&= this.#group.at(-1) === this;
    super.validate();
  }

  #findGroup(): RadRadioButton[] {
    const explicit = groups.get(this);
    if (explicit) return explicit.buttons;
    const root = this.getRootNode() as ParentNode;
    if (!this.name || root === this) return [this];
    const namesakes = root.querySelectorAll(`rad-radio-button[name="${CSS.escape(this.name)}"]`);
    return [...namesakes].filter(
      (other): other is RadRadioButton =>
        #group in other && other.form === this.form && !groups.has(other),
    );
  }

  #onKey(event: KeyboardEvent): void {
    const step = arrowStep(event, this);
    if (!step) return;
    onDefaultAction(event, () => {
      event.preventDefault();
      const usable = this.#findGroup().filter(
        (button) => !button.control.disabled && button.control.getClientRects().length > 0,
      );
      const next = usable.at((usable.indexOf(this) + step) % usable.length);
      next?.focus();
      next?.control.click();
    });
  }
}

defineElement('rad-radio-button', RadRadioButton);

declare global {
  interface HTMLElementTagNameMap {
    'rad-radio-button': RadRadioButton;
  }
}
