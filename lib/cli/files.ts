import {createReadStream, statSync, writeFileSync} from "node:fs";
import {refuse} from "../common/errors.js";
import {requireFileSize} from "../io/sheets/source.js";
import {UsageError} from "./errors.js";
import type {Terminal} from "./terminal.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder. Check the path",
  ENOTDIR: "part of the path is not a folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open. Close it there",
  ENOSPC: "the disk is full"
};

/** A file, or standard input for `-`. Reading stops as soon as it passes the size limit. */
export async function readBytes(path: string, terminal: Terminal): Promise<Uint8Array> {
  const stdin = path === "-" ? terminal.host.stdin() : undefined;
  if (stdin?.isTTY) terminal.note("Paste the table, then press Ctrl-D (on Windows, Ctrl-Z and Enter).");
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of stdin ?? createReadStream(path)) {
      size += chunk.length;
      requireFileSize(size);
      chunks.push(chunk);
    }
  } catch (error) {
    refuseFile(error, `${path} cannot be read`);
  }
  return Buffer.concat(chunks);
}

export function writeOutput(path: string, content: string | Uint8Array, terminal: Terminal): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    refuseFile(error, `${path} cannot be written`);
  }
  terminal.note(`Wrote ${path}.`);
}

/** Checks `--out` before any work is done, and gives its ending. */
export function outputEnding<Ending extends string>(path: string, input: string, endings: readonly Ending[]): Ending {
  const ending = endings.find((other) => path.toLowerCase().endsWith(other));
  if (!ending) throw new UsageError(`--out is ${path}. Give a name that ends in ${endings.join(" or ")}.`);
  const identity = identityOf(path);
  if (identity && identity === identityOf(input))
    throw new UsageError(`--out would overwrite the input, ${input}. Give another name.`);
  return ending;
}

// A path that cannot be looked at is reported when it is read or written.
function identityOf(path: string): string | undefined {
  try {
    const {dev, ino} = statSync(path, {bigint: true});
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

function refuseFile(error: unknown, what: string): never {
  const {code, message} = error as NodeJS.ErrnoException;
  if (!code) throw error;
  return refuse("file", `${what}: ${CAUSES[code] ?? message}.`);
}
