import { animateLayout } from './layout.js';
import { interrupt, play, stylesOf, type Timing } from './motion.js';
import { animatePresence, layoutParent } from './presence.js';
import { animateText } from './text.js';

const lookProperties = (
  'color backgroundColor borderColor borderWidth borderRadius boxShadow opacity filter ' +
  'fontSize fontWeight letterSpacing padding margin'
).split(' ');

function animateLook(
  element: Element,
  property: string,
  change: () => void,
  timing: Timing,
): Promise<void> {
  const named = property.replace(/.*\./, '').replace(/-(.)/g, (_, first) => first.toUpperCase());
  const names = [...lookProperties, named];
  const from = stylesOf(element, names);
  interrupt(element, 'look');
  change();
  const to = stylesOf(element, names);
  for (const name of names) {
    if (from[name] !== to[name]) continue;
    delete from[name];
    delete to[name];
  }
  return play([element], 'look', timing, (motion) => {
    if (Object.keys(to).length > 0) motion.animate(element, [from, to]);
  });
}

/** Changes one of an element's properties at once, with the motion that suits that property. */
export function animateChange(
  element: Element,
  property: string,
  change: () => void,
  timing: Timing = {},
): Promise<void> {
  const parent = element.isConnected && (layoutParent(element) ?? element);
  if (!parent) {
    change();
    return Promise.resolve();
  }
  if (property === 'hidden') return animatePresence(element, parent, change, timing);
  if (property === 'text') return animateText(element, parent, change, timing);
  if (/^(uiid$|class$|style\.)/.test(property)) {
    return animateLook(element, property, change, timing);
  }
  return animateLayout(property === 'layout' ? element : parent, change, timing);
}
