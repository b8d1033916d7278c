// A tool's open project: one immutable state that can be undone and is stored at every change.
import type {Table} from "../../../../lib/io/reading.js";
import {type ProjectFormat, type Titled, writeProject} from "../../../ui/links/project-format.js";
import {stemOf} from "./entry.js";
import {type Message, shelve} from "./project-files.js";
import {Shelf} from "./shelf.js";
import {stateOf, WorkingCopy} from "./working-copy.js";

export interface ProjectOptions<State> extends ProjectFormat<State> {
  /** What the tool shows while it has no project. */
  readonly initial: State;
  /** The title of a project that the user has not named. */
  readonly untitled?: string;
}

export interface OtherProject<State> {
  readonly id: string;
  readonly title: string;
  /** When it last changed, in milliseconds since 1970, if that is known. */
  readonly saved?: number;
  readonly state: State;
}

/** `openTool` makes it. Draw from `state`, and change it with `update`. */
export class Project<State extends Titled> {
  readonly format: ProjectOptions<State>;
  readonly shelf: Shelf;
  /** What the last action has to tell the user. The next change clears it. */
  message?: Message;
  /** The title of the project that was open until this one was started. */
  setAside?: string;
  /** What other tools may read of the project. It is stored beside the state at every change. */
  publishes?: () => unknown;
  private copy!: WorkingCopy<State>;
  private readonly copies = new Map<string, WorkingCopy<State>>();
  private readonly listeners = new Set<(state: State) => void>();
  private lastImport?: {readonly source: object; readonly state: State};

  constructor(format: ProjectOptions<State>, shelf = new Shelf()) {
    this.format = format;
    this.shelf = shelf;
    this.openLatest();
  }

  get id(): string {
    return this.copy.id;
  }

  get state(): State {
    return this.copy.history.state;
  }

  get canUndo(): boolean {
    return this.copy.history.canUndo;
  }

  get canRedo(): boolean {
    return this.copy.history.canRedo;
  }

  /** False for an example or a blank project that nobody has changed. */
  get isListed(): boolean {
    return this.copy.isListed;
  }

  /** The content of a project file. */
  get text(): string {
    return writeProject(this.format, this.state);
  }

  /** Calls back now and whenever the state or the list changes; returns a function that stops it. */
  readonly subscribe = (listener: (state: State) => void): (() => void) => {
    this.listeners.add(listener);
    listener(this.state);
    return () => void this.listeners.delete(listener);
  };

  /** One step. Quick successive changes of the same `kind`, such as typing in one box, are undone together. */
  update(changes: Partial<State>, kind?: string): void {
    this.copy.history.push({...this.state, ...changes}, kind);
    this.save();
  }

  undo(): void {
    this.copy.history.undo();
    this.save();
  }

  redo(): void {
    this.copy.history.redo();
    this.save();
  }

  /** Starts a new project, and leaves the open one in the list. An example joins the list at its first change. */
  start(state: State, {isExample = false}: {readonly isExample?: boolean} = {}): void {
    const setAside = this.copy?.isListed ? this.state.title : undefined;
    const title = this.shelf.freeTitle(state.title, this.format.tool);
    this.copy = new WorkingCopy(this.shelf, this.format, title === state.title ? state : {...state, title});
    if (!isExample) this.store();
    this.shelf.checkRoom();
    this.announce(undefined, setAside);
  }

  /**
   * Brings in the table `key`, with whatever else it changes, as a new project. Two cases replace nothing, and stay in
   * the open project: its table is empty, or the import of the same `source` is being corrected.
   */
  importTable<Key extends keyof State>(
    this: Project<State & Record<Key, Table>>,
    key: Key,
    changes: Partial<State & Record<Key, Table>>,
    source: object
  ): void {
    const {state, format, lastImport} = this;
    const isCorrection = lastImport?.source === source && lastImport.state === state;
    const isEmpty = state[key].rows.every((cells) => cells.every((cell) => cell.trim() === ""));
    if (isCorrection || isEmpty) {
      const name = isCorrection || stemOf(state.title) !== format.untitled ? undefined : changes.title;
      const title = name && name !== format.untitled ? this.shelf.freeTitle(name, format.tool) : state.title;
      this.update({...changes, title});
    } else this.start({...state, ...changes});
    this.lastImport = {source, state: this.state};
  }

  /** Opens the text of a project file, or of a file of all projects. One that cannot be read changes nothing. */
  open(text: string, origin: "file" | "link" = "file"): void {
    const {id, message} = shelve(this.shelf, this.format, text, origin);
    const setAside = id && id !== this.id && this.isListed ? this.state.title : undefined;
    if (id) this.switchTo(id);
    this.shelf.checkRoom();
    this.announce(message, setAside);
  }

  /** Opens a project from the list, and says whether that could be done. */
  switchTo(id: string): boolean {
    const entry = this.shelf.get(id);
    const state = stateOf(this.format, entry);
    if (!state) return false;
    const earlier = this.copies.get(id);
    this.copy = earlier?.id === id ? earlier : new WorkingCopy(this.shelf, this.format, state, entry);
    this.copies.set(id, this.copy);
    this.shelf.setLatest(this.format.tool, id);
    this.refresh();
    return true;
  }

  openLatest(): void {
    const {tool, initial} = this.format;
    const ids = [this.shelf.latest(tool) ?? "", ...this.shelf.entries(tool).map(({id}) => id)];
    if (!ids.some((id) => this.switchTo(id))) this.start(initial, {isExample: true});
  }

  /** This tool's other projects, the latest first. */
  others(): OtherProject<State>[] {
    return this.shelf.entries(this.format.tool).flatMap((entry) => {
      const state = entry.id === this.id ? undefined : stateOf(this.format, entry);
      return state ? {id: entry.id, title: entry.title, saved: entry.saved, state} : [];
    });
  }

  /** Puts a copy of the present state in the list, without opening it, and gives its id. */
  keepCopy(title = this.state.title): string {
    this.keep();
    const id = this.shelf.add(writeProject(this.format, {...this.state, title}, {saved: Date.now()}));
    this.announce();
    return id;
  }

  /** Stores the project now, even if it is an unchanged example, so that something else can refer to it. */
  keep(): void {
    this.save();
  }

  /** Follows a change to the shelf, made in another tab or in the list. */
  refresh(message?: Message): void {
    this.shelf.flush();
    this.copy.catchUp();
    this.announce(message);
  }

  private store(): "saved" | "forked" {
    const outcome = this.copy.save(this.publishes);
    this.copies.set(this.id, this.copy);
    this.shelf.setLatest(this.format.tool, this.id);
    return outcome;
  }

  private save(): void {
    const isForked = this.store() === "forked";
    const text = `Another tab changed this project too. Both versions are in your projects, and this one is “${this.state.title}”.`;
    this.announce(isForked ? {text, tone: "warning"} : undefined);
  }

  private announce(message?: Message, setAside?: string): void {
    [this.message, this.setAside] = [message, setAside];
    for (const listener of this.listeners) listener(this.state);
  }
}
