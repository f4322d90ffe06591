/**
 * State that every copy of the library on a page has in common. The first copy defines the
 * elements, so a later one has to speak to them through the same signals and registries.
 */
export function shared<T>(name: string, create: () => T): T {
  const store = globalThis as Record<symbol, unknown>;
  return (store[Symbol.for(`rad-elements.${name}`)] ??= create()) as T;
}

/** Where an element holds the model that it offers. */
export const modelKey: unique symbol = Symbol.for('rad-elements.model');

/** Undoes what the function that returned it did. */
export type Cleanup = () => void;
