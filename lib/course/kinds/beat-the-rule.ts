import {count, duration, listed, short} from "../../common/format.js";
import {applyRule, type RuleResult} from "../../heuristics/apply-rule.js";
import {checkBalance} from "../../line/check.js";
import {indexLine} from "../../line/indexed-line.js";
import {measureBalance, minimumStations, workContent} from "../../line/indicators.js";
import type {Line} from "../../line/model.js";
import type {BeatGivens, ExerciseRule} from "../givens.js";
import {type Exercise, RIGHT, type Slip, type Step, unclear, type Verdict, wrong} from "../model.js";
import {numberStep} from "../number-step.js";
import {readStations, readTaskIds} from "../read-answer.js";
import {asAnswers, feasibleBalances} from "./every-balance.js";
import {fewestStationsStep, taskTable, written} from "./line-parts.js";
import {fillingRule} from "./next-station.js";
import {ruleName} from "./rule.js";

const SLIPS: Readonly<Record<string, Slip>> = {precedence: "not-ready", "cycle-time": "overloaded"};

/** The rule's balance with every convention spelt out, so that no change of a default can alter an exercise. */
export function byRule(
  line: Line,
  cycleTime: number,
  rule: ExerciseRule,
  onMisfit: "skip" | "close" = "skip"
): RuleResult {
  return applyRule(line, {cycleTime}, {method: fillingRule(rule), onMisfit, columns: "earliest", tieBreak: "longest"});
}

export function beatTheRuleExercise(givens: BeatGivens): Exercise {
  const {line, cycleTime, rule} = givens;
  const {stations} = byRule(line, cycleTime, rule);
  const most = stations.length - 1;
  const work = workContent(line);
  const steps = [
    fewestStationsStep(work, cycleTime),
    idleBudgetStep(line, cycleTime, minimumStations(work, cycleTime)),
    betterBalanceStep(givens, most)
  ];
  return {
    statement: [
      `At a cycle time of ${duration(cycleTime, line.unit)}, a rule (${ruleName(rule)}, with ties to the longer task) needs the ${stations.length} stations shown. A balance with fewer exists. Find one, by any means.`
    ],
    tables: [
      taskTable(line),
      {
        label: "The rule's balance",
        header: ["Station", "Tasks", "Load"],
        rows: stations.map(({tasks, load}, index) => [`S${index + 1}`, tasks.join(", "), load])
      }
    ],
    line,
    cycleTime,
    steps: () => steps
  };
}

export function idleBudgetStep(line: Line, cycleTime: number, stations: number): Step {
  const work = workContent(line);
  return numberStep({
    id: "budget",
    prompt: "How much idle time in all would a balance with that minimum number of stations have?",
    unit: line.unit,
    hint: "Compare the time that those stations offer with the work that they must hold.",
    value: (own) => own("fewest", stations) * cycleTime - work,
    working: `${stations} × ${short(cycleTime)} − ${short(work)}`,
    remark: "A start that wastes more than this cannot reach so few stations."
  });
}

function betterBalanceStep({line, cycleTime, better}: BeatGivens, most: number): Step {
  const loads = measureBalance(line, better).stations.map(({load}) => short(load));
  return {
    id: "balance",
    prompt: "Give a balance with fewer stations than the rule's. Put | between stations.",
    form: "stations",
    hint: `Give up a start as soon as it wastes more idle time than the whole line can afford. One solution opens with ${listed(better[0].tasks)}.`,
    key: written(better),
    working: `${written(better)} has loads of ${listed(loads)}, and keeps every precedence. Any other feasible balance with at most ${count(most, "station")} is right too.`,
    rightIf: `Any feasible balance with at most ${count(most, "station")}`,
    everyAnswer: () => asAnswers(feasibleBalances(line, cycleTime, most)),
    mark: (answer) => faultOfBalance(line, answer, most, cycleTime) ?? RIGHT
  };
}

/** What keeps an answer from being a feasible balance with at most so many stations. */
export function faultOfBalance(line: Line, answer: string, most: number, cycleTime?: number): Verdict | undefined {
  const {objection} = readTaskIds(line, answer);
  if (objection) return unclear(objection);
  // The order in which a station's tasks are written is no part of the answer.
  const inOrder = indexLine(line).order.map((task) => line.tasks[task].id);
  const balance = readStations(line, answer).map(({tasks}) => ({tasks: inOrder.filter((id) => tasks.includes(id))}));
  const [violation] = checkBalance(line, balance, cycleTime);
  if (violation) return wrong(violation.message, SLIPS[violation.rule]);
  return balance.length > most ? wrong(`That is feasible, but it has ${balance.length} stations.`) : undefined;
}
