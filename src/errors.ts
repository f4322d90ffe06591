/** Says that a binding, handler, provider or host element failed. Cancel it to spare the console. */
export class RadErrorEvent extends Event {
  constructor(readonly error: unknown) {
    super('rad-error', { bubbles: true, cancelable: true, composed: true });
  }
}

/** Reports a failure that has no caller to throw to. */
export function reportError(target: EventTarget | null | undefined, error: unknown): void {
  if (target?.dispatchEvent(new RadErrorEvent(error)) ?? true) console.error(error);
}

/** Runs a user's code, and reports its failure, now or later, so that the rest keeps working. */
export function guard(target: EventTarget | null | undefined, run: () => unknown): void {
  try {
    const result = run();
    if (result instanceof Promise) result.catch((error) => reportError(target, error));
  } catch (error) {
    reportError(target, error);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

declare global {
  interface GlobalEventHandlersEventMap {
    'rad-error': RadErrorEvent;
  }
}
