// Version 1 kept one project for each tool, and the one that it last replaced. Both are listed where they lie.
import type {SafeStorage} from "./storage.js";

export interface OldSlot {
  readonly id: string;
  readonly key: string;
  readonly text: string;
}

const KEYS = ["balance", "time-study", "capacity", "layout"].flatMap((tool) => [
  `taktbook:${tool}`,
  `taktbook:${tool}:replaced`
]);
const PREFIX = "v1-";
/** The list is read at every change, and hashing a large table each time would slow typing. */
const known = new Map<string, OldSlot>();

export function isOldId(id: string): boolean {
  return id.startsWith(PREFIX);
}

/** A slot's id follows from its content. All tabs agree on it, and what an old page writes later is another project. */
export function oldSlots(storage: SafeStorage): OldSlot[] {
  return KEYS.flatMap((key) => {
    const text = storage.read(key);
    if (text === undefined) return [];
    if (known.get(key)?.text !== text) known.set(key, {id: PREFIX + hashOf(key + text), key, text});
    return known.get(key) ?? [];
  });
}

// FNV-1a, with the length.
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36) + text.length.toString(36);
}
