/**
 * Marks what a property means, so that a view can bind to any model that has the tag. Tags are
 * compared by identity; the name is a label.
 */
export class Tag {
  constructor(readonly name: string) {}

  toString(): string {
    return this.name;
  }

  // Here and in the other classes: Vue leaves an object with its own string tag unproxied. A proxy
  // would have another identity, and no access to private fields.
  get [Symbol.toStringTag](): string {
    return 'Tag';
  }
}

/** Names a property: by one of its tags, or by its own name. */
export type Key = Tag | string;
