// Codename One's constants and layout objects. All are inert data, so untrusted views have them too.

/** A layout, as the properties of a `rad-container`. */
export type LayoutValue = Record<string, unknown>;

/** Makes a class whose `new` gives whatever `make` returns. */
export function javaClass(make: (...values: never[]) => object, statics: object = {}): object {
  return Object.assign(function (...values: never[]) {
    return make(...values);
  }, statics);
}

/** Constants whose values are their own names in lower case. */
const words = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name.toUpperCase(), name]));

const sides = words('left right top bottom center baseline');
const regions = words('north south east west center overlay');

const inputConstraints = {
  ANY: 0,
  EMAILADDR: 1,
  NUMERIC: 2,
  PHONENUMBER: 3,
  URL: 4,
  DECIMAL: 5,
  PASSWORD: 0x10000,
  UNEDITABLE: 0x20000,
  SENSITIVE: 0x40000,
  NON_PREDICTIVE: 0x80000,
  INITIAL_CAPS_WORD: 0x100000,
  INITIAL_CAPS_SENTENCE: 0x200000,
  USERNAME: 0x400000,
  UPPERCASE: 0x800000,
};

const box = (layout: string): LayoutValue =>
  layout === 'xNoGrow'
    ? { layout: 'x', noGrow: true }
    : layout === 'yLast'
      ? { layout: 'y', bottomLast: true }
      : { layout };

const border = (behavior?: string): LayoutValue => ({
  layout: 'border',
  ...(behavior && { behavior }),
});

const cells =
  (layout: string) =>
  (first: number, cols?: number): LayoutValue =>
    cols === undefined ? { layout, cols: first } : { layout, rows: first, cols };

/** The classes whose `new`, and whose static methods, give a layout. */
const layoutClasses: Record<string, object> = {
  BoxLayout: javaClass(box, {
    X_AXIS: 'x',
    Y_AXIS: 'y',
    X_AXIS_NO_GROW: 'xNoGrow',
    Y_AXIS_BOTTOM_LAST: 'yLast',
    x: () => box('x'),
    y: () => box('y'),
    yLast: () => box('yLast'),
    xCenter: () => ({ layout: 'x', align: 'center' }),
    xRight: () => ({ layout: 'x', align: 'right' }),
    yCenter: () => ({ layout: 'y', align: 'center' }),
    yBottom: () => ({ layout: 'y', align: 'bottom' }),
  }),
  BorderLayout: javaClass(border, {
    ...regions,
    CENTER_BEHAVIOR_SCALE: 'scale',
    CENTER_BEHAVIOR_CENTER: 'center',
    CENTER_BEHAVIOR_CENTER_ABSOLUTE: 'absolute',
    CENTER_BEHAVIOR_TOTAL_BELOW: 'totalBelow',
    center: () => border('center'),
    absolute: () => border('absolute'),
    totalBelow: () => border('totalBelow'),
  }),
  FlowLayout: javaClass((align?: string, valign?: string, valignByRow?: boolean) => ({
    layout: 'flow',
    ...(align && { align }),
    ...(valign && { valign }),
    ...(valignByRow && { valignByRow }),
  })),
  GridLayout: javaClass(cells('grid'), { autoFit: () => ({ layout: 'grid' }) }),
  TableLayout: javaClass(cells('table')),
  LayeredLayout: javaClass(() => ({ layout: 'layered' })),
};

export const constantClasses: Record<string, object> = {
  ...layoutClasses,
  Component: sides,
  Label: sides,
  Button: sides,
  CN: { ...sides, ...regions },
  TextArea: inputConstraints,
  TextField: inputConstraints,
  FontImage: {},
  Integer: { MAX_VALUE: 2 ** 31 - 1, MIN_VALUE: -(2 ** 31) },
};

/** `FontImage` has a constant for every icon, so they are worked out instead of listed. */
export function iconConstant(owner: unknown, key: string): string | undefined {
  if (owner !== constantClasses.FontImage) return undefined;
  return /^MATERIAL_(\w+)$/.exec(key)?.[1]!.toLowerCase();
}
