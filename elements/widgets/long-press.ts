const holdTime = 500;

/**
 * Calls `act` when an element is held down, or asked for its context menu, which is how a keyboard
 * does the same. If `act` returns true, neither the click nor the browser's menu follows.
 */
export function onLongPress(element: HTMLElement, act: () => boolean): void {
  let timer: ReturnType<typeof setTimeout>;
  let handled = false;
  const cancel = (): void => clearTimeout(timer);
  const run = (): boolean => (handled ||= element.isConnected && act());

  element.onpointerdown = ({ button }) => {
    handled = false;
    cancel();
    if (button === 0) timer = setTimeout(run, holdTime);
  };
  element.onpointerup = element.onpointerleave = cancel;
  element.onkeydown = () => void (handled = false);
  element.oncontextmenu = (event) => {
    cancel();
    if (run()) event.preventDefault();
  };
  element.addEventListener('click', (event) => {
    if (!handled || event.detail === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
}
