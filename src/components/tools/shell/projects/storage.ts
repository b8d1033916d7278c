// The browser's storage, which may be blocked or full at any moment.
import {range} from "../../../../lib/common/numbers.js";

export type StorageFault = "blocked" | "full";

const PROBE_KEY = "taktbook:probe";

/** Never throws. What cannot be read is missing, and a write says why it failed. */
export class SafeStorage {
  private readonly reach: () => Storage;

  /** Takes a function, because a browser that blocks storage throws when `localStorage` is so much as named. */
  constructor(reach: () => Storage = () => localStorage) {
    this.reach = reach;
  }

  keys(): string[] {
    try {
      const storage = this.reach();
      return range(storage.length).flatMap((index) => storage.key(index) ?? []);
    } catch {
      return [];
    }
  }

  read(key: string): string | undefined {
    try {
      return this.reach().getItem(key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Without a text, the entry is removed. */
  write(key: string, text?: string): StorageFault | undefined {
    try {
      if (text === undefined) this.reach().removeItem(key);
      else this.reach().setItem(key, text);
    } catch (error) {
      return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "blocked";
    }
  }

  /** Why so many more characters could not be stored, or nothing if they could. */
  probe(characters: number): StorageFault | undefined {
    const fault = this.write(PROBE_KEY, " ".repeat(characters));
    this.write(PROBE_KEY);
    return fault;
  }
}
