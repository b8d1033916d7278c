// A problem on a lecturer's own line.
import {refuse, refuseAll} from "../common/errors.js";
import {count, duration} from "../common/format.js";
import {solveOptimal} from "../exact/optimal.js";
import {indexLine} from "../line/indexed-line.js";
import {isSimple, type Line} from "../line/model.js";
import {taskProblem} from "../line/validate.js";
import type {ExerciseRule, Givens} from "./givens.js";
import {byRule} from "./kinds/beat-the-rule.js";
import {ID_SEPARATOR} from "./read-answer.js";

export const LINE_KINDS = ["weights", "rule", "indicators", "beat-the-rule"] as const;

export interface OwnRecipe {
  readonly kind: (typeof LINE_KINDS)[number];
  readonly line: Line;
  /** Positional weights need none. */
  readonly cycleTime: number;
  /** The rule to follow or to beat, or whose balance is to be measured. */
  readonly rule: ExerciseRule;
}

const MOST_TASKS = 40;
const SEARCH_SECONDS = 3;

/** Throws an `InputError` if the line is faulty, too large to work by hand, or does not suit the kind. */
export function ownGivens({kind, line, cycleTime, rule}: OwnRecipe): Givens {
  requireWorkable(line);
  if (kind === "weights") return {kind, line};
  const {stations} = byRule(line, cycleTime, rule);
  if (kind === "rule") return {kind, line, cycleTime, rule, showsPriorities: false};
  if (kind === "indicators") return {kind, difficulty: "medium", line, cycleTime, balance: stations};

  const best = solveOptimal(line, {cycleTime}, {timeLimit: SEARCH_SECONDS});
  if (best.stations.length < stations.length) return {kind, line, cycleTime, rule, better: best.stations};
  const finding = best.status === "optimal" ? "which is proven the fewest" : "and no better balance was found in time";
  return refuse(
    "unbeatable",
    `At ${duration(cycleTime, line.unit)} this rule needs ${count(stations.length, "station")}, ${finding}. Try another cycle time or another rule.`
  );
}

function requireWorkable(line: Line): void {
  if (line.tasks.length > MOST_TASKS)
    refuse(
      "too-large",
      `The table has ${line.tasks.length} tasks, and an exercise takes at most ${MOST_TASKS}. Use a part of the line.`
    );
  indexLine(line);
  if (!isSimple(line))
    refuse(
      "not-simple",
      "An exercise takes one model and no restrictions. Keep only the ids, names, one time and the predecessors."
    );
  refuseAll(
    line.tasks
      .filter(({id}) => ID_SEPARATOR.test(id))
      .map((task) =>
        taskProblem(
          task,
          "bad-id",
          "has a space or one of , ; + | in its id, which answers use between tasks. Give it a short id, and put the rest in a name column."
        )
      )
  );
}
