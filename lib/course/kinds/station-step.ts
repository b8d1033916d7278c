// Marks one station against the rule's own steps. A tie is the student's to break: listing the tasks that they chose
// first in the table, with ties going to table order, makes the rule follow them wherever it may.
import {duration, listed, short} from "../../common/format.js";
import {applyRule} from "../../heuristics/apply-rule.js";
import {describeStep, PRIORITY_WORDS} from "../../heuristics/explain.js";
import type {Rule} from "../../heuristics/options.js";
import type {AssignStep, CloseStep} from "../../heuristics/steps.js";
import {checkBalance} from "../../line/check.js";
import {longestTime, type Task} from "../../line/model.js";
import type {RuleGivens} from "../givens.js";
import {RIGHT, type Step, unclear, type Verdict, wrong} from "../model.js";
import {readTaskIds} from "../read-answer.js";

type Setting = Pick<RuleGivens, "line" | "cycleTime" | "rule">;
type Decision = AssignStep | CloseStep;

/** The tasks of each station so far, in the order that the rule took them. */
type Filled = readonly (readonly string[])[];

interface Reach {
  readonly order: string[];
  readonly next: Decision;
}

export interface StationStep extends Step {
  /** The station that an answer leaves for the next step: its own if it is right, and otherwise the key's. */
  settle(answer?: string): readonly string[];
}

// Enough for every order of a station's ties on any line that people work by hand.
const MOST_ORDERS = 300;

/** Phase 1 of Moodie–Young is the largest-candidate rule. */
export function fillingRule(rule: Setting["rule"]): Rule {
  return rule === "moodie-young" ? "largest-candidate" : rule;
}

export function stationStep(setting: Setting, filled: Filled): StationStep {
  const {line, rule} = setting;
  const station = filled.length + 1;
  const decisions = decisionsAt(setting, filled, []);
  const key = decisions.flatMap((step) => (step.kind === "assign" ? step.winner.tasks : []));
  const context = {method: fillingRule(rule), conventions: {tieBreak: "longest"}};
  const ready = decisions[0].candidates.flatMap(({tasks}) => tasks).sort();
  const judge = (answer: string): {verdict: Verdict; order?: readonly string[]} => {
    const {ids, objection} = readTaskIds(line, answer);
    const fault = objection ? unclear(objection) : infeasibility(setting, filled, ids);
    if (fault) return {verdict: fault};
    const {order, next} = follow(setting, filled, ids, decisions);
    return order.length === ids.length && next.kind === "close"
      ? {verdict: RIGHT, order}
      : {verdict: departure(setting, ids, order, next)};
  };
  return {
    id: `station-${station}`,
    prompt: `Which tasks go to station ${station}?`,
    form: "tasks",
    hint: `Ready when it opens: ${listed(ready)}. After each task that you place, see what has become ready and what still fits.`,
    key: key.join(" "),
    working: decisions.map((step) => describeStep(step, context, line.unit)).join(" "),
    mark: (answer) => judge(answer).verdict,
    settle: (answer) => (answer === undefined ? key : (judge(answer).order ?? key))
  };
}

function decisionsAt({line, cycleTime, rule}: Setting, filled: Filled, chosen: readonly string[]): Decision[] {
  const preferred = [...filled.flat(), ...chosen];
  const turn = ({id}: Task): number => (preferred.includes(id) ? preferred.indexOf(id) : preferred.length);
  const tasks = line.tasks.toSorted((a, b) => {
    const [byTurn, byTime] = [turn(a) - turn(b), longestTime(b) - longestTime(a)];
    // Within a column, the longer task first is part of the rule and no choice.
    return rule === "kilbridge-wester" ? byTime || byTurn : byTurn || byTime;
  });
  const options = {onMisfit: "skip", columns: "earliest", tieBreak: "table-order", explain: true} as const;
  const {steps = []} = applyRule({...line, tasks}, {cycleTime}, {method: fillingRule(rule), ...options});
  return steps.filter((step): step is Decision => "station" in step && step.station === filled.length + 1);
}

function infeasibility({line, cycleTime}: Setting, filled: Filled, ids: readonly string[]): Verdict | undefined {
  const placed = filled.flat();
  const again = ids.find((id) => placed.includes(id));
  if (again) return wrong(`Task ${again} already has a station.`);
  for (const {id, predecessors} of line.tasks.filter((task) => ids.includes(task.id))) {
    const awaited = predecessors.find((other) => !placed.includes(other) && !ids.includes(other));
    if (awaited)
      return wrong(`Task ${id} is not ready: it comes after ${awaited}, which has no station yet.`, "not-ready");
  }
  const balance = [...filled, ids].map((tasks) => ({tasks}));
  const overload = checkBalance(line, balance, cycleTime).find(({rule}) => rule === "cycle-time");
  return overload && wrong(overload.message, "overloaded");
}

/** The furthest that the rule can be led through the student's tasks, in any order, and what it does next. */
function follow(setting: Setting, filled: Filled, ids: readonly string[], unled: readonly Decision[]): Reach {
  const tried = new Set<string>();
  const extend = (order: string[], decisions: readonly Decision[]): Reach => {
    let furthest = {order, next: decisions[order.length]};
    const allowed = allowedAt(setting, furthest.next);
    for (const id of ids.filter((other) => allowed.includes(other))) {
      const state = [...order, id].sort().join(" ");
      if (furthest.order.length === ids.length || tried.has(state) || tried.size > MOST_ORDERS) continue;
      tried.add(state);
      const reached = extend(
        [...order, id],
        id === allowed[0] ? decisions : decisionsAt(setting, filled, [...order, id])
      );
      if (reached.order.length > furthest.order.length) furthest = reached;
    }
    return furthest;
  };
  return extend([], unled);
}

/** The tasks that the rule may take at a step, its own choice first. */
function allowedAt({rule}: Setting, step: Decision): string[] {
  if (step.kind === "close") return [];
  const {winner, candidates} = step;
  return candidates
    .filter(({obstacle, priority}) => !obstacle && priority === winner.priority)
    .filter(({time}) => rule !== "kilbridge-wester" || time === winner.time)
    .flatMap(({tasks}) => tasks);
}

function departure({line, rule}: Setting, ids: readonly string[], order: readonly string[], next: Decision): Verdict {
  // A feasible station that the rule has not finished always holds a task that is ready and fits.
  const {winner, timeLeft, candidates} = next as AssignStep;
  const after = order.length > 0 ? `After ${listed(order)}` : "When the station opens";
  if (order.length === ids.length) {
    const left = duration(timeLeft + winner.time, line.unit);
    const skip = candidates[0].obstacle
      ? ` Task ${candidates[0].tasks[0]} does not, but the rule skips on to the next.`
      : "";
    return wrong(`${after}, ${left} is left, and a ready task still fits.${skip}`, "closed-early");
  }
  const rival = candidates.find(({tasks}) => ids.includes(tasks[0]));
  const reason =
    rival?.priority === winner.priority
      ? "is the longest in its column"
      : `has ${PRIORITY_WORDS[fillingRule(rule)].best} (${short(winner.priority)})`;
  return wrong(
    `${after}, task ${winner.tasks[0]} ${reason} of the ready tasks that fit. It goes in before ${rival?.tasks[0]}.`,
    "outranked"
  );
}
