import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Listeners, Merged, Properties, RadTag } from './elements.js';

type Props<E> = Merged<DetailedHTMLProps<HTMLAttributes<E>, E>, Properties<E> & Listeners<E>>;
type RadElements = { [Tag in RadTag]: Props<HTMLElementTagNameMap[Tag]> };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends RadElements {}
  }
}
