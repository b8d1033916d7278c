import type {AllowanceBasis} from "../study/standard-time.js";

/** The three factors of overall equipment effectiveness (OEE). Each is a ratio of at most 1, the default. */
export interface Effectiveness {
  /** The share of the working time in which the machine is not stopped by breakdowns or changeovers. */
  readonly availability?: number;
  /** Its real pace as a share of the standard one. */
  readonly performance?: number;
  /** The share of its work that is good. The rest is scrap, which the stages before it must make up for. */
  readonly yield?: number;
}

/** One of a stage's parallel machines or operators. It can do the stage's whole work on an order. */
export interface Machine extends Effectiveness {
  readonly id: string;
  /** The running time a piece. It wins over `speed`. */
  readonly runTime?: number;
  /** Length a unit of time. The running time is then the stage's `pieceLength` ÷ speed. */
  readonly speed?: number;
  /** Its fixed part of the stage's work, relative to the others'. Without shares, work goes to whichever is free. */
  readonly share?: number;
  /** The row of the source table, for messages. */
  readonly row?: number;
}

/** Work by hand while the machine stands still, such as changing a spool. */
export interface ManualElement {
  readonly id: string;
  readonly time: number;
  /** How often it occurs in one order: 0.5 is once in two orders. */
  readonly frequency: number;
  readonly row?: number;
}

/** Its effectiveness holds for those of its machines that state none. */
export interface Stage extends Effectiveness {
  readonly id: string;
  readonly machines: readonly Machine[];
  /** The pieces that make one order. Default: 1. */
  readonly pieces?: number;
  readonly pieceLength?: number;
  readonly elements?: readonly ManualElement[];
  /** Default: 1. */
  readonly rating?: number;
  /** A share such as 0.09. Default: 0. */
  readonly allowance?: number;
  /** The stages that feed it. If no stage names any, the stages follow each other in order. */
  readonly predecessors?: readonly string[];
  readonly row?: number;
}

/** Stages that every order passes through. All times are in one unit. */
export interface Plant {
  readonly stages: readonly Stage[];
  /** Default: `job`, which multiplies. */
  readonly allowanceBasis?: AllowanceBasis;
}

/** For each stage, the positions of the stages that feed it. */
export function feedersOf({stages}: Plant): number[][] {
  if (stages.every((stage) => !stage.predecessors?.length)) return stages.map((_, index) => (index ? [index - 1] : []));
  const indexOf = new Map(stages.map((stage, index) => [stage.id, index]));
  return stages.map((stage) => [...new Set(stage.predecessors)].flatMap((id) => indexOf.get(id) ?? []));
}
