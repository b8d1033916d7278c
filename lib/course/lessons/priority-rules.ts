import {allFollowers, rankTasks} from "../../heuristics/priorities.js";
import {byRule} from "../kinds/beat-the-rule.js";
import {added, timesOf} from "../kinds/line-parts.js";
import {stationStep} from "../kinds/station-step.js";
import {weightSteps} from "../kinds/weights.js";
import {CYCLE, LAMP} from "./examples.js";
import {asked, choiceOf, type Quiz} from "./quiz.js";

export const ranking = rankTasks(LAMP, {method: "rpw"});
export const skipping = byRule(LAMP, CYCLE, "rpw");
export const closing = byRule(LAMP, CYCLE, "rpw", "close");

/** A task's weight, with the followers and the sum that make it. */
export function weighed(id: string): {id: string; weight: number; followers: string[]; terms: string} {
  const followers = allFollowers(LAMP).get(id) ?? [];
  return {
    id,
    weight: ranking.find((task) => task.id === id)?.priority ?? 0,
    followers,
    terms: added(timesOf(LAMP, [id, ...followers]))
  };
}

const [first, second] = skipping.stations[0].tasks;
const described = (id: string): string => `${id} (${timesOf(LAMP, [id])} s, weight ${weighed(id).weight})`;

// The same lamp, after a change of design.
const rewired = {...LAMP, tasks: LAMP.tasks.map((task) => (task.id === "E" ? {...task, time: 6} : task))};
const slower = {line: LAMP, cycleTime: 24, rule: "rpw"} as const;
const opening = stationStep(slower, []);

export const quiz: Quiz = {
  prediction: choiceOf(
    `The cycle time is ${CYCLE} s, and station 1 starts with ${described(first)}. Which task joins it next?`,
    second,
    ["B", "C", "E", "G"].map((id) => [id, described(id)]),
    `B ranks next but does not fit in the ${CYCLE - timesOf(LAMP, [first])[0]} s left. E is not ready. Of C and G, which are ready and fit, ${second} weighs more.`
  ),
  questions: [
    asked(
      weightSteps(rewired),
      "A",
      "A plug-in switch cuts task E from 11 s to 6 s. What is the positional weight of task A then?"
    ),
    {
      ...opening,
      prompt: `Back to the original times. At a cycle time of ${slower.cycleTime} s, which tasks does ranked positional weight put at station 1? Skip on at a misfit.`
    },
    {...stationStep(slower, [opening.settle().tasks]), prompt: "And at station 2?"}
  ]
};
