// All that a command may write. The user's text passes through here, so it can never steer the terminal.
import type {Searcher} from "./jobs.js";

interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** What the commands need of the process. Tests bring their own. */
export interface Host {
  stdin(): AsyncIterable<Uint8Array> & {readonly isTTY?: boolean};
  readonly stdout: Output;
  readonly stderr: Output;
  readonly search: Searcher;
}

const DEFAULT_WIDTH = 100;
const NARROWEST = 40;
const CLEAR_LINE = "\r\x1b[K";
// Control characters other than the line feed, and the marks that reorder text.
const UNSAFE = /[^\P{Cc}\n]|[\u2028-\u202e\u2066-\u2069]/gu;

export class Terminal {
  readonly width: number;
  private showsProgress = false;

  constructor(readonly host: Host) {
    this.width = Math.max(NARROWEST, host.stdout.columns || DEFAULT_WIDTH);
  }

  /** Writes blocks of text to standard output, with a blank line between them. Empty blocks are left out. */
  print(...blocks: readonly (string | false | undefined)[]): void {
    this.write(this.host.stdout, harmless(blocks.filter(Boolean).join("\n\n")));
  }

  printJson(value: unknown): void {
    const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    this.write(this.host.stdout, JSON.stringify(value, null, 2).replace(UNSAFE, escaped));
  }

  /** Writes one line to standard error. */
  note(text: string): void {
    this.write(this.host.stderr, harmless(oneLine(text)));
  }

  warn(warnings: readonly string[]): void {
    for (const warning of new Set(warnings)) this.note(`Warning: ${warning}`);
  }

  /** Shows a line that the next output replaces. Only a terminal gets it, never a file or a pipe. */
  progress(text: string): void {
    const {stderr} = this.host;
    if (!stderr.isTTY) return;
    stderr.write(CLEAR_LINE + harmless(oneLine(text)).slice(0, (stderr.columns || DEFAULT_WIDTH) - 1));
    this.showsProgress = true;
  }

  private write(output: Output, text: string): void {
    if (this.showsProgress) this.host.stderr.write(CLEAR_LINE);
    this.showsProgress = false;
    output.write(`${text}\n`);
  }
}

export function oneLine(text: string): string {
  return text.replace(/[\t\r\n]+/g, " ");
}

function harmless(text: string): string {
  return text.replace(UNSAFE, "\ufffd").replaceAll("\u00a0", " ");
}
