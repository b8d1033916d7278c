import type {FlagSpec, Flags} from "./flags.js";
import type {Terminal} from "./terminal.js";

export interface Command {
  readonly name: string;
  readonly summary: string;
  /** What follows the command's name in a call. */
  readonly usage: string;
  /** The one argument that is not a flag. */
  readonly operand: {readonly what: string; readonly isOptional?: boolean};
  readonly flags: readonly FlagSpec[];
  /** Calls, each without `taktbook` and the command's name. */
  readonly examples: readonly string[];
  run(operand: string, flags: Flags, terminal: Terminal): Promise<void>;
}
