export { RadApp } from './app.js';
export type { NavigateEvent } from './navigate-event.js';
export { followLink } from './plain-links.js';
export { RadScreen } from './screen.js';
