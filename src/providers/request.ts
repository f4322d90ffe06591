/** `refresh` replaces the rows. `loadMore` appends, and is also the type of the first load. */
export type RequestType = 'refresh' | 'loadMore';

/** The method by which a list starts a request, or starts it again after a failure. */
export const begin: unique symbol = Symbol.for('rad-elements.begin');

/** A list's wish for rows. Extend it, or use `cursor`, to say which page is meant. */
export class ProviderRequest {
  /** What to search or filter by. The next page's request inherits it. */
  query: Record<string, unknown> = {};
  /** Aborts when the answer is no longer wanted. */
  signal: AbortSignal = new AbortController().signal;
  #next: ProviderRequest | null = null;
  #resolve?: (rows: unknown) => void;
  #reject?: (error: unknown) => void;

  constructor(
    readonly type: RequestType = 'loadMore',
    /** The provider's own note of where this page starts. */
    readonly cursor?: unknown,
  ) {}

  get nextRequest(): ProviderRequest | null {
    return this.#next;
  }

  /** Gives the request that the list is to hand back for the next page. Call it before answering. */
  setNextRequest(next: ProviderRequest | null): void {
    if (next) next.query = { ...this.query, ...next.query };
    this.#next = next;
  }

  hasMore(): boolean {
    return this.#next !== null;
  }

  complete(rows: Iterable<unknown>): void {
    this.#resolve?.(rows);
  }

  error(error: unknown): void {
    this.#reject?.(error);
  }

  [begin](signal: AbortSignal): Promise<unknown> {
    this.signal = signal;
    this.#next = null;
    return new Promise((resolve, reject) => ([this.#resolve, this.#reject] = [resolve, reject]));
  }
}
