import type { HTMLAttributes, PublicProps } from 'vue';
import type { Events, Listener, Merged, Properties, RadTag } from './elements.js';

type PascalCase<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name & string>;

type Listeners<E> = {
  [Type in keyof Events as `on${PascalCase<Type>}`]?: Listener<Events[Type], E>;
};

/** Vue's checker takes `v-model` for `modelValue`, and `type` tells it to treat a choice as native. */
type Model<E> = (E extends { value: unknown }
  ? { modelValue?: unknown; 'onUpdate:modelValue'?: (value: never) => void }
  : unknown) &
  (E extends { checked: boolean } ? { type?: 'checkbox' | 'radio' } : unknown);

type Props<E> = Merged<HTMLAttributes, Properties<E> & Listeners<E> & Model<E>> & PublicProps;

type RadElements = {
  [Tag in RadTag]: new () => HTMLElementTagNameMap[Tag] & {
    $props: Props<HTMLElementTagNameMap[Tag]>;
  };
};

declare module 'vue' {
  interface GlobalComponents extends RadElements {}
  /** A component fills a fragment's placeholder by the native attribute. */
  interface ComponentCustomProps {
    slot?: string;
  }
}
