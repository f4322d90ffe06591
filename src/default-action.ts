/**
 * Runs `act` as a browser runs an event's default action: after every listener, even when one
 * stopped propagation, and only if none cancelled the event. Call it during the dispatch, from a
 * listener that is not the event's last.
 */
export function onDefaultAction(event: Event, act: () => void): void {
  const path = event.composedPath();
  let finished = false;

  const finish = (): void => {
    if (finished) return;
    finished = true;
    for (const target of path) target.removeEventListener(event.type, finishIfLast);
    if (!event.defaultPrevented) act();
  };
  const finishIfLast = (seen: Event): void => {
    if (seen === event && (event.cancelBubble || event.currentTarget === path.at(-1))) finish();
  };

  for (const target of path) target.addEventListener(event.type, finishIfLast);
  // No listener of ours runs after stopImmediatePropagation, or a stop while capturing.
  setTimeout(finish);
}
