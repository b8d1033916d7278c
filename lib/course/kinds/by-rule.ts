// The steps of balancing by a rule: a station at a time on screen, or all the stations as one answer.
import {PRIORITY_WORDS} from "../../heuristics/explain.js";
import type {ExerciseRule} from "../givens.js";
import {RIGHT, type Step, unclear, wrong} from "../model.js";
import {readStations, readTaskIds} from "../read-answer.js";
import {asAnswers} from "./every-balance.js";
import {wholeBalanceIn} from "./line-parts.js";
import {type Filled, ruleBalances, type Setting} from "./next-station.js";
import {type StationStep, stationStep} from "./station-step.js";

const SMALL_PRINT: Partial<Record<ExerciseRule, string>> = {
  "kilbridge-wester": ", and within a column the longest. Each task stands in its earliest column",
  "most-followers": ", immediate or not",
  "fewest-followers": ", immediate or not"
};

export function ruleInWords(rule: ExerciseRule): string {
  return `Fill one station at a time. Of the ready tasks that fit, take the one with ${PRIORITY_WORDS[rule].best}${SMALL_PRINT[rule] ?? ""}. Close a station only when no ready task fits. Break ties as you like.`;
}

/** The steps asked, and the stations that later steps are about. */
export interface Worked {
  readonly steps: readonly Step[];
  readonly filled: Filled;
}

export interface RuleWork {
  /** A step for each station. Where the rule leaves a choice, later stations follow the answers. */
  stationByStation(answers: readonly string[]): Worked;
  /** One step for all of them, since a line for each would give away how many there are. */
  allAtOnce(answer?: string): Worked;
}

export function ruleWork(setting: Setting): RuleWork {
  const {line} = setting;
  // Marking goes over the earlier stations again with every answer.
  const known = new Map<string, StationStep>();
  const stepAfter = (filled: Filled): StationStep => {
    const step = known.get(JSON.stringify(filled)) ?? stationStep(setting, filled);
    known.set(JSON.stringify(filled), step);
    return step;
  };

  const stationByStation = (answers: readonly string[]): Worked => {
    const [steps, filled]: [Step[], (readonly string[])[]] = [[], []];
    while (filled.flat().length < line.tasks.length) {
      const {tasks, step} = stepAfter([...filled]).settle(answers[steps.length]);
      filled.push(tasks);
      steps.push(step);
    }
    return {steps, filled};
  };

  const key = stationByStation([]);
  const whole: Step = {
    id: "stations",
    prompt: "Which tasks go to each station? Put | between stations.",
    form: "stations",
    hint: key.steps[0].hint,
    key: key.filled.map((ids) => ids.join(" ")).join(" | "),
    working: key.steps.map(({working}) => working).join(" "),
    everyAnswer: () => asAnswers(ruleBalances(setting)),
    mark(answer) {
      const {objection, ids} = readTaskIds(line, answer);
      if (objection) return unclear(objection);
      // Each station is judged after the student's own earlier ones, so a slip at one does not spoil the rest.
      const stations = readStations(line, answer).map(({tasks}) => tasks);
      const verdicts = stations.map((tasks, index) => stepAfter(stations.slice(0, index)).mark(tasks.join(" ")));
      const first = verdicts.findIndex(({status}) => status !== "right");
      if (first < 0 && ids.length === line.tasks.length) return RIGHT;
      const fault = first < 0 ? wrong("Some tasks have no station.") : verdicts[first];
      const right = verdicts.filter(({status}) => status === "right").length;
      const asked = Math.max(stations.length + (ids.length < line.tasks.length ? 1 : 0), key.filled.length);
      return {...fault, message: `${first < 0 ? "" : `Station ${first + 1}: `}${fault.message}`, credit: right / asked};
    }
  };

  return {
    stationByStation,
    allAtOnce: (answer) => ({steps: [whole], filled: wholeBalanceIn(line, answer) ?? key.filled})
  };
}
