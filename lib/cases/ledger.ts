import {denoise} from "../common/numbers.js";

export const VERDICTS = ["matches", "rounding", "differs", "not derivable", "fitted"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** A number as a paper prints it. */
export interface PrintedFigure {
  readonly id: string;
  /** The table or section. */
  readonly where: string;
  readonly description: string;
  /** Text, because its trailing zeros state the precision. */
  readonly printed: string;
}

/** Our own value for a printed figure, with what is known about a gap. It holds no verdict. */
export interface Recomputation {
  /** `null` when the paper lacks the inputs. */
  readonly value: number | null;
  /** A gap that rounding in the paper's own working explains. */
  readonly tolerance?: {readonly within: number; readonly reason: string};
  /** An input was fitted to this figure, so agreement confirms nothing. */
  readonly fitted?: boolean;
  /** The likely cause of a difference, the missing input, or the convention used. */
  readonly note?: string;
}

export interface Figure extends Omit<PrintedFigure, "printed"> {
  readonly printed: number;
  /** The decimals that the paper prints. */
  readonly decimals: number;
  readonly recomputed: number | null;
  readonly verdict: Verdict;
  readonly note?: string;
}

/** Recomputations by figure id. A bare number is a value with nothing to explain. */
export type Recomputations = Iterable<readonly [id: string, ours: number | Recomputation]>;

/** Sets each printed figure beside ours. A figure that was not recomputed, or a gap with no note, is an error. */
export function buildLedger(printed: readonly PrintedFigure[], recomputations: Recomputations): Figure[] {
  const byId = new Map(recomputations);
  return printed.map((figure) => {
    const ours = byId.get(figure.id);
    if (ours === undefined) throw new Error(`The printed figure ${figure.id} has no recomputation.`);
    return judgeFigure(figure, typeof ours === "number" ? {value: ours} : ours);
  });
}

export function judgeFigure(figure: PrintedFigure, ours: Recomputation): Figure {
  const printed = Number(figure.printed);
  const decimals = figure.printed.split(".")[1]?.length ?? 0;
  const verdict = verdictOf(printed, decimals, ours);
  const notes = [verdict === "rounding" && toleranceNote(ours), ours.note].filter(Boolean);
  if (notes.length === 0 && verdict !== "matches")
    throw new Error(`Figure ${figure.id} (printed ${printed}, ours ${ours.value}) is "${verdict}" and needs a note.`);
  const note = notes.length > 0 ? {note: notes.join(" ")} : {};
  return {...figure, printed, decimals, recomputed: ours.value, verdict, ...note};
}

function verdictOf(printed: number, decimals: number, {value, tolerance, fitted}: Recomputation): Verdict {
  if (value === null) return "not derivable";
  // The slack absorbs floating-point noise when a value lies exactly on a rounding boundary.
  const gap = Math.abs(value - printed) - Math.abs(printed) * 1e-12;
  const matches = gap <= 0.5 * 10 ** -decimals;
  if (!matches && !(gap <= (tolerance?.within ?? 0))) return "differs";
  if (fitted) return "fitted";
  return matches ? "matches" : "rounding";
}

function toleranceNote({tolerance}: Recomputation): string | undefined {
  return tolerance && `Within ${denoise(Number(tolerance.within.toPrecision(2)))}: ${tolerance.reason}.`;
}

export function countVerdicts(figures: readonly Figure[]): Record<Verdict, number> {
  const counts = {matches: 0, rounding: 0, differs: 0, "not derivable": 0, fitted: 0};
  for (const {verdict} of figures) counts[verdict]++;
  return counts;
}
