import { ControllerEvent } from '../controllers/events.js';
import { ProviderRequest, type RequestType } from './request.js';

/** Rows; or nothing, or the request itself, from a provider that calls `request.complete`. */
export type ProviderAnswer = Iterable<unknown> | ProviderRequest | void;

/** Anything that a list can ask for rows. */
export interface Provider {
  getEntities(request: ProviderRequest): ProviderAnswer | PromiseLike<ProviderAnswer>;
  createRequest?(type: RequestType): ProviderRequest;
}

/** A base for providers. A list with no other source uses the nearest one among the lookups. */
export abstract class EntityListProvider implements Provider {
  abstract getEntities(request: ProviderRequest): ProviderAnswer | PromiseLike<ProviderAnswer>;

  createRequest(type: RequestType): ProviderRequest {
    return new ProviderRequest(type);
  }
}

/** Rises from a list before its provider is asked, so that a controller can add to the query. */
export class UpdateProviderRequestEvent extends ControllerEvent {
  constructor(
    source: Element,
    readonly request: ProviderRequest,
    readonly provider: Provider,
  ) {
    super(source);
  }
}
