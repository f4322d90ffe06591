// The entry `rad-elements/lit`: between the library's signals and the standard ones that Lit uses.
//
// Both kinds of computed signal keep their last value. So each bridge subscribes when it is read;
// when nothing watches it a microtask later, it lets go and marks that value as out of date.
import { Signal } from '@lit-labs/signals';
import type { Cleanup } from './shared.js';
import { computed, effect, notify, signal, track, type ReadonlySignal } from './signals.js';

/**
 * A standard signal of what `read` returns, which follows the entities, lists and signals it reads.
 *
 * ```js
 * const name = toStandardSignal(() => member.name);
 * ```
 */
export function toStandardSignal<T>(read: () => T): Signal.Computed<T> {
  const source = computed(read);
  let stop: Cleanup | undefined;

  const changes: Signal.State<null> = new Signal.State(null, {
    equals: () => false,
    [Signal.subtle.unwatched]: releaseIfUnwatched,
  });

  function releaseIfUnwatched(): void {
    queueMicrotask(() => {
      if (!stop || Signal.subtle.hasSinks(changes)) return;
      stop();
      stop = undefined;
      changes.set(null);
    });
  }

  function follow(): void {
    try {
      void source.value;
    } catch {
      // The standard signal throws it to whoever reads that.
    }
    if (stop) changes.set(null);
  }

  return new Signal.Computed(() => {
    changes.get();
    stop ??= effect(follow);
    releaseIfUnwatched();
    return source.peek();
  });
}

/**
 * A signal that models, bindings and effects can follow, of a standard signal's value. It changes
 * a microtask after its source, since the standard forbids reading while a change is announced.
 */
export function fromStandardSignal<T>(
  source: Signal.State<T> | Signal.Computed<T>,
): ReadonlySignal<T> {
  let [isWatched, isSubscribed] = [false, false];

  const changes = signal(0, {
    watched: () => (isWatched = true),
    unwatched() {
      isWatched = false;
      releaseIfUnwatched();
    },
  });

  const watcher = new Signal.subtle.Watcher(() =>
    queueMicrotask(() => {
      watcher.watch();
      notify(changes);
    }),
  );

  function releaseIfUnwatched(): void {
    queueMicrotask(() => {
      if (!isSubscribed || isWatched) return;
      isSubscribed = false;
      watcher.unwatch(source);
      notify(changes);
    });
  }

  return computed(() => {
    track(changes);
    if (!isSubscribed) watcher.watch(source);
    isSubscribed = true;
    releaseIfUnwatched();
    return Signal.subtle.untrack(() => source.get());
  });
}
