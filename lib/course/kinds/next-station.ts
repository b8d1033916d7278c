// What a rule may do at the next station, whatever was placed before it. A tie is the student's to break.
import {range} from "../../common/numbers.js";
import {fillStations} from "../../heuristics/fill-stations.js";
import type {Rule} from "../../heuristics/options.js";
import {rankTasks} from "../../heuristics/priorities.js";
import {stepRecorder} from "../../heuristics/record-steps.js";
import type {AssignStep, CloseStep} from "../../heuristics/steps.js";
import {bundleTasks} from "../../line/bundles.js";
import {toTicks} from "../../line/exact-time.js";
import {indexLine} from "../../line/indexed-line.js";
import {longestTime} from "../../line/model.js";
import type {RuleGivens} from "../givens.js";

export type Setting = Pick<RuleGivens, "line" | "cycleTime" | "rule">;
export type Decision = AssignStep | CloseStep;

/** The tasks of each station so far. */
export type Filled = readonly (readonly string[])[];

/** The rule's decisions at the next station, when ties go to the `chosen` tasks in their order, then to the longer. */
export type Decider = (chosen: readonly string[]) => Decision[];

/** Phase 1 of Moodie–Young is the largest-candidate rule. */
export function fillingRule(rule: Setting["rule"]): Rule {
  return rule === "moodie-young" ? "largest-candidate" : rule;
}

/** The rule runs on the tasks that are left, but ranks them as it did on the whole line. */
export function decider({line, cycleTime, rule}: Setting, filled: Filled): Decider {
  const placed = filled.flat();
  const ranking = rankTasks(line, {method: fillingRule(rule), columns: "earliest", tieBreak: "longest"});
  const tasks = line.tasks
    .filter(({id}) => !placed.includes(id))
    .map((task) => ({...task, predecessors: task.predecessors.filter((id) => !placed.includes(id))}));
  const indexed = indexLine({...line, tasks});
  const bundled = bundleTasks(indexed);
  const ranks = tasks.map(({id}) => ranking.findIndex((task) => task.id === id));
  const priorities = ranks.map((rank) => ranking[rank].priority);
  // Within a column, the longer task first is part of the rule and no choice.
  const isTie = (a: number, b: number): boolean =>
    priorities[a] === priorities[b] && (rule !== "kilbridge-wester" || longestTime(tasks[a]) === longestTime(tasks[b]));

  return (chosen) => {
    const turn = (task: number): number =>
      chosen.includes(tasks[task].id) ? chosen.indexOf(tasks[task].id) : chosen.length;
    const order = range(tasks.length).sort((a, b) => (isTie(a, b) && turn(a) - turn(b)) || ranks[a] - ranks[b]);
    const {steps, recordChoice} = stepRecorder(indexed, bundled, priorities, cycleTime);
    fillStations(bundled, toTicks(cycleTime, indexed.scale), {
      order,
      closesAtMisfit: false,
      observe: (choice) => choice.number === 1 && recordChoice({...choice, number: filled.length + 1})
    });
    return steps.filter((step) => "station" in step);
  };
}

/** The tasks that the rule may take at a step, its own choice first. */
export function allowedAt(rule: Setting["rule"], step: Decision): string[] {
  if (step.kind === "close") return [];
  const {winner, candidates} = step;
  return candidates
    .filter(({obstacle, priority}) => !obstacle && priority === winner.priority)
    .filter(({time}) => rule !== "kilbridge-wester" || time === winner.time)
    .flatMap(({tasks}) => tasks);
}

/** Each set of tasks that the rule can place first at the station, once, with what it does next. `among` narrows them. */
export function* reachable(
  rule: Setting["rule"],
  decide: Decider,
  among?: readonly string[]
): Generator<{order: string[]; next: Decision}> {
  const tried = new Set<string>();
  function* from(order: string[], decisions: readonly Decision[]): ReturnType<typeof reachable> {
    const next = decisions[order.length];
    yield {order, next};
    const allowed = allowedAt(rule, next);
    for (const id of allowed.filter((other) => among?.includes(other) ?? true)) {
      const state = [...order, id].sort().join(" ");
      if (tried.has(state)) continue;
      tried.add(state);
      yield* from([...order, id], id === allowed[0] ? decisions : decide([...order, id]));
    }
  }
  yield* from([], decide([]));
}

/** Every balance that the rule gives for some way of breaking its ties. */
export function* ruleBalances(setting: Setting, filled: Filled = []): Generator<Filled> {
  if (filled.flat().length === setting.line.tasks.length) return yield filled;
  for (const {order, next} of reachable(setting.rule, decider(setting, filled)))
    if (next.kind === "close") yield* ruleBalances(setting, [...filled, order]);
}
