/** The low bits of a text field's `constraint` choose one of these. */
const kinds = [
  {},
  { type: 'email', autocomplete: 'email' },
  { inputmode: 'numeric' },
  { type: 'tel', autocomplete: 'tel' },
  { type: 'url' },
  { inputmode: 'decimal' },
];
const flags = [
  [0x10000, { type: 'password', autocomplete: 'current-password' }],
  [0x20000, { readonly: true }],
  [0x40000, { autocomplete: 'off' }],
  [0x400000, { autocomplete: 'username' }],
] as const;

/** The properties of a field for a value such as `TextArea.EMAILADDR | TextArea.USERNAME`. */
export function textConstraintProperties(bits: number): object {
  const set = flags.filter(([bit]) => bits & bit).map(([, properties]) => properties);
  return Object.assign({ type: 'text' }, kinds[bits & 0xffff], ...set);
}
