const MOST_STEPS = 200;
/** Changes of one kind that follow each other this closely, such as keystrokes, are one step. */
const JOIN_WITHIN = 1500;

/** States to undo and redo. States are immutable and share what did not change, so each step is cheap. */
export class History<State> {
  private readonly past: State[] = [];
  private future: State[] = [];
  private last: {kind?: string; time: number} = {time: 0};
  state: State;

  constructor(state: State) {
    this.state = state;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  push(state: State, kind?: string): void {
    const time = performance.now();
    if (kind === undefined || kind !== this.last.kind || time - this.last.time > JOIN_WITHIN)
      this.past.push(this.state);
    if (this.past.length > MOST_STEPS) this.past.shift();
    this.last = {kind, time};
    this.future = [];
    this.state = state;
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  private step(from: State[], to: State[]): void {
    const state = from.pop();
    if (state === undefined) return;
    to.push(this.state);
    this.state = state;
    this.last = {time: 0};
  }
}
