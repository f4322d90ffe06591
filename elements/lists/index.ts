export { RadEntityList } from './entity-list.js';
export type { Row, RowRenderer } from './row.js';
