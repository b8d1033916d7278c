// The projects of all tools. Each has a storage key of its own, so tabs that work on different ones never meet.
import {type Entry, entryOf, freeTitle, newId, retitled} from "./entry.js";
import {isOldId, oldSlots} from "./old-slots.js";
import {SafeStorage, type StorageFault} from "./storage.js";

const PREFIX = "taktbook:project:";
const LATEST = "taktbook:latest:";
/** With less room than this, in characters, the next table may not fit. */
const SPARE_ROOM = 200_000;

export class Shelf {
  /** What keeps work from being stored, or soon will. */
  trouble?: StorageFault | "nearly-full";
  private readonly storage: SafeStorage;
  /** What storage refused. It is listed like the rest until the page closes. `over` is the stored text it follows. */
  private readonly unsaved = new Map<string, {text: string; over?: string}>();
  private readonly parsed = new Map<string, Entry>();

  constructor(storage = new SafeStorage()) {
    this.storage = storage;
    this.checkRoom();
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  isUnsaved(id: string): boolean {
    return this.unsaved.has(id);
  }

  /** The latest first. */
  entries(tool?: string): Entry[] {
    const ids = [
      ...this.unsaved.keys(),
      ...this.storage.keys().flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : [])),
      ...oldSlots(this.storage).map(({id}) => id)
    ];
    return [...new Set(ids)]
      .flatMap((id) => this.get(id) ?? [])
      .filter((entry) => tool === undefined || entry.tool === tool)
      .sort((a, b) => (b.saved ?? 0) - (a.saved ?? 0));
  }

  get(id: string): Entry | undefined {
    const text = this.unsaved.get(id)?.text ?? this.storedText(id);
    if (text === undefined) return undefined;
    if (this.parsed.get(id)?.text !== text) this.parsed.set(id, entryOf(id, text));
    return this.parsed.get(id);
  }

  put(id: string, text: string): void {
    this.unsaved.set(id, {over: this.storedText(id), ...this.unsaved.get(id), text});
    this.flush();
  }

  /** Stores a project beside the others, under a free title, and gives its id. */
  add(text: string, wantedId = newId()): string {
    const id = this.get(wantedId) ? newId() : wantedId;
    const {tool, title} = entryOf(id, text);
    const free = this.freeTitle(title, tool);
    this.put(id, free === title ? text : retitled(text, free));
    return id;
  }

  remove(id: string): void {
    const own = this.unsaved.get(id);
    this.unsaved.delete(id);
    // What another tab has stored since is not what the user saw and chose to delete.
    if (!own || own.over === this.storedText(id)) this.write(id);
    this.flush();
    this.checkRoom();
  }

  freeTitle(title: string, tool?: string): string {
    return freeTitle(
      title,
      this.entries(tool).map((entry) => entry.title)
    );
  }

  /** The id of the project that a tool last had open. */
  latest(tool: string): string | undefined {
    return this.storage.read(LATEST + tool);
  }

  setLatest(tool: string, id: string): void {
    if (this.latest(tool) !== id) this.storage.write(LATEST + tool, id);
  }

  /** Tries again to store what was refused. */
  flush(): void {
    if (!this.hasUnsaved) return;
    let fault: StorageFault | undefined;
    for (const [id, {text, over}] of this.unsaved) {
      const stored = this.storedText(id);
      // Another tab has changed the project meanwhile, so this version goes beside that one.
      const refusal =
        stored !== undefined && stored !== over
          ? this.write(newId(), retitled(text, this.freeTitle(entryOf(id, text).title)))
          : this.write(id, text);
      if (!refusal) this.unsaved.delete(id);
      fault ??= refusal;
    }
    if (fault) this.trouble = fault;
    else if (this.trouble) this.checkRoom();
  }

  checkRoom(): void {
    if (this.hasUnsaved) return;
    this.trouble = this.storage.probe(SPARE_ROOM) && (this.storage.probe(1000) ?? "nearly-full");
  }

  private storedText(id: string): string | undefined {
    return this.storage.read(PREFIX + id) ?? this.oldSlot(id)?.text;
  }

  private oldSlot(id: string): {key: string; text: string} | undefined {
    return isOldId(id) ? oldSlots(this.storage).find((slot) => slot.id === id) : undefined;
  }

  // Work of version 1 leaves its slot at its first change. If both do not fit, the slot makes room.
  private write(id: string, text?: string): StorageFault | undefined {
    const old = this.oldSlot(id);
    const fault = this.storage.write(PREFIX + id, text);
    if (!old || fault === "blocked") return fault;
    this.storage.write(old.key);
    const second = fault && this.storage.write(PREFIX + id, text);
    if (second) this.storage.write(old.key, old.text);
    return second;
  }
}

/** Whether a change to this storage key can concern the list. No key means that all were cleared. */
export function isProjectKey(key: string | null): boolean {
  return key === null || (key.startsWith("taktbook:") && !key.startsWith(LATEST) && key !== "taktbook:probe");
}
