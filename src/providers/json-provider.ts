import { EntityListProvider } from './provider.js';
import { ProviderRequest } from './request.js';

export interface JsonProviderOptions<Body> {
  /** Finds a page's rows. By default the body itself, or its `items`, `results` or `data`. */
  rows?: (body: Body) => unknown[];
  /**
   * Finds the next page: its address, or the search parameters that differ from this page's. By
   * default the body's `next`, or else the `Link` header.
   */
  next?: (body: Body, url: URL) => string | Record<string, unknown> | null | undefined | false;
  /** The class that rows become. */
  model?: new (values: never) => unknown;
  /** Headers and other options for `fetch`. */
  init?: RequestInit;
}

function withParameters(address: URL, parameters: object): URL {
  const url = new URL(address);
  for (const [name, value] of Object.entries(parameters)) {
    url.searchParams.delete(name);
    for (const each of [value ?? []].flat()) url.searchParams.append(name, each);
  }
  return url;
}

const linkToNext = /<([^>]*)>[^<]*;\s*rel="?next\b/i;

/** Fetches pages of JSON. A request's `query` becomes search parameters. */
export class JsonProvider<Body = unknown> extends EntityListProvider {
  constructor(
    readonly url: string | URL,
    readonly options: JsonProviderOptions<Body> = {},
  ) {
    super();
  }

  async getEntities(request: ProviderRequest): Promise<unknown[]> {
    const { rows: findRows, next: findNext, model: Model, init } = this.options;
    const first = new URL(this.url, globalThis.document?.baseURI);
    // A later page's address says for itself what it wants, such as an offset that the query began.
    const url = (request.cursor as URL | undefined) ?? withParameters(first, request.query);
    const fail = (problem: string, cause?: unknown): never => {
      throw new Error(`${url} ${problem}.`, { cause });
    };
    // The headers may hold a secret, which a server's link must not send elsewhere.
    if (url.origin !== first.origin) fail(`is not on ${first.origin}`);

    const response = await fetch(url, { ...init, signal: request.signal });
    if (!response.ok) fail(`answered with status ${response.status}`, response);
    const body = await response.json().catch((error) => fail('did not send JSON', error));
    const rows: unknown = findRows
      ? findRows(body)
      : [body, body?.items, body?.results, body?.data].find(Array.isArray);
    if (!Array.isArray(rows)) return fail('sent no array of rows; the option "rows" says where');

    const next = findNext
      ? findNext(body, url)
      : (body.next ?? response.headers.get('link')?.match(linkToNext)?.[1]);
    if (next) {
      const page = typeof next === 'object' ? withParameters(url, next) : new URL(next, url);
      if (page.href === url.href) fail('names itself as the next page');
      request.setNextRequest(new ProviderRequest('loadMore', page));
    }
    return Model ? rows.map((row) => new Model(row as never)) : rows;
  }
}
