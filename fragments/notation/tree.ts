import { foldName } from '../../elements/base/property-types.js';
import { limits } from './limits.js';
import { Span } from './source.js';

export interface Attribute {
  readonly name: Span;
  readonly value: Span;
}

/** An element of a template, from either notation. Text among its children is a `Span`. */
export interface TemplateNode {
  /** As written; a placeholder's begins with `$`. */
  readonly tag: Span;
  readonly attributes: Attribute[];
  readonly children: (TemplateNode | Span)[];
}

export const isNode = (child: TemplateNode | Span): child is TemplateNode =>
  !(child instanceof Span);

export function findAttribute({ attributes }: TemplateNode, name: string): Span | undefined {
  const key = foldName(name);
  // An index, since this runs a dozen times for each element, and before it can be optimised.
  for (let at = 0; at < attributes.length; at++) {
    if (attributes[at]!.name.folded === key) return attributes[at]!.value;
  }
  return undefined;
}

/** An element's own text, trimmed; undefined if it has none. */
export function ownText(node: TemplateNode): Span | undefined {
  const pieces = node.children.filter((child) => child instanceof Span);
  const text = pieces[0] && Span.join(pieces as [Span]).trim();
  return text?.value ? text : undefined;
}

/** Refuses a tree that is too deep or too large, before anything recurses through it. */
export function checkSize(root: TemplateNode): TemplateNode {
  let count = 0;
  (function visit({ tag, children }: TemplateNode, depth: number): void {
    if (depth > limits.depth) tag.fail('limit', `Elements may nest ${limits.depth} deep at most.`);
    if (++count > limits.elements) {
      tag.fail('limit', `A template may have ${limits.elements} elements at most.`);
    }
    for (const child of children) if (isNode(child)) visit(child, depth + 1);
  })(root, 1);
  return root;
}

export function depthOf({ children }: TemplateNode): number {
  return (
    1 + children.filter(isNode).reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0)
  );
}
