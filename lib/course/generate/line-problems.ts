import {range} from "../../common/numbers.js";
import {type Random, randomInteger} from "../../common/random.js";
import {workContent} from "../../line/indicators.js";
import type {BeatGivens, Difficulty, ExerciseRule, IndicatorGivens, RuleGivens, WeightsGivens} from "../givens.js";
import {filledByRule} from "./by-rule.js";
import {drawUntil, pick} from "./draw.js";
import {drawBalancedLine, drawLine} from "./lines.js";

// Problems of one difficulty have the same numbers of tasks and stations, which keeps a set of worksheets fair.
const LEVELS = {
  easy: {tasks: 6, stations: 3, longest: 9, cycles: [10, 12, 14, 15]},
  medium: {tasks: 9, stations: 4, longest: 12, cycles: [15, 16, 18, 20]},
  hard: {tasks: 12, stations: 5, longest: 25, cycles: [30, 35, 36, 40, 45]}
};

export function drawWeights(random: Random, difficulty: Difficulty): WeightsGivens {
  const {tasks, longest} = LEVELS[difficulty];
  return drawUntil(() => {
    const line = drawLine(random, tasks, longest);
    // All branches meet again in the last task, so a fork is where both classic slips show.
    const awaited = line.tasks.flatMap((task) => task.predecessors);
    return new Set(awaited).size < awaited.length ? {kind: "weights", line} : undefined;
  });
}

export function drawRule(random: Random, difficulty: Difficulty, rule: ExerciseRule): RuleGivens {
  const {tasks, stations, longest, cycles} = LEVELS[difficulty];
  // The shortest-time rule has nothing to skip on to: if its first choice does not fit, nothing does.
  const needsSkip = difficulty !== "easy" && rule !== "shortest-time";
  return drawUntil(() => {
    const [line, cycleTime] = [drawLine(random, tasks, longest), pick(random, cycles)];
    if (workContent(line) % cycleTime === 0 || workContent(line) > stations * cycleTime) return undefined;
    const balance = filledByRule(line, cycleTime, rule);
    if (balance.length !== stations) return undefined;
    if (needsSkip && filledByRule(line, cycleTime, rule, true).join("|") === balance.join("|")) return undefined;
    return {kind: "rule", line, cycleTime, rule, showsPriorities: difficulty !== "hard"};
  });
}

export function drawIndicators(random: Random, difficulty: Difficulty): IndicatorGivens {
  const {tasks, stations} = LEVELS[difficulty];
  return drawUntil(() => {
    const cycleTime = pick(random, difficulty === "hard" ? [40, 45, 48, 50, 60] : [20, 24, 25, 30]);
    const loads = range(stations).map(() => cycleTime - randomInteger(random, 1, Math.floor(cycleTime / 3)));
    if (new Set(loads).size < 3) return undefined;
    return {kind: "indicators", difficulty, cycleTime, ...drawBalancedLine(random, tasks, loads)};
  });
}

export function drawBeatable(random: Random, difficulty: Difficulty, rule: ExerciseRule): BeatGivens {
  const {tasks, stations, cycles} = LEVELS[difficulty];
  return drawUntil(() => {
    const cycleTime = pick(random, cycles);
    const loads = range(stations).map(() => cycleTime - randomInteger(random, 0, difficulty === "hard" ? 2 : 1));
    const {line, balance} = drawBalancedLine(random, tasks + 1, loads);
    if (filledByRule(line, cycleTime, rule).length !== stations + 1) return undefined;
    return {kind: "beat-the-rule", line, cycleTime, rule, better: balance};
  });
}
