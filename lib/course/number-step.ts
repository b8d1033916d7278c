// Marking a number: any reasonable rounding is right, and a known wrong number is named.
import {short} from "../common/format.js";
import {denoise, roundDown, roundTo} from "../common/numbers.js";
import {type Accepted, RIGHT, type Slip, type Step, unclear, type Verdict, wrong} from "./model.js";
import {readNumber, type WrittenNumber} from "./read-answer.js";

/** `own(id, exact)` is an earlier step's number. A formula is tried on the exact ones and on the student's. */
type Formula = number | ((own: (id: string, exact: number) => number) => number);

export interface NumberQuestion extends Pick<Step, "id" | "prompt" | "unit" | "hint"> {
  readonly value: Formula;
  /** The calculation, up to its equals sign. */
  readonly working: string;
  /** What the result means. */
  readonly remark?: string;
  /** The commonest first, since two may give the same number. */
  readonly slips?: readonly (readonly [slip: Slip, value: Formula, why: string])[];
  /** Other right answers, such as a count rounded up. */
  readonly alsoRight?: readonly number[];
  /** The share by which rounding on the way may move the answer. */
  readonly drift?: number;
}

const DRIFT = 0.0025;
const COARSEST_ROUNDING = 0.025;
const THREE_FIGURES = 100;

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
    mark(answer, accepted) {
      const written = readNumber(answer);
      const mayBeRatio = unit === "%" && !answer.includes("%");
      const asPercentages = (mayBeRatio ? written : [])
        .filter(({value}) => value <= 1)
        .map(({value, decimals}) => ({value: denoise(100 * value), decimals: Math.max(0, decimals - 2)}));
      const verdicts = [...asPercentages, ...written].map((number) => judge(number, question, accepted));
      return (
        verdicts.find(({status}) => status === "right") ??
        verdicts.find(({slip}) => slip) ??
        verdicts[0] ??
        unclear("Give one number, such as 12.5 or 12,5.")
      );
    }
  };
}

function valuesOf(formula: Formula, accepted?: Accepted): number[] {
  if (typeof formula === "number") return [denoise(formula)];
  return [formula((_, exact) => exact), formula((id, exact) => accepted?.get(id) ?? exact)].map(denoise);
}

function judge({value, decimals}: WrittenNumber, question: NumberQuestion, accepted?: Accepted): Verdict {
  const {drift = DRIFT, slips = [], alsoRight = []} = question;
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

  if ([...right, ...alsoRight].includes(value)) return {...RIGHT, value};
  if (right.some(isFair)) return !isPrecise && slipThat(isFair) ? tooCoarse : {...RIGHT, value};
  const slip = slipThat(isFair);
  if (slip) return slip;
  if (right.some(isNear)) return {...RIGHT, value};
  if (right.some(isRounding)) return tooCoarse;
  return slipThat(isNear) ?? wrong(`${short(value)} is too ${value > right[0] ? "high" : "low"}.`);
}
