import {Worker} from "node:worker_threads";
import {InputError} from "../common/errors.js";
import {Interrupted} from "./errors.js";
import type {JobInput, JobName, JobProgress, JobResult} from "./jobs.js";
import type {WorkerData, WorkerMessage} from "./worker.js";

/** How long a search may take to wind up after Ctrl-C. */
const GRACE_MS = {balance: 3000, staircase: 3000, rebalance: 3000, model: 1000, layout: 0, compare: 30_000};

/** Runs a job in a worker thread. On Ctrl-C it is asked to stop, and failing that its last progress is the result. */
export function searchInWorker<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  onProgress: (progress: JobProgress<Name>) => void
): Promise<JobResult<Name>> {
  const workerData: WorkerData = {name, input, stop: new Int32Array(new SharedArrayBuffer(4))};
  const worker = new Worker(new URL("./worker.js", import.meta.url), {workerData});
  let latest: object | undefined;
  let interrupt = (): void => {};

  return new Promise<JobResult<Name>>((resolve, reject) => {
    const giveUp = (): void => {
      if (latest && name !== "compare") resolve({...latest, stopped: "cancelled"} as JobResult<Name>);
      else reject(new Interrupted());
    };
    interrupt = () => {
      Atomics.store(workerData.stop, 0, 1);
      setTimeout(giveUp, GRACE_MS[name]).unref();
    };
    process.on("SIGINT", interrupt);
    worker.on("error", reject);
    worker.on("message", ({kind, value}: WorkerMessage) => {
      if (kind === "problems") reject(new InputError(value));
      else if (kind === "result") resolve(value as JobResult<Name>);
      else {
        latest = value as object;
        onProgress(value as JobProgress<Name>);
      }
    });
  }).finally(() => {
    process.off("SIGINT", interrupt);
    worker.removeAllListeners("message");
    return worker.terminate();
  });
}
