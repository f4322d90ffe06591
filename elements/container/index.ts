import './disabled.js';
import './lead.js';
import './reorder.js';

export { animateChange } from '../../src/motion/change.js';
export {
  animateHierarchy,
  animateLayout,
  animateUnlayout,
  morph,
  type LayoutOptions,
} from '../../src/motion/layout.js';
export type { Timing } from '../../src/motion/motion.js';
export { replace, transition, type TransitionOptions } from '../../src/motion/replace.js';
export { showDialog, type DialogOptions } from './dialog.js';
export { RadSheet } from './sheet.js';
export { addChild } from './add-child.js';
export { RadButtons } from './buttons.js';
export { firstFocusable } from './focus.js';
export { showActionMenu, type MenuOptions } from './menu.js';
export { childAt, closestChild } from './nearest.js';
export type { ReorderEvent } from './reorder-move.js';
export { RadSplitPane } from './split-pane.js';
