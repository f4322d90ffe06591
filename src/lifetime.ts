import type { Cleanup } from './shared.js';

/**
 * Work, such as bindings, that runs only while a view or a row is on the page. Stopped, it holds
 * no subscription, so a long-lived model cannot keep the view alive.
 */
export class Lifetime {
  readonly #tasks: (() => Cleanup | void)[] = [];
  #stops?: (Cleanup | void)[];

  constructor(running = true) {
    if (running) this.#stops = [];
  }

  /** Starts a task now, unless stopped, and again after every `start`. */
  add(task: () => Cleanup | void): void {
    this.#tasks.push(task);
    if (!this.#stops) return;
    const stop = task();
    if (this.#stops) this.#stops.push(stop);
    else stop?.();
  }

  start(): void {
    if (this.#stops) return;
    this.#stops = [];
    for (const task of this.#tasks.splice(0)) this.add(task);
  }

  stop(): void {
    const stops = this.#stops;
    this.#stops = undefined;
    stops?.forEach((stop) => stop?.());
  }
}
