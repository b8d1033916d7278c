import {largest, roundTo} from "../common/numbers.js";
import type {Line} from "../line/model.js";
import type {StudyResult} from "./analyse.js";

const SIGNIFICANT_DIGITS = 5;

/**
 * The times a unit as the tasks of a line, all rounded to the fifth digit of the longest: no stopwatch knows more.
 * The deviation grows with the time, so each task varies as much in proportion as its readings did.
 * A study records no precedence, so the tasks have none, unless `inSequence` makes each follow the one before.
 */
export function lineFromStudy({elements, unit}: StudyResult, {inSequence = false} = {}): Line {
  const longest = largest(elements.map(({timePerUnit}) => timePerUnit)) || 1;
  const decimals = Math.max(0, SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(longest)));
  const tasks = elements.map(({id, name, timePerUnit, mean, sd}, index) => ({
    id,
    name,
    time: roundTo(timePerUnit, decimals),
    predecessors: inSequence && index > 0 ? [elements[index - 1].id] : [],
    ...(sd !== null && mean > 0 && {sd: roundTo((sd * timePerUnit) / mean, decimals)})
  }));
  return {tasks, unit};
}
