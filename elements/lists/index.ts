export { JsonProvider, type JsonProviderOptions } from '../../src/providers/json-provider.js';
export { EntityListProvider, UpdateProviderRequestEvent } from '../../src/providers/provider.js';
export type { Provider, ProviderAnswer } from '../../src/providers/provider.js';
export { ProviderRequest, type RequestType } from '../../src/providers/request.js';
export { RadEntityList } from './entity-list.js';
export type { Row, RowRenderer } from './row.js';
