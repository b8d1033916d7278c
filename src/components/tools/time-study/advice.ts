// What a study comes to, and what it still needs, in words.
import {html} from "htl";
import {count, listed, short} from "../../../lib/common/format.js";
import {largest, smallest} from "../../../lib/common/numbers.js";
import {convertTime, unitNamed} from "../../../lib/io/tables/time.js";
import type {Concern, ElementResult, StudyResult} from "../../../lib/study/analyse.js";
import {timeFormat} from "../../charts/study/time-format.js";
import type {StudyValues} from "./settings.js";

/** With fewer readings than this, N′ is too unsteady to tell an observer to stop. */
const FEWEST_TO_ADVISE = 3;
const MOST_NAMED = 4;

export function timeText(time: number, {timePerUnit, unit = ""}: Pick<StudyResult, "timePerUnit" | "unit">): string {
  return `${timeFormat({mean: timePerUnit})(time)}\u00a0${unit}`.trim();
}

/** How many units one operator makes in an hour at this time a unit, if the study's unit is known. */
export function hourlyText(time: number, {unit = ""}: StudyResult): string | undefined {
  const known = unitNamed(unit);
  const rate = known && time > 0 ? convertTime(1, "h", known) / time : undefined;
  return rate === undefined ? rate : short(rate, rate < 10 ? 2 : 1);
}

export function whoAndWhen({observer, operator, date}: StudyValues): string {
  return Object.entries({Observer: observer, Operator: operator, "Date of the study": date})
    .flatMap(([label, text]) => (text.trim() ? `${label}: ${text.trim()}.` : []))
    .join(" ");
}

/** The least and the greatest of some shares: "95 % to 110 %", or "12 %" if all are equal. */
export function spanText(shares: readonly number[]): string {
  return [...new Set([smallest(shares), largest(shares)].map((share) => `${short(100 * share, 1)}\u00a0%`))].join(
    " to "
  );
}

export function concernText(concern: Concern, {outliers, moreReadings}: ElementResult): string {
  return {
    outliers: count(outliers.length, "outlier"),
    "uneven-subgroups": "a subgroup is off",
    "too-few-readings": `take ${short(moreReadings)} more`,
    "not-normal": "not normal"
  }[concern];
}

export function answerSentence(study: StudyResult): Node {
  const {elements, timePerUnit} = study;
  const nameOf = ({id, name = id}: ElementResult): string => name;
  const lacking = elements.filter(({moreReadings}) => moreReadings > 0).sort((a, b) => b.moreReadings - a.moreReadings);
  const uneven = elements.filter(
    ({concerns}) => concerns.includes("outliers") || concerns.includes("uneven-subgroups")
  );
  const hourly = hourlyText(timePerUnit, study);
  const manual = elements.filter(({machinePaced}) => !machinePaced);
  const sentences = [
    !study.unit && "The readings have no unit. Choose one to get the output an hour.",
    manual.length > 0 &&
      manual.every(({allowance, contingency}) => allowance + contingency === 0) &&
      "It includes no allowance for rest or delays.",
    lacking.length > 0 &&
      `More readings are needed for ${listed(
        lacking.map((each) => `${nameOf(each)} (${short(each.moreReadings)})`),
        MOST_NAMED
      )}.`,
    lacking.length === 0 && !elements.some(({isMean}) => isMean) && "Every element has enough readings.",
    uneven.length > 0 && `Look into what lies outside the control limits in ${listed(uneven.map(nameOf), MOST_NAMED)}.`
  ];
  return html.fragment`One unit takes a standard time of <strong>${timeText(timePerUnit, study)}</strong>${hourly ? `, so one operator makes ${hourly} an hour` : ""}. ${sentences.filter(Boolean).join(" ")}`;
}

/** For the stopwatch: the readings that each element still needs, or `undefined` where it is too early to say. */
export function readingsToGo(result?: StudyResult): (number | undefined)[] {
  return (result?.elements ?? []).map(({count: taken, moreReadings}) =>
    taken < FEWEST_TO_ADVISE ? undefined : moreReadings
  );
}
