import {duration, listed} from "../../common/format.js";
import {largest} from "../../common/numbers.js";
import {solveOptimal} from "../../exact/optimal.js";
import {allFollowers} from "../../heuristics/priorities.js";
import {minimumStations, workContent} from "../../line/indicators.js";
import {type Line, longestTime} from "../../line/model.js";
import {fewestStationsStep} from "../kinds/line-parts.js";
import {numberStep} from "../number-step.js";
import {LAMP} from "./examples.js";
import {choiceOf, type Quiz} from "./quiz.js";

export const work = workContent(LAMP);
export const longest = largest(LAMP.tasks.map(longestTime));
/** The cycle at which three stations would be exactly full. */
const snug = work / 3;

const unordered: Line = {...LAMP, tasks: LAMP.tasks.map((task) => ({...task, predecessors: []}))};
export const withArrows = solveOptimal(LAMP, {cycleTime: snug});
export const withoutArrows = solveOptimal(unordered, {cycleTime: snug});

const followers = allFollowers(LAMP);
const comesBefore = (first: string, second: string): boolean => followers.get(first)?.includes(second) ?? false;
const pairs = [
  ["A", "E", "A leads to C, and C to E. Precedence carries along the arrows."],
  ["D", "C", ""],
  ["B", "H", "B leads through D and F to H."]
];

export const quiz: Quiz = {
  prediction: choiceOf(
    `At a cycle time of ${duration(snug, "s")}, the ${duration(work, "s")} of work would fill ${minimumStations(work, snug)} stations exactly. How many does the best possible balance need?`,
    withArrows.stations.length,
    [3, 4, 5].map((stations) => [stations, `${stations} stations`]),
    `It needs ${withArrows.stations.length}, which a complete search proves. The times alone would pack into ${withoutArrows.stations.length}, but only by doing some task before its predecessor.`
  ),
  questions: [
    choiceOf(
      "Which two of the lamp's tasks may be done in either order?",
      true,
      pairs.map(([one, other, why]) => [
        !comesBefore(one, other) && !comesBefore(other, one),
        listed([one, other]),
        why
      ]),
      "No path of arrows leads from one to the other. They lie on different branches, and such freedom is what balancing uses."
    ),
    {
      ...fewestStationsStep(work, 15),
      prompt: `What is the theoretical minimum number of stations for the lamp's ${work} s of work at a cycle time of 15 s?`
    },
    numberStep({
      id: "shortest",
      prompt:
        "You may have as many stations as you like, with one person at each. What is the shortest cycle time for the lamp?",
      unit: "s",
      hint: "Give every task a station of its own. Which is the bottleneck?",
      value: longest,
      working: `A task is never split, so the longest sets the pace: max(${LAMP.tasks.map(longestTime).join(", ")})`,
      slips: [
        [
          "mean-for-bottleneck",
          work / LAMP.tasks.length,
          "That would need the work shared out evenly, and a task cannot be split."
        ]
      ]
    })
  ]
};
