// Sets each figure that a paper prints beside our own value for it.
import {listed} from "../common/format.js";
import {type InferredInput, inferredInputsOf} from "./inferred.js";
import {judgeGap, type Tolerance, VERDICTS, type Verdict} from "./verdict.js";

export {VERDICTS, type Verdict};

/** A number as a paper prints it. */
export interface PrintedFigure {
  /** Its id in `taktbook reproduce --json`, which never changes. */
  readonly id: string;
  /** What code and pages call it, where the id says nothing to a reader. */
  readonly name?: string;
  /** The table or section. */
  readonly where: string;
  readonly description: string;
  /** Text, because its trailing zeros state the precision. */
  readonly printed: string;
  /** The paper does not print this number: we counted it in the paper's tables. */
  readonly tally?: boolean;
  /** The name of the figure that this one prints a second time. */
  readonly repeats?: string;
}

/** Our own value for a printed figure, with what is known about a gap. It holds no verdict. */
export interface Recomputation {
  /** `null` when our copy of the paper lacks the inputs. */
  readonly value: number | null;
  readonly tolerance?: Tolerance;
  /** What our copy lacks for an exact value. A figure that does not agree is then not derivable, and blames no one. */
  readonly lacking?: string;
  /** One of the case's causes. It is used only if the figure turns out to differ. */
  readonly cause?: string;
  /** What is special to this figure: the evidence, the missing input, or the convention used. */
  readonly note?: string;
}

export interface Figure extends Omit<PrintedFigure, "printed" | "name" | "repeats"> {
  readonly name: string;
  readonly printed: number;
  /** The decimals that the paper prints. */
  readonly decimals: number;
  readonly recomputed: number | null;
  readonly verdict: Verdict;
  /** False for a tally and for a repeat, which no total includes. */
  readonly counted: boolean;
  /** The id of the figure that this one prints a second time. */
  readonly repeats?: string;
  /** Why it differs. Figures with the same cause are one finding. */
  readonly cause?: string;
  /** The inputs that we inferred from this very figure. */
  readonly fittedInputs?: readonly string[];
  /** The inputs behind our value that we inferred from other evidence. */
  readonly inferredInputs?: readonly string[];
  readonly note?: string;
}

/** Recomputations by figure name. A bare number is a value with nothing to explain. */
export type Recomputations = Iterable<readonly [name: string, ours: number | Recomputation]>;

/** Judges every printed figure. One that was not recomputed, or a gap that nothing explains, is an error. */
export function buildLedger(
  printed: readonly PrintedFigure[],
  recomputations: Recomputations,
  inferred: readonly InferredInput[] = []
): Figure[] {
  const byName = new Map(recomputations);
  const ids = new Map(printed.map(({id, name = id}) => [name, id]));
  return printed.map((figure) => {
    const name = figure.name ?? figure.id;
    const ours = byName.get(name);
    if (ours === undefined) throw new Error(`The printed figure ${name} has no recomputation.`);
    const repeats = figure.repeats && ids.get(figure.repeats);
    if (figure.repeats && !repeats) throw new Error(`Figure ${name} repeats ${figure.repeats}, which is no figure.`);
    return judgeFigure({...figure, repeats}, typeof ours === "number" ? {value: ours} : ours, inferred);
  });
}

export function judgeFigure(
  figure: PrintedFigure,
  ours: Recomputation,
  inferred: readonly InferredInput[] = []
): Figure {
  const {id, name = id, where, description, tally, repeats} = figure;
  const printed = Number(figure.printed);
  const decimals = figure.printed.split(".")[1]?.length ?? 0;
  const judged = judgeGap(printed, decimals, ours.value, ours.tolerance);
  const gap: typeof judged =
    judged.verdict === "differs" && ours.lacking
      ? {verdict: "not derivable", reason: `Our copy lacks ${ours.lacking}.`}
      : judged;
  const {fitted, used} = inferredInputsOf(name, inferred);
  const agrees = gap.verdict === "matches" || gap.verdict === "rounding";
  const verdict = agrees && fitted.length > 0 ? "fitted" : gap.verdict;
  const cause = verdict === "differs" ? ours.cause : undefined;
  const fit = verdict === "fitted" && `We inferred ${listed(fitted)} from this figure, so it confirms nothing.`;
  const note = [gap.reason, fit, ours.note].filter(Boolean).join(" ");
  if (!note && !cause && verdict !== "matches")
    throw new Error(
      `Figure ${name} (printed ${printed}, ours ${ours.value}) is "${verdict}" and needs an explanation.`
    );
  return {
    ...{id, name, where, description, printed, decimals, recomputed: ours.value, verdict},
    counted: !tally && !repeats,
    ...(tally && {tally}),
    ...(repeats && {repeats}),
    ...(cause && {cause}),
    ...(fitted.length > 0 && {fittedInputs: fitted}),
    ...(used.length > 0 && {inferredInputs: used}),
    ...(note && {note})
  };
}

/** How many figures have each verdict. Tallies and repeats are left out. */
export function countVerdicts(figures: readonly Figure[]): Record<Verdict, number> {
  const counts = {matches: 0, rounding: 0, differs: 0, "not derivable": 0, fitted: 0};
  for (const {verdict, counted} of figures) if (counted) counts[verdict]++;
  return counts;
}

/** All that the ledger has to say about a figure besides its verdict, in sentences. It may be empty. */
export function remarksOn({cause, note, inferredInputs, tally, repeats}: Figure): string {
  const remarks = [
    cause && `Cause: ${cause}.`,
    note,
    inferredInputs && `Ours uses ${listed(inferredInputs)}, which we inferred.`,
    tally && "This is our own tally, so it is not counted.",
    repeats && "This repeats another figure, so it is not counted."
  ];
  return remarks.filter(Boolean).join(" ");
}
