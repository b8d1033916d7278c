// The page's side of a background job: the latest request wins, and a late answer never replaces a newer one.
import type {Problem} from "../../lib/common/errors.js";
import type {WorkerMessage} from "./serve-job.js";

export interface JobState<Input, Output> {
  readonly phase: "idle" | "running" | "done" | "cancelled" | "failed";
  /** The best answer so far, with the input that it answers. */
  readonly answer?: {readonly input: Input; readonly value: Output};
  /** False while `answer` still belongs to an earlier request. */
  readonly isCurrent: boolean;
  readonly problems?: readonly Problem[];
}

export interface BackgroundJob<Input, Output> {
  readonly state: JobState<Input, Output>;
  /** Starts on a new input, unless it equals the last one and that has not been cancelled. */
  run(input: Input): void;
  /** Stops and keeps the best answer so far. */
  cancel(): void;
  /** Runs the last input again. */
  retry(): void;
  /** Calls back now and on every change; returns a function that stops it. Fits `Generators.observe`. */
  subscribe(listener: (state: JobState<Input, Output>) => void): () => void;
}

// Starting a worker costs more than most searches, so a superseded search gets this long to finish by itself.
const GRACE = 150;

/** `workerUrl` is `import.meta.resolve("./some-worker.js")`, a module that calls `serveJob`. */
export function backgroundJob<Input, Output>(workerUrl: string): BackgroundJob<Input, Output> {
  const listeners = new Set<(state: JobState<Input, Output>) => void>();
  let state: JobState<Input, Output> = {phase: "idle", isCurrent: false};
  let worker: Worker | undefined;
  let latest: {input: Input; key: string} | undefined;
  let busyWith: typeof latest;
  let hasStarted = false;
  let graceTimer: number | undefined;

  const publish = (changes: Partial<JobState<Input, Output>>): void => {
    state = {...state, ...changes};
    for (const listener of listeners) listener(state);
  };
  const release = (): void => {
    clearTimeout(graceTimer);
    graceTimer = busyWith = undefined;
    hasStarted = false;
  };
  const terminate = (): void => {
    worker?.terminate();
    worker = undefined;
    release();
  };
  const startWorker = (): Worker => {
    const started = new Worker(workerUrl, {type: "module"});
    started.onmessage = ({data}): void => {
      if (started === worker) receive(data);
    };
    started.onerror = (): void => {
      if (started !== worker) return;
      terminate();
      publish({phase: "failed", problems: [{code: "fault", message: "The search could not start. Reload the page."}]});
    };
    return started;
  };
  const dispatch = (): void => {
    if (!busyWith) {
      worker ??= startWorker();
      busyWith = latest;
      worker.postMessage(latest?.input);
    } else if (hasStarted && busyWith !== latest)
      graceTimer ??= window.setTimeout(() => {
        terminate();
        dispatch();
      }, GRACE);
  };
  const receive = (message: WorkerMessage<Output>): void => {
    const request = busyWith;
    if (message.kind === "started") hasStarted = true;
    else if (message.kind !== "progress") release();

    if (!request || request !== latest) dispatch();
    else if (message.kind === "failed") publish({phase: "failed", problems: message.problems});
    else if (message.kind !== "started") {
      const answer = {input: request.input, value: message.value};
      publish({phase: message.kind === "done" ? "done" : "running", answer, isCurrent: true});
    }
  };
  const start = (input: Input, key: string): void => {
    latest = {input, key};
    publish({phase: "running", isCurrent: false, problems: undefined});
    dispatch();
  };

  return {
    get state() {
      return state;
    },
    run(input) {
      const key = JSON.stringify(input);
      if (key !== latest?.key || state.phase === "cancelled") start(input, key);
    },
    cancel() {
      if (state.phase !== "running") return;
      terminate();
      publish({phase: "cancelled"});
    },
    retry() {
      if (latest) start(latest.input, latest.key);
    },
    subscribe(listener) {
      listeners.add(listener);
      listener(state);
      return () => void listeners.delete(listener);
    }
  };
}

/** The best answer so far to the latest request. */
export function currentAnswer<Output>({state}: {readonly state: JobState<unknown, Output>}): Output | undefined {
  return state.isCurrent && !state.problems ? state.answer?.value : undefined;
}
