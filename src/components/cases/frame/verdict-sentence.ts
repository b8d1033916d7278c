import {countVerdicts, type Figure, VERDICTS, type Verdict} from "../../../lib/cases/ledger.js";
import {count, listed, short} from "../../../lib/common/format.js";

const PHRASES: Readonly<Record<Verdict, readonly [one: string, several: string]>> = {
  matches: ["matches ours", "match ours"],
  rounding: ["agrees within rounding", "agree within rounding"],
  differs: ["differs", "differ"],
  "not derivable": ["cannot be checked", "cannot be checked"],
  fitted: ["was used to infer an input", "were used to infer an input"]
};

/** Whether the paper agrees in one step, with the verdict that sets the line's tone. */
export function verdictSentence(figures: readonly Figure[]): {text: string; tone: Verdict} {
  const counted = figures.filter((figure) => figure.counted);
  // A step may quote nothing but repeats, and must still say how they stand.
  const judged = counted.length > 0 ? counted : figures.map((figure) => ({...figure, counted: true}));
  const counts = countVerdicts(judged);
  const present = VERDICTS.filter((verdict) => counts[verdict] > 0);
  const causes = new Set(judged.flatMap(({cause}) => cause ?? [])).size;
  const phrase = (verdict: Verdict): string =>
    PHRASES[verdict][counts[verdict] === 1 ? 0 : 1] +
    (verdict === "differs" && counts.differs > 1 && causes > 0 ? ` (${count(causes, "cause")})` : "");
  const all =
    ["The paper's figure", "Both of the paper's figures"][judged.length - 1] ??
    `All ${short(judged.length)} of the paper's figures`;
  const text =
    present.length === 1
      ? `${all} ${phrase(present[0])}.`
      : `Of the paper's ${short(judged.length)} figures, ${listed(present.map((verdict) => `${short(counts[verdict])} ${phrase(verdict)}`))}.`;
  const tone = (["differs", "not derivable", "fitted", "rounding"] as const).find((verdict) => counts[verdict] > 0);
  return {text, tone: tone ?? "matches"};
}
