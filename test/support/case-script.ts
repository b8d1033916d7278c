import {mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join, resolve} from "node:path";
import {pathToFileURL} from "node:url";
import {vi} from "vitest";

/** The lines that a case's `reproduce.mjs` prints, with the sources standing in for the installed package. */
export async function runCaseScript(id) {
  const located = readFileSync(`data/${id}/reproduce.mjs`, "utf8")
    .replace('from "taktbook"', `from ${JSON.stringify(resolve("lib/index.ts"))}`)
    .replaceAll('import.meta.resolve("taktbook/package.json")', JSON.stringify(pathToFileURL("package.json")));
  const scratch = mkdtempSync(join(tmpdir(), "taktbook-"));
  using log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    writeFileSync(join(scratch, "reproduce.ts"), located);
    await import(join(scratch, "reproduce.ts"));
    return log.mock.calls.map((parts) => parts.join(" "));
  } finally {
    rmSync(scratch, {recursive: true});
  }
}
