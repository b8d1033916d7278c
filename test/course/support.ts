import {readFileSync} from "node:fs";
import {exerciseOf} from "../../lib/course/exercise.js";
import {generateGivens} from "../../lib/course/generate/givens.js";
import {DIFFICULTIES, EXERCISE_RULES} from "../../lib/course/givens.js";
import {markAnswers} from "../../lib/course/mark.js";
import {tries} from "../support/seeds.js";

// The fixture records what version 1 of the generator set when it was released. It is never made again:
// if a test against it fails, a link that someone holds has changed its problem.
export const released = JSON.parse(readFileSync("test/fixtures/course/version-1.json", "utf8"));

const ONE_OF_EACH = DIFFICULTIES.length * EXERCISE_RULES.length;
const made = new Map();

function problemOf(kind, index) {
  const recipe = {kind, seed: index + 1, difficulty: DIFFICULTIES[index % 3], rule: EXERCISE_RULES[index % 7]};
  const givens = generateGivens(recipe);
  return {recipe, givens, exercise: exerciseOf(givens)};
}

/** A problem for each seed, going round the difficulties and the rules. */
export function problemsOf(kind, amount = Math.max(ONE_OF_EACH, tries(kind in released.digests ? 300 : 63))) {
  const problems = made.get(kind) ?? [];
  while (problems.length < amount) problems.push(problemOf(kind, problems.length));
  made.set(kind, problems);
  return problems.slice(0, amount);
}

/** The fault found when the key is followed up to a step and `answer` is given there. */
export function faultAt(exercise, id, answer) {
  const steps = exercise.steps();
  const index = steps.findIndex((step) => step.id === id);
  if (index < 0) throw new Error(`There is no step ${id}.`);
  return markAnswers(exercise, [...steps.slice(0, index).map((step) => step.key), String(answer)]).fault;
}

export const total = (values) => values.reduce((a, b) => a + b, 0);

// The rest is the textbook by hand, sharing no code with the library.
export const timeOf = (line, id) => line.tasks.find((task) => task.id === id).time;
export const nextOf = (line, id) => line.tasks.filter((task) => task.predecessors.includes(id)).map((task) => task.id);
export const afterOf = (line, id) => [...new Set(nextOf(line, id).flatMap((next) => [next, ...afterOf(line, next)]))];
export const weightOf = (line, id) => total([id, ...afterOf(line, id)].map((each) => timeOf(line, each)));

const columnOf = (line, task) =>
  1 + Math.max(0, ...line.tasks.filter(({id}) => task.predecessors.includes(id)).map((other) => columnOf(line, other)));

const SCORES = {
  rpw: (line, task) => weightOf(line, task.id),
  "kilbridge-wester": (line, task) => task.time - 1000 * columnOf(line, task),
  "moodie-young": (_, task) => task.time,
  "largest-candidate": (_, task) => task.time,
  "shortest-time": (_, task) => -task.time,
  "most-followers": (line, task) => afterOf(line, task.id).length,
  "fewest-followers": (line, task) => -afterOf(line, task.id).length
};

/** Every station that the rule allows next, over all ways of breaking ties. With `closes`, it stops at a misfit. */
export function allowedStations({line, cycleTime, rule}, placed, closes = false) {
  const scores = new Map(line.tasks.map((task) => [task, SCORES[rule](line, task)]));
  const extend = (station) => {
    const done = [...placed, ...station];
    const fits = (task) => total(station.map((id) => timeOf(line, id))) + task.time <= cycleTime;
    const ready = line.tasks.filter(
      ({id, predecessors}) => !done.includes(id) && predecessors.every((p) => done.includes(p))
    );
    const open = closes ? ready : ready.filter(fits);
    const best = open.filter((task) => open.every((other) => scores.get(task) >= scores.get(other)));
    return best.length === 0
      ? [station]
      : best.flatMap((task) => (fits(task) ? extend([...station, task.id]) : [station]));
  };
  return extend([]);
}
