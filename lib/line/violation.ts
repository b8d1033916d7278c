/** One rule that a balance breaks. */
export interface Violation {
  readonly rule:
    | "assignment"
    | "precedence"
    | "cycle-time"
    | "overload"
    | "operators"
    | "machines"
    | "zone"
    | "together"
    | "apart"
    | "place"
    | "shape";
  readonly message: string;
  readonly tasks: readonly string[];
  /** The station concerned, from 1. */
  readonly station?: number;
}
