import { glide } from './layout.js';
import { play, stylesOf, together, type Timing } from './motion.js';

/** A copy of an element's text, to stand where that is seen now. None if it cannot be seen. */
function copyText(element: Element): HTMLElement | undefined {
  const range = new Range();
  range.selectNodeContents(element);
  const { x, y, width, height } = range.getBoundingClientRect();
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!width || !element.contains(root.elementFromPoint(x + width / 2, y + height / 2))) return;
  const copy = element.ownerDocument.createElement('div');
  const type = ['font', 'color', 'direction', 'letterSpacing', 'textAlign', 'textTransform'];
  copy.style.all = 'initial';
  Object.assign(copy.style, stylesOf(element, [...type, 'whiteSpace']), {
    position: 'fixed',
    inset: `${y}px auto auto ${x}px`,
    width: `${Math.ceil(width)}px`,
    height: `${height}px`,
    alignContent: 'unsafe center',
  });
  return Object.assign(copy, { textContent: element.textContent, popover: 'manual', inert: true });
}

/** Fades an element's old text out and its new text in, while the neighbours glide. */
export function animateText(
  element: Element,
  parent: Element,
  change: () => void,
  timing: Timing,
): Promise<void> {
  const [text, copy] = [element.textContent, copyText(element)];
  const gliding = glide(parent, change, timing, { rigid: true });
  if (element.textContent === text) return gliding;
  const fading = play([element], 'text', timing, (motion) => {
    motion.animate(element, [{ color: 'transparent', offset: 0 }]);
    if (!copy) return;
    // Outside the body, so that it is among nobody's children.
    element.ownerDocument.documentElement.appendChild(copy).showPopover();
    motion.animate(copy, [{ opacity: 0 }]);
    motion.onEnd(() => copy.remove());
  });
  return together(gliding, fading);
}
