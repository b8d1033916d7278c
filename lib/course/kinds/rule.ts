import {capitalised, duration, short} from "../../common/format.js";
import {denoise, largest, smallest, sum} from "../../common/numbers.js";
import {METHOD_NAMES, PRIORITY_WORDS} from "../../heuristics/explain.js";
import {goalBetween} from "../../heuristics/moodie-young.js";
import {rankTasks} from "../../heuristics/priorities.js";
import {workContent} from "../../line/indicators.js";
import type {ExerciseRule, RuleGivens} from "../givens.js";
import type {Exercise, Step} from "../model.js";
import {numberStep} from "../number-step.js";
import {efficiencyStep, fewestStationsStep, taskTable, timesOf} from "./line-parts.js";
import {type StationStep, stationStep} from "./station-step.js";

const SMALL_PRINT: Partial<Record<ExerciseRule, string>> = {
  "kilbridge-wester": ", and within a column the longest. Each task stands in its earliest column",
  "most-followers": ", immediate or not",
  "fewest-followers": ", immediate or not"
};

/** A rule's name as exercises use it. They fill stations only, which is the first phase of Moodie–Young. */
export function ruleName(rule: ExerciseRule): string {
  return `${METHOD_NAMES[rule]}${rule === "moodie-young" ? ", phase 1" : ""}`;
}

export function ruleExercise(givens: RuleGivens): Exercise {
  const {line, cycleTime, rule, showsPriorities} = givens;
  const {name, best} = PRIORITY_WORDS[rule];
  const values = new Map(rankTasks(line, {method: rule, columns: "earliest"}).map(({id, priority}) => [id, priority]));
  const title = capitalised(name);
  // Marking goes over the earlier stations again with every answer.
  const known = new Map<string, StationStep>();
  const stepAfter = (filled: readonly (readonly string[])[]): StationStep => {
    const step = known.get(JSON.stringify(filled)) ?? stationStep(givens, filled);
    known.set(JSON.stringify(filled), step);
    return step;
  };
  return {
    statement: [
      `Balance this line for a cycle time of ${duration(cycleTime, line.unit)}. The rule: ${ruleName(rule)}.`,
      `Fill one station at a time. Of the ready tasks that fit, take the one with ${best}${SMALL_PRINT[rule] ?? ""}. Close a station only when no ready task fits. Break ties as you like.`
    ],
    tables: [taskTable(line, showsPriorities && name !== "time" ? {title, values} : undefined)],
    line,
    cycleTime,
    steps(answers = []) {
      const steps = [fewestStationsStep(workContent(line), cycleTime)];
      const filled: (readonly string[])[] = [];
      while (filled.flat().length < line.tasks.length) {
        const step = stepAfter([...filled]);
        filled.push(step.settle(answers[steps.length]));
        steps.push(step);
      }
      const loads = filled.map((ids) => denoise(sum(timesOf(line, ids))));
      return [
        ...steps,
        efficiencyStep(loads, cycleTime),
        ...(rule === "moodie-young" ? [goalStep(loads, line.unit)] : [])
      ];
    }
  };
}

export function goalStep(loads: readonly number[], unit?: string): Step {
  const [busiest, lightest] = [largest(loads), smallest(loads)];
  return numberStep({
    id: "goal",
    prompt: "What is GOAL, with which phase 2 would begin?",
    unit,
    hint: "How much work would have to move for the busiest station and the lightest to be equal?",
    value: goalBetween(busiest, lightest),
    working: `(${short(busiest)} − ${short(lightest)}) ÷ 2`,
    slips: [
      ["gap-not-halved", busiest - lightest, "Moving the whole gap would only make the two stations change places."]
    ]
  });
}
