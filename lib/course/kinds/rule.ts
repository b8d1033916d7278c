import {capitalised, duration, short} from "../../common/format.js";
import {largest, smallest} from "../../common/numbers.js";
import {METHOD_NAMES, PRIORITY_WORDS} from "../../heuristics/explain.js";
import {goalBetween} from "../../heuristics/moodie-young.js";
import {rankTasks} from "../../heuristics/priorities.js";
import {workContent} from "../../line/indicators.js";
import type {ExerciseRule, RuleGivens} from "../givens.js";
import type {Exercise, Step} from "../model.js";
import {numberStep} from "../number-step.js";
import {ruleInWords, ruleWork, type Worked} from "./by-rule.js";
import {efficiencyStep, fewestStationsStep, loadsOf, taskTable} from "./line-parts.js";

/** A rule's name as exercises use it. They fill stations only, which is the first phase of Moodie–Young. */
export function ruleName(rule: ExerciseRule): string {
  return `${METHOD_NAMES[rule]}${rule === "moodie-young" ? ", phase 1" : ""}`;
}

export function ruleExercise(givens: RuleGivens): Exercise {
  const {line, cycleTime, rule, showsPriorities} = givens;
  const {name} = PRIORITY_WORDS[rule];
  const values = new Map(rankTasks(line, {method: rule, columns: "earliest"}).map(({id, priority}) => [id, priority]));
  const work = ruleWork(givens);
  const around = ({steps, filled}: Worked): Step[] => {
    const loads = loadsOf(line, filled);
    return [
      fewestStationsStep(workContent(line), cycleTime),
      ...steps,
      efficiencyStep(loads, cycleTime),
      ...(rule === "moodie-young" ? [goalStep(loads, line.unit)] : [])
    ];
  };
  return {
    statement: [
      `Balance this line for a cycle time of ${duration(cycleTime, line.unit)}. The rule: ${ruleName(rule)}.`,
      ruleInWords(rule)
    ],
    tables: [taskTable(line, showsPriorities && name !== "time" ? {title: capitalised(name), values} : undefined)],
    line,
    cycleTime,
    steps: (answers = []) => around(work.stationByStation(answers.slice(1))),
    parts: (answers = []) => around(work.allAtOnce(answers[1]))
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
