export * from './src/index.js';
// Before the layouts, so that those already on the page find the features that it adds.
export * from './elements/container/index.js';
export * from './fragments/index.js';
export * from './elements/fields/index.js';
export * from './elements/lists/index.js';
export * from './elements/widgets/index.js';
export * from './fragments/app/index.js';
export { RadView, createView, type CreateViewOptions } from './fragments/hosts/view.js';
export { defineView, loadView, type ViewOptions } from './fragments/views/define.js';
export type { ViewDefinition } from './fragments/views/definition.js';
export type { ViewPolicy } from './fragments/views/policy.js';
export { register } from './fragments/views/registry.js';
