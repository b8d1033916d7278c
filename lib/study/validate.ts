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

function faultsOf({id, readings, frequency = 1}: StudyElement): [code: string, text: string][] {
  const faults: [string, string][] = [];
  const taken = takenReadings(readings).length;
  if (id === "") faults.push(["missing-id", "has no id. Give it a short label."]);
  if (taken === 0) faults.push(["no-readings", "has no readings. Time it, or remove it."]);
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
  return faults;
}
