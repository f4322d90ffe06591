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
