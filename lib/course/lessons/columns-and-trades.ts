import {listed} from "../../common/format.js";
import {largest, smallest} from "../../common/numbers.js";
import {applyRule} from "../../heuristics/apply-rule.js";
import {goalBetween} from "../../heuristics/moodie-young.js";
import {rankTasks} from "../../heuristics/priorities.js";
import {goalStep} from "../kinds/rule.js";
import {stationStep} from "../kinds/station-step.js";
import {CYCLE, LAMP} from "./examples.js";
import {choiceOf, type Quiz} from "./quiz.js";

export function columnOf(id: string, columns: "earliest" | "latest"): number {
  return rankTasks(LAMP, {method: "kilbridge-wester", columns}).find((task) => task.id === id)?.priority ?? 0;
}

export const phaseOne = applyRule(LAMP, {cycleTime: CYCLE}, {method: "largest-candidate"});
export const phaseTwo = applyRule(LAMP, {cycleTime: CYCLE}, {method: "moodie-young", explain: true});
const loads = phaseOne.stations.map(({load}) => load);
export const gap = {
  busiest: largest(loads),
  lightest: smallest(loads),
  goal: goalBetween(largest(loads), smallest(loads))
};

const pair = [28, 18];
const moves = [
  {
    shift: 10,
    text: "Transfer a task of 10 s",
    why: "That shifts the whole gap. The stations change places, and nothing is gained."
  },
  {shift: 2, text: "Transfer a task of 2 s", why: "That helps, but another move comes nearer to GOAL."},
  {shift: 11 - 7, text: "Trade a task of 11 s for one of 7 s", why: ""}
];
const miss = (shift: number): number => Math.abs(shift - goalBetween(pair[0], pair[1]));
const [{shift: best}] = moves.toSorted((a, b) => miss(a.shift) - miss(b.shift));

export const quiz: Quiz = {
  prediction: choiceOf(
    `Phase 2 now evens out the loads of ${listed(loads)} s, and the cycle time stays at ${CYCLE} s. What happens to the total idle time in a cycle?`,
    Math.sign(phaseTwo.idleTime - phaseOne.idleTime),
    [
      [-1, "It falls"],
      [0, "It stays the same"],
      [1, "It rises"]
    ],
    `It is ${phaseTwo.idleTime} s before and after: the same work, at the same stations, only shared more fairly. But the busiest station drops to ${phaseTwo.busiestLoad} s, so the line could now be run faster, and that would cut the idle time.`
  ),
  questions: [
    {
      ...stationStep({line: LAMP, cycleTime: 21, rule: "kilbridge-wester"}, []),
      prompt:
        "At a cycle time of 21 s, which of the lamp's tasks does Kilbridge–Wester put at station 1? Use the earliest columns, and skip on at a misfit."
    },
    {
      ...goalStep([28, 24, 18, 26], "s"),
      prompt: "Another line ends phase 1 with loads of 28, 24, 18 and 26 s. What is GOAL?"
    },
    choiceOf(
      "Precedence allows these three moves from its busiest station to its lightest. Which does phase 2 make?",
      best,
      moves.map(({shift, text, why}) => [shift, text, why]),
      `The trade shifts ${best} s, the nearest to GOAL, and leaves the two stations at ${pair[0] - best} and ${pair[1] + best} s.`
    )
  ]
};
