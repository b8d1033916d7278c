#!/usr/bin/env node
import {run} from "./run.js";
import {searchInWorker} from "./search-in-worker.js";

// A reader such as `head` may close the pipe early, which is no fault.
for (const stream of [process.stdout, process.stderr])
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE" || stream === process.stderr) return;
    process.stderr.write(`The result could not be written: ${error.message}\n`);
    process.exit(1);
  });

// Setting the code, rather than exiting, lets a long result drain into a slow pipe.
process.exitCode = await run(process.argv.slice(2), {
  stdin: () => process.stdin,
  stdout: process.stdout,
  stderr: process.stderr,
  search: searchInWorker
});
