import type {Problem} from "../common/errors.js";
import {short} from "../common/format.js";
import {LIMITS} from "../common/limits.js";
import {locateElement, type Study, type StudyElement, takenReadings} from "./model.js";

/** Everything that keeps a study from being analysed. Empty when it is sound. */
export function validateStudy({elements}: Study): Problem[] {
  if (elements.length === 0)
    return [{code: "no-elements", message: "The study has no elements. Add a row of readings for each."}];
  if (elements.length > LIMITS.tasks) {
    const message = `The study has ${short(elements.length)} elements, more than ${short(LIMITS.tasks)}. Split it.`;
    return [{code: "too-large", message}];
  }
  const seen = new Set<string>();
  return elements.flatMap((element) => {
    const faults = faultsOf(element);
    if (element.id && seen.has(element.id))
      faults.push(["duplicate-id", "is listed twice. Rename one, or join their readings."]);
    seen.add(element.id);
    return faults.map(([code, text]) => elementProblem(element, code, text));
  });
}

/** `text` continues the sentence that starts with the element's row and id. */
function elementProblem(element: StudyElement, code: string, text: string): Problem {
  return {code, message: `${locateElement(element)} ${text}`, row: element.row, tasks: [element.id]};
}

const LONGEST_READING = 1e12;

function faultsOf(element: StudyElement): [code: string, text: string][] {
  const {id, readings, ratings = [], subgroupSize = 2, struck = [], isMean, frequency = 1} = element;
  const faults: [string, string][] = [];
  const taken = takenReadings(readings).length;
  if (id === "") faults.push(["missing-id", "has no id. Give it a short label."]);
  if (taken === 0)
    faults.push([
      "no-readings",
      struck.length > 0
        ? "has every reading struck out. Restore one, or time it again."
        : "has no readings. Time it, or remove it."
    ]);
  if (taken > LIMITS.readings)
    faults.push(["too-large", `has ${short(taken)} readings, more than ${short(LIMITS.readings)}. Keep fewer.`]);
  const cycle = readings.findIndex((reading) => reading !== null && !(reading >= 0 && reading < LONGEST_READING));
  if (cycle >= 0)
    faults.push([
      "bad-reading",
      `has the reading ${readings[cycle]} in cycle ${cycle + 1}, which is no duration. Correct it, or leave it blank.`
    ]);
  if (!(Number.isFinite(frequency) && frequency > 0))
    faults.push(["bad-frequency", `occurs ${frequency} times a unit. Give a number greater than 0.`]);
  const rating = ratings.find((each) => each !== null && !(each > 0 && each <= 3));
  if (rating !== undefined)
    faults.push(["bad-rating", `has a reading rated ${rating}. Give a factor of at most 3, such as 1.1 for 110 %.`]);
  if (ratings.slice(readings.length).some((each) => each !== null))
    faults.push(["bad-rating", "has more ratings than readings. Give one rating for each reading."]);
  if (!(Number.isInteger(subgroupSize) && subgroupSize >= 2 && subgroupSize <= LIMITS.readings))
    faults.push([
      "bad-subgroups",
      `has subgroups of ${subgroupSize}. Give a whole number from 2 to ${short(LIMITS.readings)}.`
    ]);
  if (isMean && taken > 1)
    faults.push(["bad-mean", "is given as a mean but has several readings. Give one or the other."]);
  if (struck.some(({cycle}) => (readings[cycle] ?? null) !== null))
    faults.push(["bad-struck", "has a struck reading that still stands among its readings. Put null in its place."]);
  return faults;
}
