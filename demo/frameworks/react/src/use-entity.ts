import { computed } from 'rad-elements';
import { useSyncExternalStore } from 'react';

/** What `read` takes from a model. The component renders again when that changes. */
export function useEntity<T>(read: () => T): T {
  return useSyncExternalStore((changed) => computed(read).subscribe(changed), read);
}
