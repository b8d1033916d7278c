// The English for methods and their steps. Nothing here decides anything.
import {count, duration, listed, short} from "../common/format.js";
import type {BalanceResult} from "../line/result.js";
import type {Rule} from "./options.js";
import type {AssignStep, Candidate, CloseStep, MoveStep, Obstacle, SettleStep, Step} from "./steps.js";

export const METHOD_NAMES: Readonly<Record<Rule | "optimal", string>> = {
  optimal: "Exact search",
  rpw: "Ranked positional weight",
  "kilbridge-wester": "Kilbridge–Wester",
  "moodie-young": "Moodie–Young",
  "largest-candidate": "Largest candidate",
  "shortest-time": "Shortest time",
  "most-followers": "Most followers",
  "fewest-followers": "Fewest followers",
  comsoal: "COMSOAL"
};

/** What each rule ranks by, and what makes a task win. */
export const PRIORITY_WORDS: Readonly<Record<Rule, {readonly name: string; readonly best: string}>> = {
  rpw: {name: "weight", best: "the highest positional weight"},
  "kilbridge-wester": {name: "column", best: "the lowest column"},
  "moodie-young": {name: "time", best: "the longest time"},
  "largest-candidate": {name: "time", best: "the longest time"},
  "shortest-time": {name: "time", best: "the shortest time"},
  "most-followers": {name: "followers", best: "the most followers"},
  "fewest-followers": {name: "followers", best: "the fewest followers"},
  comsoal: {name: "time", best: "the luck of the draw"}
};

export const OBSTACLE_WORDS: Readonly<Record<Obstacle, string>> = {
  time: "too long",
  zone: "in another zone",
  "zone-order": "in a later zone",
  apart: "kept apart",
  place: "not allowed this early"
};

const TIE_WORDS: Readonly<Record<string, string>> = {
  longest: "the longer task, then table order",
  shortest: "the shorter task, then table order",
  "most-followers": "more followers, then table order",
  "table-order": "table order",
  // An exercise leaves ties to the student.
  free: "whichever you choose",
  "longest-then-free": "the longer task, then whichever you choose"
};

export interface StepContext extends Pick<BalanceResult, "conventions"> {
  readonly method: Rule;
}

type TimeWords = (value: number) => string;

/** One step of a result in a sentence or two. */
export function describeStep(step: Step, result: StepContext, unit?: string): string {
  const time: TimeWords = (value) => duration(value, unit);
  switch (step.kind) {
    case "assign":
      return describeAssignment(step, result, time);
    case "close":
      return describeClosing(step, time);
    case "move":
      return describeMove(step, time);
    case "settle":
      return describeSettling(step, result, time);
  }
}

const named = (tasks: readonly string[]): string => tasks.join(" + ");

function describeAssignment(step: AssignStep, {method, conventions}: StepContext, time: TimeWords): string {
  const {winner, candidates} = step;
  const fitting = candidates.filter((candidate) => !candidate.obstacle);
  const rivals = fitting.filter((candidate) => candidate.tasks[0] !== winner.tasks[0]);
  const tied = rivals.filter((candidate) => candidate.priority === winner.priority);
  const {best} = PRIORITY_WORDS[method];
  const reason = {
    "no-rival": () => (candidates.length === 1 ? "it is the only task ready" : "it is the only ready task that fits"),
    priority: () =>
      `of the tasks that fit, it has ${best} (${short(winner.priority)}` +
      (rivals.length > 0 ? `, against ${short(rivals[0].priority)} for task ${named(rivals[0].tasks)})` : ")"),
    "tie-break": () =>
      `it ties with ${listed(
        tied.map(({tasks}) => named(tasks)),
        4
      )} for ${best} (${short(winner.priority)}), ` + `and ties go to ${TIE_WORDS[String(conventions.tieBreak)]}`,
    deadline: () => "its latest place comes soonest",
    chance: () => "it was drawn at random from the tasks that fit"
  }[step.decidedBy]();
  const left = step.timeLeft === 0 ? "The station is exactly full." : `${time(step.timeLeft)} is left.`;
  return `Task ${named(winner.tasks)} (${time(winner.time)}) joins station ${step.station}: ${reason}. ${left}`;
}

function describeClosing(step: CloseStep, time: TimeWords): string {
  const closes = `Station ${step.station} closes at ${time(step.load)}, with ${time(step.timeLeft)} idle`;
  const withTime = ({tasks, time: own}: Candidate): string => `${named(tasks)} (${time(own)})`;
  if (step.reason === "finished") return `${closes}. Every task is placed, on ${count(step.station, "station")}.`;
  const misfit = step.candidates.find((candidate) => candidate.obstacle === "time");
  if (step.reason === "first-misfit" && misfit) {
    const passedOver = step.candidates.find((candidate) => !candidate.obstacle);
    const regret = passedOver ? ` Task ${withTime(passedOver)} would have fitted, but the rule looks no further.` : "";
    return `${closes}: the next in rank, task ${withTime(misfit)}, does not fit.${regret}`;
  }
  const reasons = step.candidates.map((other) => `${withTime(other)} is ${OBSTACLE_WORDS[other.obstacle ?? "time"]}`);
  return `${closes}: no ready task fits. Task ${listed(reasons, 4)}.`;
}

function describeGoal({from, to, loads, goal}: MoveStep | SettleStep, time: TimeWords): string {
  return `station ${from} (${time(loads[0])}) and station ${to} (${time(loads[1])}), GOAL is ${time(goal)}`;
}

function describeMove(step: MoveStep, time: TimeWords): string {
  const action =
    step.inExchangeFor.length === 0
      ? `Transferring task ${named(step.tasks)} to station ${step.to}`
      : `Trading task ${named(step.tasks)} for task ${named(step.inExchangeFor)}`;
  return `Between ${describeGoal(step, time)}. ${action} shifts ${time(step.shift)}, the nearest to GOAL that is allowed.`;
}

function describeSettling(step: SettleStep, {conventions}: StepContext, time: TimeWords): string {
  if (step.goal === 0) return "All stations carry the same load, so phase 2 has nothing to do.";
  const others = conventions.trades === "all" ? ", or that of any other pair" : "";
  return `Between ${describeGoal(step, time)}. No transfer or trade was found that narrows this gap${others}, so phase 2 ends.`;
}
