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

export function findAttribute(node: TemplateNode, name: string): Span | undefined {
  return node.attributes.find((each) => foldName(each.name.value) === foldName(name))?.value;
}

/** An element's own text, trimmed; undefined if it has none. */
export function ownText(node: TemplateNode): Span | undefined {
  const [first, ...rest] = node.children.filter((child) => child instanceof Span);
  const text = first && Span.join([first, ...rest]).trim();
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
