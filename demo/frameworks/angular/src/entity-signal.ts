import { DestroyRef, inject, signal, type Signal } from '@angular/core';
import { effect } from 'rad-elements';

/** An Angular signal that follows whatever `read` takes from a model. */
export function entitySignal<T>(read: () => T): Signal<T> {
  const current = signal(read());
  inject(DestroyRef).onDestroy(effect(() => current.set(read())));
  return current;
}
