import { boxOf } from '../../src/motion/motion.js';

/** Of some elements, the nearest to a point of the viewport. The later wins a tie, being on top. */
export function nearest(
  elements: Iterable<Element>,
  x: number,
  y: number,
  reach = Infinity,
): Element | null {
  let found = null;
  for (const element of elements) {
    const box = boxOf(element);
    if (!box) continue;
    const distance = Math.hypot(
      Math.max(box.left - x, 0, x - box.right),
      Math.max(box.top - y, 0, y - box.bottom),
    );
    if (distance <= reach) [found, reach] = [element, distance];
  }
  return found;
}

/** The child whose box holds a point of the viewport. */
export function childAt(container: Element, x: number, y: number): Element | null {
  return nearest(container.children, x, y, 0);
}

/** The child nearest to a point of the viewport. */
export function closestChild(container: Element, x: number, y: number): Element | null {
  return nearest(container.children, x, y);
}
