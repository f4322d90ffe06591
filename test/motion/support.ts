/** Stops every running animation at a fraction of its way. */
export function seek(fraction) {
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = animation.effect.getComputedTiming().endTime * fraction;
  }
}

export function finish() {
  for (const animation of document.getAnimations()) animation.finish();
}

export const opacityOf = (element) => +getComputedStyle(element).opacity;

export const block = (id, style = '') => `<div id="${id}" style="height:40px;${style}">${id}</div>`;
