import * as engine from '@preact/signals-core';
import { shared } from './shared.js';

export type { ReadonlySignal, Signal } from '@preact/signals-core';

type Engine = Pick<typeof engine, 'signal' | 'computed' | 'effect' | 'batch' | 'untracked'>;

export const { signal, computed, effect, batch, untracked } = shared<Engine>('signals', () => ({
  signal: engine.signal,
  computed: engine.computed,
  effect: engine.effect,
  batch: engine.batch,
  untracked: engine.untracked,
}));

/** Subscribes the running effect to a signal whose value only counts changes. */
export function track(counter: engine.ReadonlySignal<number>): void {
  void counter.value;
}

/** Reruns the effects that track a counter, without subscribing the caller to it. */
export function notify(counter: engine.Signal<number>): void {
  counter.value = counter.peek() + 1;
}
