import { safeAddress } from '../../src/addresses.js';
import { parentOf } from '../../src/context.js';

type AddressFilter = (url: URL) => boolean;

const filterKey = Symbol.for('rad-elements.addressFilter');
type Filtering = Node & { [filterKey]?: AddressFilter };

/** Gives an element the say over what it and its descendants fetch, in place of its last filter. */
export function provideAddressFilter(element: Element, filter: AddressFilter): void {
  (element as Filtering)[filterKey] = filter;
}

/**
 * The absolute form of an address, so that what is fetched is what was checked. Throws if it is a
 * script, or a filter above the element refuses it. Call it only while the element is connected.
 */
export function allowedAddress(element: Element, address: string): string {
  if (!URL.canParse(safeAddress(address), element.baseURI)) {
    throw new TypeError(`<${element.localName}>: "${address}" is not an address.`);
  }
  const { href } = new URL(address, element.baseURI);
  for (let node: Filtering | null = element; node; node = parentOf(node)) {
    if (node[filterKey] && !node[filterKey](new URL(href))) {
      throw new TypeError(`<${element.localName}> is not allowed to fetch "${address}".`);
    }
  }
  return href;
}
