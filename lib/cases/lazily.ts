/**
 * An object whose parts are each worked out when first read, so that a page pays only for what is on its screen.
 * Spreading it reads them all.
 */
export function lazily<Parts extends object>(
  makers: {readonly [Name in keyof Parts]: () => Parts[Name]}
): Readonly<Parts> {
  const parts = {} as Parts;
  for (const name in makers)
    Object.defineProperty(parts, name, {
      enumerable: true,
      configurable: true,
      get() {
        const value = makers[name]();
        Object.defineProperty(parts, name, {value});
        return value;
      }
    });
  return parts;
}
