// Marking a number: any reasonable rounding is right, and a known wrong number is named.
import {short} from "../common/format.js";
import {denoise, roundDown, roundTo} from "../common/numbers.js";
import {
  type Accepted,
  type Margin,
  type NumericKey,
  RIGHT,
  type Slip,
  type Step,
  unclear,
  type Verdict,
  wrong
} from "./model.js";
import {readNumber, type WrittenNumber} from "./read-answer.js";

/** `own(id, exact)` is an earlier step's number. A formula is tried on the exact ones and on the student's. */
export type Formula = number | ((own: (id: string, exact: number) => number) => number);

export interface NumberQuestion extends Pick<Step, "id" | "prompt" | "unit" | "hint"> {
  readonly value: Formula;
  /** The calculation, up to its equals sign. */
  readonly working: string;
  /** What the result means. */
  readonly remark?: string;
  /** The commonest first, since two may give the same number. */
  readonly slips?: readonly (readonly [slip: Slip, value: Formula, why: string])[];
  /** For a value that stands for a count: how it is made whole. An answer without decimals must be just that count. */
  readonly asCount?: {readonly round: (value: number) => number; readonly why: string};
  /** The share by which rounding on the way may move the answer. */
  readonly drift?: number;
}

const DRIFT = 0.0025;
const COARSEST_ROUNDING = 0.025;
const THREE_FIGURES = 100;
/** A wrong number further off than this factor is no slip, and nothing is built on it. */
const PLAUSIBLE = 100;

export function numberStep(question: NumberQuestion): Step {
  const {id, prompt, unit, hint, working, remark} = question;
  const [exact] = valuesOf(question.value);
  const key = short(exact, Math.max(2, 2 - Math.floor(Math.log10(Math.abs(exact) || 1))));
  return {
    id,
    prompt,
    form: "number",
    unit,
    hint,
    key,
    working: `${working} = ${key}${unit ? `\u00a0${unit}` : ""}.${remark ? ` ${remark}` : ""}`,
    get numeric() {
      return numericKey(question);
    },
    mark(answer, accepted) {
      const written = readNumber(answer);
      const mayBeRatio = unit === "%" && !answer.includes("%");
      const asPercentages = (mayBeRatio ? written : [])
        .filter(({value}) => value <= 1)
        .map(({value, decimals}) => ({value: denoise(100 * value), decimals: Math.max(0, decimals - 2)}));
      const verdicts = [...asPercentages, ...written].map((number) => judge(number, question, accepted));
      const right = verdicts.find(({status}) => status === "right");
      const verdict = verdicts.find(({slip}) => slip) ?? verdicts[0];
      if (right || !verdict) return right ?? unclear("Give one number, such as 12.5 or 12,5.");
      const offBy = (value: number): number => Math.abs(Math.log(value / exact));
      const [meant] = [...asPercentages, ...written].map(({value}) => value).sort((a, b) => offBy(a) - offBy(b));
      return offBy(meant) < Math.log(PLAUSIBLE) ? {...verdict, value: meant} : verdict;
    }
  };
}

function valuesOf(formula: Formula, accepted?: Accepted): number[] {
  if (typeof formula === "number") return [denoise(formula)];
  return [formula((_, exact) => exact), formula((id, exact) => accepted?.get(id) ?? exact)].map(denoise);
}

function judge({value, decimals}: WrittenNumber, question: NumberQuestion, accepted?: Accepted): Verdict {
  const {drift = DRIFT, slips = [], asCount} = question;
  const right = valuesOf(question.value, accepted);
  const isPrecise = Math.abs(value) * 10 ** decimals >= THREE_FIGURES;
  const isWithin = (target: number, share: number): boolean => Math.abs(value - target) <= share * Math.abs(target);
  const isRounding = (target: number): boolean =>
    roundTo(target, decimals) === value || (isPrecise && roundDown(target, decimals) === value);
  const isFair = (target: number): boolean => isRounding(target) && isWithin(target, COARSEST_ROUNDING);
  const isNear = (target: number): boolean => !Number.isInteger(target) && isWithin(target, drift);
  const slipThat = (matches: (target: number) => boolean): Verdict | undefined => {
    const found = slips.find(([, formula]) =>
      valuesOf(formula, accepted).some((v) => !right.includes(v) && matches(v))
    );
    return found && wrong(found[2], found[0]);
  };
  const tooCoarse = unclear("That is rounded too far to tell whether it is right. Keep another digit or two.");
  const missed = wrong(`${short(value)} is too ${value > right[0] ? "high" : "low"}.`);

  if (right.includes(value)) return {...RIGHT, value};
  if (asCount && decimals === 0) {
    if (right.map(asCount.round).includes(value)) return {...RIGHT, value};
    const slip = slipThat((target) => asCount.round(target) === value);
    if (right.some((target) => Math.abs(target - value) < 1)) return wrong(asCount.why, "count-rounded");
    return slip ?? slipThat(isFair) ?? missed;
  }
  if (right.some(isFair)) return !isPrecise && slipThat(isFair) ? tooCoarse : {...RIGHT, value};
  const slip = slipThat(isFair);
  if (slip) return slip;
  if (right.some(isNear)) return {...RIGHT, value};
  if (right.some(isRounding)) return tooCoarse;
  return slipThat(isNear) ?? missed;
}

/** Three significant figures always pass. No margin reaches a slip's number, or a whole number that is the wrong count. */
function numericKey({value: formula, drift = DRIFT, slips: named = [], asCount}: NumberQuestion): NumericKey {
  const [exact] = valuesOf(formula);
  const count = asCount?.round(exact) ?? exact;
  const miscount = [Math.floor(exact), Math.ceil(exact)].filter((whole) => asCount && whole !== count);
  const wrongs = [
    ...miscount.map((value) => ({slip: "count-rounded" as const, value, why: asCount?.why ?? ""})),
    ...named.flatMap(([slip, own, why]) => {
      const [value] = valuesOf(own);
      return [value, ...(asCount ? [asCount.round(value)] : [])].map((each) => ({slip, value: each, why}));
    })
  ].filter(
    ({value}, index, all) =>
      value !== exact && value !== count && all.findIndex((other) => other.value === value) === index
  );
  const margin = (value: number, others: readonly number[]): Margin => {
    const thirdFigure = Number.isInteger(value) ? 0 : 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2) / 2;
    const wanted = Number.isInteger(value) ? 0 : Math.max(drift * Math.abs(value), thirdFigure);
    return {value, tolerance: Math.min(wanted * 1.01, ...others.map((other) => Math.abs(other - value) * 0.49))};
  };
  const wrongValues = wrongs.map(({value}) => value);
  return {
    right: [...new Set([exact, count])].map((value) => margin(value, wrongValues)),
    slips: wrongs.map((slip) => ({...slip, ...margin(slip.value, [exact, count])}))
  };
}
