import type { HTMLAttributes } from 'svelte/elements';
import type { Listeners, Merged, Properties, RadTag } from './elements.js';

type Props<E extends Element> = Merged<HTMLAttributes<E>, Properties<E> & Listeners<E>>;
type RadElements = { [Tag in RadTag]: Props<HTMLElementTagNameMap[Tag]> };

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends RadElements {}
}
