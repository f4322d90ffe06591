export * from './src/index.js';
// Before the layouts, so that those already on the page find the features that it adds.
export * from './elements/container/index.js';
export * from './fragments/index.js';
export * from './elements/fields/index.js';
export * from './elements/lists/index.js';
export * from './elements/widgets/index.js';
export { RadView } from './fragments/hosts/view.js';
