import type { Cleanup } from '../shared.js';
import type { Entity } from './entity.js';
import type { Property } from './model-type.js';

/** A listener refused a change, so the property kept its value. */
export class VetoError extends Error {
  override readonly name = 'VetoError';
}

export class ChangeEvent {
  consumed = false;

  constructor(
    readonly entity: Entity,
    readonly property: Property,
    readonly oldValue: unknown,
    readonly newValue: unknown,
  ) {}

  /** Keeps the remaining listeners from hearing of this change. */
  consume(): void {
    this.consumed = true;
  }
}

/** A change that is about to happen. */
export class VetoableChangeEvent extends ChangeEvent {
  /** Refuses the change: the setter throws a `VetoError` with this reason as its message. */
  veto(reason: string): never {
    throw new VetoError(reason);
  }
}

/** Listeners to one property or to all; the former hear first. */
export class ChangeListeners<E extends ChangeEvent> {
  #entries: { matches?: (property: Property) => boolean; listener: (event: E) => void }[] = [];

  add(listener: (event: E) => void, matches?: (property: Property) => boolean): Cleanup {
    const entry = { matches, listener };
    this.#entries = [...this.#entries, entry].sort((a, b) => +!a.matches - +!b.matches);
    return () => void (this.#entries = this.#entries.filter((other) => other !== entry));
  }

  fire(event: E): void {
    for (const { matches, listener } of this.#entries) {
      if (!event.consumed && (matches?.(event.property) ?? true)) listener(event);
    }
  }
}
