const effectPattern =
  /^(?:reverse-)?(flip|fade|slide|cover|uncover)(?:-reverse)?(?:-(up|down|left|right|x|y|vertical|horizontal))?(?:-reverse)?$/;

/** Whether a word names an effect, such as `fade`, `slide-up` or `cover-y-reverse`. */
export const isEffect = (word: string): boolean => effectPattern.test(word.toLowerCase());

export function checkEffect(word: string): void {
  if (isEffect(word)) return;
  throw new RangeError(
    `"${word}" is not an effect. Use flip, fade, or slide, cover or uncover with -up, -down, -left or -right.`,
  );
}

/** In the order of `inset()`, so that adding 2 gives the opposite side. */
const sides = ['up', 'right', 'down', 'left'];

/** The keyframes of what leaves and of what arrives. */
export function effectKeyframes(
  effect: string,
  reverse: boolean,
  rightToLeft: boolean,
): [outgoing: Keyframe[], incoming: Keyframe[]] {
  const word = effect.toLowerCase();
  const [, name, direction = ''] = effectPattern.exec(word)!;
  if (name === 'fade') return [[{ opacity: 0 }], [{ opacity: 0, offset: 0 }]];

  const backwards = reverse !== word.includes('reverse');
  const unnamed = /^[yv]/.test(direction) ? 0 : rightToLeft ? 1 : 3;
  const forwards = sides.includes(direction) ? sides.indexOf(direction) : unnamed;
  const towards = (forwards + (backwards ? 2 : 0)) % 4;
  const away = (towards + 2) % 4;

  if (name === 'flip') {
    const turn = (degrees: number): Keyframe => ({
      transform: `perspective(75rem) rotate${towards % 2 ? 'Y' : 'X'}(${towards < 2 ? degrees : -degrees}deg)`,
      backfaceVisibility: 'hidden',
    });
    return [
      [turn(0), turn(180)],
      [turn(-180), turn(0)],
    ];
  }

  // Each is cut off where the other begins, so neither needs a background to cover the other.
  const cut = (side: number): string =>
    `inset(${sides.map((_, index) => (index === side ? '100%' : '0%')).join(' ')})`;
  const gone = (side: number, moves: boolean): Keyframe =>
    moves
      ? { clipPath: cut(side), translate: ['0 -100%', '100%', '0 100%', '-100%'][side] }
      : { clipPath: cut((side + 2) % 4), translate: '0' };
  const whole = { clipPath: cut(-1), translate: '0' };
  // Run backwards, a cover uncovers.
  const covers = (name === 'cover') !== backwards;
  return [
    [whole, gone(towards, name === 'slide' || !covers)],
    [gone(away, name === 'slide' || covers), whole],
  ];
}
