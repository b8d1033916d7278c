// The worker's side of a background job.
import {InputError, type Problem} from "../../lib/common/errors.js";

export type WorkerMessage<Output> =
  | {readonly kind: "started"}
  | {readonly kind: "progress" | "done"; readonly value: Output}
  | {readonly kind: "failed"; readonly problems: readonly Problem[]};

/** Makes this worker answer each input with `work`, which may `report` better answers on the way. */
export function serveJob<Input, Output>(
  work: (input: Input, report: (value: Output) => void) => Output | Promise<Output>
): void {
  const send = (message: WorkerMessage<Output>): void => postMessage(message);
  addEventListener("message", async ({data}: MessageEvent<Input>) => {
    send({kind: "started"});
    try {
      send({kind: "done", value: await work(data, (value) => send({kind: "progress", value}))});
    } catch (error) {
      const problems =
        error instanceof InputError ? error.problems : [{code: "fault", message: `The search failed: ${error}`}];
      send({kind: "failed", problems});
    }
  });
}
