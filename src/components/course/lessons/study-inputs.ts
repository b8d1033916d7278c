// Lesson 2's inputs. A grade or a level chosen from a table moves the rating or the allowance with it.
import {capitalised, fixed, short} from "../../../lib/common/format.js";
import {roundTo} from "../../../lib/common/numbers.js";
import {allowanceRange, GUIDE_FACTORS, READINGS} from "../../../lib/course/lessons/standard-time.js";
import {rangeOf} from "../../../lib/study/allowance-guide.js";
import {RATING_FACTORS, type RatingFactor, WESTINGHOUSE, westinghouseRating} from "../../../lib/study/rating.js";
import {type ChoiceField, type Fields, named} from "../../ui/fields.js";
import {type Inputs, pageInputs, type Values} from "../../ui/inputs.js";
import {whole} from "../lesson-inputs.js";

export const READING_SCALE = [18, 48] as const;
export const READING_NAMES = READINGS.map((_, index) => `reading${index + 1}`);
export const FACTOR_NAMES = GUIDE_FACTORS.map((_, index) => `factor${index + 1}`);

const GRADES: Readonly<Record<RatingFactor, string>> = {skill: "C1", effort: "C2", conditions: "C", consistency: "D"};
const LEVELS: Readonly<Record<string, RegExp>> = {
  Effort: /^Very light/,
  Posture: /^Standing on both/,
  "Eye strain": /^Almost/,
  Temperature: /^Normal/
};

export const gradesIn = (values: Values): Record<RatingFactor, string> =>
  named(RATING_FACTORS.map((factor) => [factor, String(values[factor])]));
export const levelsIn = (values: Values): number[] => FACTOR_NAMES.map((name) => Number(values[name]));

function gradeField(factor: RatingFactor): ChoiceField {
  const options = WESTINGHOUSE[factor].map(({code, name, adjustment}) => [
    code,
    `${code} ${name}: ${adjustment > 0 ? "+" : ""}${fixed(adjustment)}`
  ]);
  return {label: capitalised(factor), initial: GRADES[factor], options: Object.fromEntries(options)};
}

function levelField({name, levels}: (typeof GUIDE_FACTORS)[number]): ChoiceField {
  const options = levels.map((level, index) => {
    const [from, to] = rangeOf(level);
    return [
      `${index}`,
      `${level.name} (${short(from)}${to === null ? " or more" : to > from ? `–${short(to)}` : ""} %)`
    ];
  });
  const initial = Math.max(
    0,
    levels.findIndex((level) => LEVELS[name]?.test(level.name))
  );
  return {label: name, initial: `${initial}`, options: Object.fromEntries(options)};
}

export function studyInputs(): Inputs {
  const levels = GUIDE_FACTORS.map(levelField);
  const ratingOf = (values: Values): number => roundTo(100 * westinghouseRating(gradesIn(values)), 0);
  const fields: Fields = {
    ...named(
      READINGS.map((reading, index) => [
        READING_NAMES[index],
        whole(`Reading ${index + 1}`, reading, ...READING_SCALE, "s")
      ])
    ),
    ...named(RATING_FACTORS.map((factor) => [factor, gradeField(factor)])),
    ...named(levels.map((field, index) => [FACTOR_NAMES[index], field])),
    tiredness: whole("Slower on the last visit by", 0, 0, 6, "s"),
    rating: whole("Rating", ratingOf(GRADES), 50, 140, "%"),
    allowance: {
      label: "Allowance",
      initial: allowanceRange(levels.map(({initial}) => Number(initial))).least,
      min: 0,
      max: 90,
      step: 0.5,
      unit: "%"
    }
  };
  return pageInputs(fields, {
    inAddress: false,
    follow: (changes, values) => ({
      ...(RATING_FACTORS.some((factor) => factor in changes) && {rating: ratingOf(values)}),
      ...(FACTOR_NAMES.some((name) => name in changes) && {allowance: allowanceRange(levelsIn(values)).least})
    })
  });
}
