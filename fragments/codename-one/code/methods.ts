export type JavaMethod = (...values: never[]) => unknown;

/** Methods by name. Each is given its object first. */
export type Methods<T> = Record<string, (self: T, ...values: never[]) => unknown>;

export function methodIn<T>(methods: Methods<T>, self: T, name: string): JavaMethod | undefined {
  return Object.hasOwn(methods, name) ? (...values) => methods[name]!(self, ...values) : undefined;
}
