const specimens = new WeakMap<object, object>();

/**
 * Keeps one empty instance of a class that lists make by the thousand. Once the last instance is
 * collected, V8 forgets its layout and all code that it optimised for it, so that a list which was
 * emptied would fill again at a crawl. An object literal needs none: its code keeps its layout.
 */
export function keepSpecimen(specimen: object): void {
  specimens.set(specimen.constructor, specimen);
}
