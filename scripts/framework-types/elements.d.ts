import type { Entity } from '../types/index.js';

export type RadTag = Extract<keyof HTMLElementTagNameMap, `rad-${string}`>;

/** What a template may give to a property that reads as `T`. */
type Given<T> = T extends number
  ? T | `${number}`
  : T extends Date | readonly string[]
    ? T | string
    : T extends HTMLFormElement
      ? string
      : Entity extends T
        ? T | object
        : T;

type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The names of what can be set on an element, beyond what every HTML element has. */
type Settable<E> = {
  [K in Exclude<keyof E, keyof HTMLElement>]-?: E[K] extends (...args: never) => unknown
    ? never
    : IsSame<Pick<E, K>, Readonly<Pick<E, K>>> extends true
      ? never
      : K;
}[Exclude<keyof E, keyof HTMLElement>];

/** A `value` that is text also takes a number. */
export type Properties<E> = {
  [K in keyof E as K extends Settable<E> ? K : never]?:
    Given<E[K]> | (K extends 'value' ? number : never) | null;
};

type RadEvents = Pick<HTMLElementEventMap, Extract<keyof HTMLElementEventMap, `rad-${string}`>>;

/** The events that the elements fire, other than those of the pointer and the keyboard. */
export interface Events extends RadEvents {
  'rad-load': Event;
  cancel: Event;
  close: Event;
  error: Event;
  load: Event;
  resize: Event;
  toggle: Event;
}

export type Listener<Fired, E> = (event: Fired & { currentTarget: E }) => void;

/** Listeners as React and Svelte name them: `on` and the event's exact type. */
export type Listeners<E> = { [Type in keyof Events as `on${Type}`]?: Listener<Events[Type], E> };

/** A framework's attributes for HTML elements, with ours in place of any of the same name. */
export type Merged<Base, Ours> = Omit<Base, keyof Ours> & Ours;
