// Runs one job off the main thread, which stays free to hear Ctrl-C.
import {parentPort, workerData} from "node:worker_threads";
import {InputError, type Problem} from "../common/errors.js";
import {type JobName, runJob} from "./jobs.js";

export interface WorkerData {
  readonly name: JobName;
  readonly input: unknown;
  /** Shared memory, because a busy thread reads no messages. Its one number is 1 once the search should stop. */
  readonly stop: Int32Array;
}

export type WorkerMessage =
  | {readonly kind: "progress" | "result"; readonly value: unknown}
  | {readonly kind: "problems"; readonly value: readonly Problem[]};

const {name, input, stop} = workerData as WorkerData;
const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

try {
  const value = await runJob(name, input, {
    onProgress: (progress) => post({kind: "progress", value: progress}),
    shouldStop: () => Atomics.load(stop, 0) === 1
  });
  post({kind: "result", value});
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  post({kind: "problems", value: error.problems});
}
