import { ConversionError, isSameValue } from '../../src/models/conversions.js';
import { word } from '../../src/words.js';
import { create, setAttributes } from '../base/dom.js';
import { defineElement, withProperties } from '../base/element.js';
import { oneOf, own, string } from '../base/property-types.js';
import { dayText, pad, toDate } from './dates.js';
import { RadDropDown } from './drop-down.js';
import { setText } from './form-control.js';

const minute = 60_000;
const millisecondsIn = { hours: 60 * minute, minutes: minute };
type Unit = keyof typeof millisecondsIn;

const durationUnits: Partial<Record<string, Unit[]>> = {
  duration: ['hours', 'minutes'],
  durationHours: ['hours'],
  durationMinutes: ['minutes'],
};

/** A time of day, from minutes since midnight, from a date, or from text such as `09:30`. */
function timeText(value: unknown): string {
  if (value instanceof Date) return timeText(value.getHours() * 60 + value.getMinutes());
  if (value == null || value === '' || Number.isNaN(Number(value))) return String(value ?? '');
  return `${pad(Math.floor(Number(value) / 60) % 24)}:${pad(Math.floor(Number(value) % 60))}`;
}

/** Picks an item, a date, a time or a duration with the browser's own controls. */
export class RadPicker extends withProperties(RadDropDown, {
  /** What is picked. */
  type: oneOf(
    'strings',
    'date',
    'time',
    'dateTime',
    'duration',
    'durationHours',
    'durationMinutes',
  ),
  /** The item, the `Date`, the minutes since midnight or the milliseconds; null while empty. */
  value: own(string),
  /** The earliest valid date or time. */
  min: string,
  /** The latest valid date or time. */
  max: string,
}) {
  #builtFor = 'strings';
  #inputs: HTMLInputElement[] = [];

  get value(): unknown {
    return this.read();
  }

  set value(value: unknown) {
    this.assign(value);
  }

  get #units(): Unit[] | undefined {
    return durationUnits[this.#builtFor];
  }

  protected override render(): void {
    if (this.type !== this.#builtFor) this.#build();
    super.render();
    const { type } = this;
    this.#inputs.forEach((input, index) => {
      const unit = this.#units?.[index];
      if (unit) return setText(input.nextSibling!, word(unit));
      // Without a limit, browsers take years of six digits.
      const max = this.max || (type === 'time' ? '' : '9999-12-31T23:59');
      setAttributes(input, { min: this.#text(this.min) || null, max: this.#text(max) || null });
    });
  }

  protected override read(): unknown {
    const [inputs, units] = [this.#inputs, this.#units];
    if (inputs.length === 0) return super.read();
    if (inputs.every((input) => !input.value)) return null;
    if (this.#builtFor === 'time') return inputs[0]!.valueAsNumber / minute;
    if (!units) return toDate(inputs[0]!.value);
    const parts = units.map((unit, index) => Number(inputs[index]!.value) * millisecondsIn[unit]);
    return Math.round(parts.reduce((sum, part) => sum + part));
  }

  protected override show(value: unknown): void {
    const [inputs, units] = [this.#inputs, this.#units];
    if (inputs.length === 0) return super.show(value);
    if (isSameValue(this.read(), value === '' ? null : (value ?? null))) return;
    if (!units) {
      const text = this.#text(value);
      if (inputs[0]!.value !== text) inputs[0]!.value = text;
      return;
    }
    let rest = value == null || value === '' ? NaN : Number(value);
    units.forEach((unit, index) => {
      const exact = rest / millisecondsIn[unit];
      const amount = index < units.length - 1 ? Math.floor(exact) : Number(exact.toFixed(2));
      inputs[index]!.value = Number.isFinite(amount) ? String(amount) : '';
      rest -= amount * millisecondsIn[unit];
    });
  }

  protected override formValue(): string | string[] | null {
    return this.#units ? String(this.read() ?? '') : super.formValue();
  }

  protected override toModel(): unknown {
    const value = this.read();
    if (this.#inputs.length === 0) return value;
    if (value === null && this.formValue()) throw new ConversionError(this.formValue(), 'date');
    // A text property gets the local day as it shows, which a date's own text is not.
    return this.property?.type === 'string' ? this.formValue() : value;
  }

  /** A value as the native input takes it. */
  #text(value: unknown): string {
    if (this.#builtFor === 'time') return timeText(value);
    const date = toDate(value);
    return dayText(date) + (date && this.#builtFor === 'dateTime' ? `T${timeText(date)}` : '');
  }

  #build(): void {
    const type = (this.#builtFor = this.type);
    const units = this.#units;
    if (units) {
      this.#inputs = units.map(() => create('input', { type: 'number', min: 0, step: 'any' }));
      const labels = this.#inputs.map((input) =>
        create('label', { class: 'entry' }, input, create('span')),
      );
      this.use(create('fieldset', { class: 'duration' }, ...labels));
    } else {
      const native = type === 'dateTime' ? 'datetime-local' : type;
      this.#inputs = type === 'strings' ? [] : [create('input', { class: 'entry', type: native })];
      this.use(this.#inputs[0] ?? this.list);
    }
  }
}

defineElement('rad-picker', RadPicker);

declare global {
  interface HTMLElementTagNameMap {
    'rad-picker': RadPicker;
  }
}
