// What stands beside a study's table as a label and a value: who timed it, and the conventions of its analysis.
import {attempt} from "../../common/errors.js";
import {denoise} from "../../common/numbers.js";
import {type StudyOptions, studyConventions} from "../../study/options.js";
import {parseNumeral} from "../tables/numerals.js";
import {isYes, plainWords} from "../tables/words.js";

export interface StudyAbout {
  readonly title?: string;
  readonly observer?: string;
  readonly date?: string;
  readonly operator?: string;
}

export const ABOUT_LABELS = ["title", "observer", "date", "operator"] as const;

/** The label under which each option is written. */
export const OPTION_LABELS: Readonly<Record<keyof StudyOptions, string>> = {
  sigma: "sigma",
  k: "k",
  confidence: "confidence",
  accuracy: "accuracy",
  dropOutliers: "drop outliers",
  rating: "rating",
  allowance: "allowance",
  contingency: "contingency",
  allowanceBasis: "allowance basis"
};

const OTHER_LABELS = new Map([
  ["performance rating", "rating"],
  ["rating factor", "rating"],
  ["penyesuaian", "rating"],
  ["faktor penyesuaian", "rating"],
  ["allowances", "allowance"],
  ["kelonggaran", "allowance"],
  ["confidence level", "confidence"]
]);

/** The setting that a label and its value give, if they give a sound one. */
export function settingOf(label: string, cell: string): {about?: StudyAbout; options?: StudyOptions} | undefined {
  const words = plainWords(label).replace(/ %$/, "");
  const about = ABOUT_LABELS.find((name) => name === words);
  if (about) return {about: {[about]: cell}};
  const known = OTHER_LABELS.get(words) ?? words;
  const name = (Object.keys(OPTION_LABELS) as (keyof StudyOptions)[]).find((key) => OPTION_LABELS[key] === known);
  const value = name && optionValue(name, cell);
  if (!name || value === undefined) return undefined;
  const options = {[name]: value};
  return attempt(() => studyConventions(options)).value && {options};
}

function optionValue(name: keyof StudyOptions, cell: string): number | boolean | string | undefined {
  if (name === "dropOutliers") return isYes(cell);
  if (name === "allowanceBasis") return ["job", "day"].includes(cell) ? cell : undefined;
  const value = parseNumeral(cell.replace(/ ?%$/, ""))?.value;
  if (value === undefined || name === "sigma" || name === "k") return value;
  // An allowance of 1.15 could be a factor.
  if (name !== "rating" && value >= 1 && value < 2 && !cell.endsWith("%")) return undefined;
  return cell.endsWith("%") || value >= (name === "rating" ? 10 : 2) ? denoise(value / 100) : value;
}
