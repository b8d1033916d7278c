import type {Line} from "../line/model.js";
import type {Cause} from "./causes.js";
import type {InferredInput} from "./inferred.js";
import type {Figure} from "./ledger.js";

/** The CSV files of one folder in `data/`, by file name without its ending. Every cell is text. */
export type CaseTables = Readonly<Record<string, readonly Readonly<Record<string, string>>[]>>;

/** A line from a paper that the workbench can open. */
export interface ExampleLine {
  readonly title: string;
  readonly line: Line;
  readonly cycleTime: number;
}

/** One paper. `lib/cases/<id>/index.ts` exports it as `caseStudy`, and its tables are in `data/<id>/`. */
export interface CaseStudy<Data = unknown> {
  readonly title: string;
  /** Its position among the cases, from 1. */
  readonly order: number;
  readonly citation: string;
  /** Validates the tables and gives them types. The result is plain data. */
  read(tables: CaseTables): Data;
  /** Every printed figure beside its recomputation. */
  ledger(data: Data): Figure[];
  /** Why figures differ. A case in which none differs needs no causes. */
  causes?(data: Data): Cause[];
  /** The inputs that we worked out ourselves, if there are any. */
  inferred?(data: Data): readonly InferredInput[];
  /** What the paper claims and what we find, a sentence or two each, with computed numbers. */
  summary(data: Data): {readonly claimed: string; readonly found: string};
  /** The paper's lines, if it has any that can be balanced. */
  examples(data: Data): ExampleLine[];
}
