import {listed, short} from "../../common/format.js";
import {largest, sum} from "../../common/numbers.js";
import {allFollowers, type RankedTask, rankTasks} from "../../heuristics/priorities.js";
import {indexLine} from "../../line/indexed-line.js";
import {type Line, longestTime} from "../../line/model.js";
import type {WeightsGivens} from "../givens.js";
import {type Exercise, RIGHT, type Step, unclear, wrong} from "../model.js";
import {numberStep} from "../number-step.js";
import {readTaskIds} from "../read-answer.js";
import {MOST_ANSWERS} from "./every-balance.js";
import {added, taskTable, timesOf} from "./line-parts.js";

export function weightsExercise({line}: WeightsGivens): Exercise {
  const steps = [...weightSteps(line), rankingStep(line, rankTasks(line, {method: "rpw"}))];
  return {
    statement: [
      "Find each task's positional weight, working back from the end of the line. Then rank the tasks. Equal weights may stand in either order."
    ],
    tables: [taskTable(line)],
    line,
    steps: () => steps
  };
}

/** A step for each task, from the last back to the first. Its id is the task's. */
export function weightSteps(line: Line): Step[] {
  const {followers, order} = indexLine(line);
  const everyFollower = allFollowers(line);
  const weightOf = new Map(rankTasks(line, {method: "rpw"}).map(({id, priority}) => [id, priority]));
  const ids = line.tasks.map(({id}) => id);
  const times = line.tasks.map(longestTime);
  const longestPath: number[] = [];
  const everyPath: number[] = [];

  return order.toReversed().map((task) => {
    const [id, time, next] = [ids[task], times[task], followers[task]];
    longestPath[task] = time + largest([0, ...next.map((other) => longestPath[other])]);
    everyPath[task] = time + sum(next.map((other) => everyPath[other]));
    const all = everyFollower.get(id) ?? [];
    const weight = weightOf.get(id) ?? 0;
    const branches = next.map((other) => [ids[other], ...(everyFollower.get(ids[other]) ?? [])]);
    const shared = all.filter((other) => branches.filter((branch) => branch.includes(other)).length > 1);
    const twice = `${shared.length > 0 ? listed(shared) : "A follower"} can be reached from ${id} along more than one path. Each follower counts once.`;
    return numberStep({
      id,
      prompt: `What is the positional weight of task ${id}?`,
      unit: line.unit,
      hint: `List every task that the arrows lead to from ${id}, by any path. Add their times, once each, to its own.`,
      // With one immediate follower, a weight may soundly be built on that follower's.
      value: (own) => (next.length === 1 ? time + own(ids[next[0]], weight - time) : weight),
      working:
        all.length > 0
          ? `${id} and ${all.length > 1 ? "its followers" : "its follower"} ${all.join(", ")}: ${added([time, ...timesOf(line, all)])}`
          : `Nothing follows ${id}, so its weight is its time`,
      slips: [
        [
          "longest-path",
          longestPath[task],
          `That is the longest path from ${id}, as in project planning. A weight takes in the followers on every branch.`
        ],
        [
          "follower-twice",
          time + sum(next.map((other) => weightOf.get(ids[other]) ?? 0)),
          `You added the followers' weights. ${twice}`
        ],
        ["follower-twice", everyPath[task], twice],
        ["own-time-left-out", weight - time, `The weight includes the time of ${id} itself.`],
        [
          "direct-followers",
          time + sum(next.map((other) => times[other])),
          "The followers' followers count too, all the way to the end."
        ]
      ]
    });
  });
}

function rankingStep(line: Line, ranking: readonly RankedTask[]): Step {
  const weightOf = (id: string): number => ranking.find((task) => task.id === id)?.priority ?? 0;
  return {
    id: "ranking",
    prompt: "Rank all the tasks, first to last.",
    form: "tasks",
    hint: "The task with the most work waiting on it goes first.",
    key: ranking.map(({id}) => id).join(" "),
    working: `By falling weight: ${ranking.map(({id, priority}) => `${id} (${short(priority)})`).join(", ")}.`,
    isOrdered: true,
    rightIf: "Any order by falling weight",
    everyAnswer: () => rankings(ranking)?.map((ids) => ids.join(" ")),
    mark(answer, accepted) {
      const {ids, objection} = readTaskIds(line, answer);
      if (objection) return unclear(objection);
      const missing = line.tasks.filter(({id}) => !ids.includes(id)).map(({id}) => id);
      if (missing.length > 0) return unclear(`Rank every task. Still missing: ${listed(missing)}.`);
      const riseBy = (weigh: (id: string) => number): number =>
        ids.findIndex((id, index) => index > 0 && weigh(id) > weigh(ids[index - 1]));
      const rise = riseBy(weightOf);
      if (rise < 0 || riseBy((id) => accepted?.get(id) ?? weightOf(id)) < 0) return RIGHT;
      const [light, heavy] = [ids[rise - 1], ids[rise]].map((id) => `${id} (${short(weightOf(id))})`);
      return wrong(`${heavy} weighs more than ${light}, so it ranks ahead.`, "outranked");
    }
  };
}

/** Every order by falling weight, or `undefined` when ties make them too many. */
function rankings(left: readonly RankedTask[]): string[][] | undefined {
  if (left.length === 0) return [[]];
  const found: string[][] = [];
  for (const first of left.filter(({priority}) => priority === left[0].priority)) {
    const rests = rankings(left.filter((task) => task !== first));
    if (!rests || found.push(...rests.map((rest) => [first.id, ...rest])) > MOST_ANSWERS) return undefined;
  }
  return found;
}
