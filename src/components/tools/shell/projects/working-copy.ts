// One project while a tab has it open: its undo history, kept in step with the shelf and so with other tabs.
import {attempt} from "../../../../lib/common/errors.js";
import {type ProjectFormat, readProject, type Titled, writeProject} from "../../../ui/links/project-format.js";
import {type Entry, newId} from "./entry.js";
import {History} from "./history.js";
import {merge} from "./merge.js";
import type {Shelf} from "./shelf.js";

const states = new WeakMap<Entry, unknown>();

/** An entry's state, or nothing if it cannot be read. It is the same object until the entry changes. */
export function stateOf<State>(format: ProjectFormat<State>, entry?: Entry): State | undefined {
  if (entry?.tool !== format.tool) return undefined;
  if (!states.has(entry)) states.set(entry, attempt(() => readProject(format, entry.text)).value);
  return states.get(entry) as State | undefined;
}

export class WorkingCopy<State extends Titled> {
  id: string;
  readonly history: History<State>;
  /** What the shelf held when this tab last read or wrote it. An example has none until it is changed. */
  private shelved?: {readonly text: string; readonly state: State};
  private readonly shelf: Shelf;
  private readonly format: ProjectFormat<State>;

  constructor(shelf: Shelf, format: ProjectFormat<State>, state: State, entry?: Entry) {
    this.shelf = shelf;
    this.format = format;
    this.id = entry?.id ?? newId();
    this.history = new History(state);
    this.shelved = entry && {text: entry.text, state};
  }

  get isListed(): boolean {
    return this.shelved !== undefined;
  }

  /** Takes over a change made elsewhere, as a step that can be undone. */
  catchUp(): void {
    const entry = this.shelf.get(this.id);
    if (!entry) this.shelved = undefined;
    const state = entry?.text === this.shelved?.text ? undefined : stateOf(this.format, entry);
    if (!entry || !state) return;
    this.history.push(state, "elsewhere");
    this.shelved = {text: entry.text, state};
  }

  /** A change that this tab has not seen yet is joined with its own. If they clash, its own becomes a new project. */
  save(publish?: () => unknown): "saved" | "forked" {
    const entry = this.shelf.get(this.id);
    const mine = this.history.state;
    let isForked = false;
    if (entry && entry.text !== this.shelved?.text) {
      const theirs = stateOf(this.format, entry);
      const joined = theirs && this.shelved && merge(this.shelved.state, mine, theirs);
      isForked = !joined;
      if (isForked) this.id = newId();
      this.history.state = joined ?? {...mine, title: this.shelf.freeTitle(mine.title, this.format.tool)};
    }
    const {state} = this.history;
    this.shelved = {text: writeProject(this.format, state, {saved: Date.now(), published: publish?.()}), state};
    this.shelf.put(this.id, this.shelved.text);
    return isForked ? "forked" : "saved";
  }
}
