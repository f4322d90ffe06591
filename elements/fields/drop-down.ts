import { create } from '../base/dom.js';
import { withProperties } from '../base/element.js';
import { string } from '../base/property-types.js';
import { RadField } from './field.js';
import { setText } from './form-control.js';
import { indexOfItem, items, keyOf, resize, textOf } from './items.js';

/** What combo boxes and pickers have in common: one item, chosen from a native list. */
export class RadDropDown extends withProperties(RadField, {
  /** The items: text between commas or, as a property, an array or `EntityList`. */
  options: items,
  /** What shows while nothing is chosen, and names the field if nothing else does. */
  hint: string,
}) {
  protected readonly list = create('select', { class: 'entry' });
  #items: unknown[] = [];

  constructor() {
    super();
    this.use(this.list);
  }

  protected override render(): void {
    super.render();
    this.#items = [...this.options];
    // The first option stands for no choice.
    const options = resize(this.list, this.#items.length + 1, () => create('option'));
    options.forEach((option, index) => {
      const item = this.#items[index - 1];
      setText(option, index ? textOf(item) : this.hint);
      option.value = keyOf(item);
    });
    options[0]!.hidden = this.isRequired || !this.hint;
  }

  protected override read(): unknown {
    return this.#items[this.list.selectedIndex - 1] ?? null;
  }

  protected override show(value: unknown): void {
    const index = indexOfItem(this.#items, value) + 1;
    if (this.list.selectedIndex !== index) this.list.selectedIndex = index;
  }

  protected override validate(): void {
    super.validate();
    this.list.classList.toggle('unset', this.list.selectedIndex < 1);
  }
}
