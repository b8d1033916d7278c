// What the course keeps in the browser. Each thing has a key of its own, so two tabs rarely write over each other.
import * as v from "valibot";

const PREFIX = "taktbook-course:";
const VERSION = 1;

export interface Shelf<Item> {
  /** `undefined` if nothing is there, or nothing that this version can read. */
  read(name: string): Item | undefined;
  /** Whether it was kept. Storage may be full or blocked, and what a later version wrote is left alone. */
  write(name: string, item: Item): boolean;
  all(): [name: string, item: Item][];
  remove(name: string): void;
}

const envelope = v.pipe(v.string(), v.parseJson(), v.object({version: v.number(), item: v.unknown()}));

function unlessRefused<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function shelf<Item>(kind: string, schema: v.GenericSchema<unknown, Item>): Shelf<Item> {
  const prefix = `${PREFIX}${kind}:`;
  const stored = (name: string): {version: number; item: unknown} | undefined => {
    const parsed = v.safeParse(
      envelope,
      unlessRefused((storage) => storage.getItem(prefix + name))
    );
    return parsed.success ? parsed.output : undefined;
  };
  const read = (name: string): Item | undefined => {
    const {version, item} = stored(name) ?? {};
    const parsed = v.safeParse(schema, item);
    return version === VERSION && parsed.success ? parsed.output : undefined;
  };
  return {
    read,
    write: (name, item) =>
      (stored(name)?.version ?? VERSION) <= VERSION &&
      unlessRefused((storage) => {
        storage.setItem(prefix + name, JSON.stringify({version: VERSION, item}));
        return true;
      }) === true,
    all: () =>
      (unlessRefused((storage) => Object.keys(storage)) ?? []).flatMap((key): [string, Item][] => {
        const item = key.startsWith(prefix) ? read(key.slice(prefix.length)) : undefined;
        return item === undefined ? [] : [[key.slice(prefix.length), item]];
      }),
    remove: (name) => unlessRefused((storage) => storage.removeItem(prefix + name))
  };
}
