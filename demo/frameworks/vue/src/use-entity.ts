import { effect } from 'rad-elements';
import { onScopeDispose, shallowRef, type Ref } from 'vue';

/** A ref that follows whatever `read` takes from a model. */
export function useEntity<T>(read: () => T): Readonly<Ref<T>> {
  const current = shallowRef(read());
  onScopeDispose(effect(() => void (current.value = read())));
  return current;
}
