import type { Cleanup } from './shared.js';

type Task = () => Cleanup | void;

/** Most rows have one or two tasks, and pushing onto an empty array makes room for sixteen. */
function append<T>(list: T[] | undefined, item: T): T[] {
  list?.push(item);
  return list ?? [item];
}

/**
 * Work, such as bindings, that runs only while a view or a row is on the page. Stopped, it holds
 * no subscription, so a long-lived model cannot keep the view alive.
 */
export class Lifetime {
  #tasks?: Task[];
  #stops?: Cleanup[];
  #isRunning: boolean;

  constructor(running = true) {
    this.#isRunning = running;
  }

  /** Starts a task now, unless stopped, and again after every `start`. */
  add(task: Task): void {
    this.#tasks = append(this.#tasks, task);
    if (this.#isRunning) this.#run(task);
  }

  start(): void {
    if (this.#isRunning) return;
    this.#isRunning = true;
    for (const task of [...(this.#tasks ?? [])]) if (this.#isRunning) this.#run(task);
  }

  stop(): void {
    const stops = this.#stops;
    this.#stops = undefined;
    this.#isRunning = false;
    stops?.forEach((stop) => stop());
  }

  #run(task: Task): void {
    const stop = task();
    if (!stop) return;
    // The task itself may have ended the lifetime.
    if (this.#isRunning) this.#stops = append(this.#stops, stop);
    else stop();
  }
}
