// A tool's work: one immutable state that can be undone, survives a reload, and travels as a file or a link.
import {attempt} from "../../../../lib/common/errors.js";
import {fromFragment, isProjectFragment, toFragment} from "../../../ui/links/link.js";
import {type ProjectFormat, readProject, type Titled, writeProject} from "../../../ui/links/project-format.js";
import {History} from "./history.js";
import {readStored, type StorageFault, writeStored} from "./storage.js";

export interface ProjectOptions<State> extends ProjectFormat<State> {
  /** What a first visit shows. */
  readonly initial: State;
}

export interface Keeping {
  /** The state came by a link. It lives in the address, and the saved work is untouched. */
  readonly isVisiting: boolean;
  /** Why the state is not in the browser's storage. */
  readonly fault?: StorageFault;
  /** Saved work that cannot be read. Nothing is saved over it until it is discarded. */
  readonly unreadable?: {readonly text: string; readonly reason: string};
  /** Why the last file or link was not opened. */
  readonly refusal?: string;
}

/**
 * Make one for a page, show `projectBar(project)`, and draw from `project.state`.
 *
 * @example
 * const project = new Project({tool: "layout", version: 1, schema, initial});
 * const state = Generators.observe(project.subscribe);
 * project.update({flows: table});
 */
export class Project<State extends Titled> {
  readonly format: ProjectOptions<State>;
  keeping: Keeping = {isVisiting: false};
  private history: History<State>;
  private readonly listeners = new Set<(state: State) => void>();
  private readonly key: string;
  /** False while the state is an example that nobody has changed. */
  private isOwnWork = true;
  /** Work that storage could not take, set aside during a visit. */
  private unsaved?: {history: History<State>; fault?: StorageFault};
  private addressTimer?: number;

  constructor(options: ProjectOptions<State>) {
    this.format = options;
    this.key = `taktbook:${options.tool}`;
    this.history = this.savedHistory();
    this.followAddress();
    addEventListener("hashchange", () => this.followAddress());
    // Another tab's change is taken over as a step, so that neither tab silently overwrites the other.
    addEventListener("storage", ({key}) => {
      const saved = key === this.key && !this.keeping.isVisiting ? this.readSaved() : undefined;
      if (saved) this.history.push(saved, "other tab");
      this.publish();
    });
    addEventListener("beforeunload", (event) => {
      const {isVisiting, fault, unreadable} = this.keeping;
      if (!isVisiting && (fault || unreadable) && this.canUndo) event.preventDefault();
    });
  }

  get state(): State {
    return this.history.state;
  }

  get canUndo(): boolean {
    return this.history.canUndo;
  }

  get canRedo(): boolean {
    return this.history.canRedo;
  }

  /** The content of a project file. */
  get text(): string {
    return writeProject(this.format, this.state);
  }

  get link(): string {
    return location.origin + location.pathname + toFragment(this.text);
  }

  /** Calls back now and on every change; returns a function that stops it. Fits `Generators.observe`. */
  readonly subscribe = (listener: (state: State) => void): (() => void) => {
    this.listeners.add(listener);
    listener(this.state);
    return () => void this.listeners.delete(listener);
  };

  /** One step. Quick successive changes of the same `kind`, such as typing in one box, are undone together. */
  update(changes: Partial<State>, kind?: string): void {
    this.history.push({...this.state, ...changes}, kind);
    this.isOwnWork = true;
    this.save();
  }

  /** For an example, a file or an import. Undo brings back the work that it replaces, even after a reload. */
  replace(state: State, {isExample = false}: {readonly isExample?: boolean} = {}): void {
    const {isVisiting, unreadable} = this.keeping;
    if (this.isOwnWork && !isVisiting && !unreadable) writeStored(`${this.key}:replaced`, this.text);
    this.history.push(state);
    this.isOwnWork = !isExample;
    this.save();
  }

  undo(): void {
    this.history.undo();
    this.save();
  }

  redo(): void {
    this.history.redo();
    this.save();
  }

  /** Opens a project file. One that cannot be read changes nothing, and `keeping.refusal` says why. */
  open(text: string): void {
    const {value, problems} = attempt(() => readProject(this.format, text));
    if (problems) this.publish({refusal: `The file was not opened. ${problems[0].message}`});
    else this.replace(value);
  }

  /** Ends a visit by link, with the visited state as the saved work or without it. */
  endVisit({keep}: {readonly keep: boolean}): void {
    const visited = this.state;
    window.history.replaceState(null, "", location.pathname + location.search);
    this.keeping = {isVisiting: false};
    const saved = this.savedHistory();
    const {history = saved, fault = this.keeping.fault} = this.unsaved ?? {};
    this.history = history;
    this.unsaved = undefined;
    if (keep) this.replace(visited);
    else this.publish({fault});
  }

  discardUnreadable(): void {
    this.keeping = {isVisiting: false};
    this.save();
  }

  private followAddress(): void {
    if (!isProjectFragment(location.hash)) {
      // A jump to a heading must not take a visited project out of the address.
      if (this.keeping.isVisiting) this.save();
      return;
    }
    const {value, problems} = attempt(() => readProject(this.format, fromFragment(location.hash)));
    if (problems) this.publish({refusal: `The link was not opened. ${problems[0].message}`});
    else {
      const {isVisiting, fault, unreadable} = this.keeping;
      if (!isVisiting && (fault || unreadable)) this.unsaved = {history: this.history, fault};
      this.history = new History(value);
      this.publish({isVisiting: true, refusal: undefined});
    }
  }

  private readSaved(): State | undefined {
    const {text, fault} = readStored(this.key);
    const {value, problems} = text === undefined ? {} : attempt(() => readProject(this.format, text));
    this.keeping = {...this.keeping, fault, unreadable: problems && {text: String(text), reason: problems[0].message}};
    return value;
  }

  private savedHistory(): History<State> {
    const saved = this.readSaved();
    const replaced =
      saved && attempt(() => readProject(this.format, readStored(`${this.key}:replaced`).text ?? "")).value;
    const history = new History(replaced ?? saved ?? this.format.initial);
    if (replaced) history.push(saved);
    this.isOwnWork = saved !== undefined;
    return history;
  }

  private save(): void {
    let fault: StorageFault | undefined;
    if (this.keeping.isVisiting) this.writeAddress();
    else if (!this.keeping.unreadable) fault = writeStored(this.key, this.text);
    if (fault === "full") fault = writeStored(`${this.key}:replaced`) ?? writeStored(this.key, this.text);
    this.publish({fault, refusal: undefined});
  }

  // Browsers limit how often the address may change.
  private writeAddress(): void {
    clearTimeout(this.addressTimer);
    this.addressTimer = window.setTimeout(() => {
      if (this.keeping.isVisiting) window.history.replaceState(null, "", this.link);
    }, 150);
  }

  private publish(changes: Partial<Keeping> = {}): void {
    this.keeping = {...this.keeping, ...changes};
    for (const listener of this.listeners) listener(this.state);
  }
}
