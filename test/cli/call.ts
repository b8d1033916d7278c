import {cpSync, mkdtempSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {Readable} from "node:stream";
import {afterAll} from "vitest";
import {runJob} from "../../lib/cli/jobs.js";
import {run} from "../../lib/cli/run.js";

/** A folder with a copy of examples/, removed after the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "taktbook-"));
  cpSync("examples", join(folder, "examples"), {recursive: true});
  afterAll(() => rmSync(folder, {recursive: true, force: true}));
  return folder;
}

/** Runs the command line in this process. `call` is split as a shell would, and file names are taken from `folder`. */
export async function taktbook(call, {stdin = "", folder = ".", isTTY = false} = {}) {
  const args = [...call.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  const written = {stdout: "", stderr: ""};
  const output = (name) => ({
    isTTY,
    write(text) {
      written[name] += text;
    }
  });
  const code = await run(
    args.map((word) => (/\.(csv|xlsx|lp)$/.test(word) ? join(folder, word) : word)),
    {
      stdin: () => (typeof stdin === "string" ? Readable.from([Buffer.from(stdin)]) : stdin),
      stdout: output("stdout"),
      stderr: output("stderr"),
      search: (name, input, onProgress) => runJob(name, input, {onProgress, shouldStop: () => false})
    }
  );
  return {code, ...written, json: () => JSON.parse(written.stdout)};
}
