// Marks one station against the rule's own steps.
import {duration, listed, short} from "../../common/format.js";
import {describeStep, PRIORITY_WORDS} from "../../heuristics/explain.js";
import type {AssignStep} from "../../heuristics/steps.js";
import {checkBalance} from "../../line/check.js";
import {RIGHT, type Step, unclear, type Verdict, wrong} from "../model.js";
import {readTaskIds} from "../read-answer.js";
import {type Decision, decider, type Filled, fillingRule, reachable, type Setting} from "./next-station.js";

export interface StationStep extends Step {
  /** The step as a right answer leaves it, with that answer's own tasks and working. Any other leaves the key's. */
  settle(answer?: string): {readonly tasks: readonly string[]; readonly step: Step};
}

// Enough for every order of a station's ties on any line that people work by hand.
const MOST_ORDERS = 300;

export function stationStep(setting: Setting, filled: Filled): StationStep {
  const {line, rule} = setting;
  const station = filled.length + 1;
  const decide = decider(setting, filled);
  const decisions = decide([]);
  const key = decisions.flatMap((step) => (step.kind === "assign" ? step.winner.tasks : []));
  const context = {
    method: fillingRule(rule),
    conventions: {tieBreak: rule === "kilbridge-wester" ? "longest-then-free" : "free"}
  };
  const workingOf = (steps: readonly Decision[]): string =>
    steps.map((step) => describeStep(step, context, line.unit)).join(" ");
  const ready = decisions[0].candidates.flatMap(({tasks}) => tasks).sort();

  const judge = (answer: string): {verdict: Verdict; order?: readonly string[]} => {
    const {ids, objection} = readTaskIds(line, answer);
    const fault = objection ? unclear(objection) : infeasibility(setting, filled, ids);
    if (fault) return {verdict: fault};
    // The furthest that the rule can be led through the student's tasks, in any order.
    let [furthest, tried] = [{order: [] as string[], next: decisions[0]}, 0];
    for (const reached of reachable(rule, decide, ids)) {
      if (reached.order.length > furthest.order.length) furthest = reached;
      if (furthest.order.length === ids.length || ++tried > MOST_ORDERS) break;
    }
    const {order, next} = furthest;
    return order.length === ids.length && next.kind === "close"
      ? {verdict: RIGHT, order}
      : {verdict: departure(setting, ids, order, next)};
  };
  const step: Step = {
    id: `station-${station}`,
    prompt: `Which tasks go to station ${station}?`,
    form: "tasks",
    hint: `Ready when it opens: ${listed(ready)}. After each task that you place, see what has become ready and what still fits.`,
    key: key.join(" "),
    working: workingOf(decisions),
    mark: (answer) => judge(answer).verdict
  };
  return {
    ...step,
    settle(answer) {
      const order = answer === undefined ? undefined : judge(answer).order;
      return order ? {tasks: order, step: {...step, working: workingOf(decide(order))}} : {tasks: key, step};
    }
  };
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
  const overload = checkBalance(line, balance, cycleTime).find(
    ({rule, station}) => rule === "cycle-time" && station === balance.length
  );
  return overload && wrong(overload.message, "overloaded");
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
