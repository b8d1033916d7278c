// The kinds that version 2 of the generator added. Like version 1's, what they draw may never change.
import {largest, range, roundTo, smallest, sum} from "../../common/numbers.js";
import {type Random, randomInteger} from "../../common/random.js";
import {allFollowers} from "../../heuristics/priorities.js";
import {workContent} from "../../line/indicators.js";
import {longestTime} from "../../line/model.js";
import {requiredReadings, sumsOf} from "../../study/sufficiency.js";
import {controlRound} from "../../study/uniformity.js";
import type {
  Calendar,
  DiagramGivens,
  Difficulty,
  ExerciseRule,
  FewReadingsGivens,
  ShortestCycleGivens,
  TradesGivens,
  UnevenTaktGivens,
  WholeLineGivens
} from "../givens.js";
import {loadsOf} from "../kinds/line-parts.js";
import {cycleBound, shortestCycleOf} from "../kinds/shortest-cycle.js";
import {secondsIn} from "../kinds/takt.js";
import {exchangesOf} from "../kinds/trades.js";
import {lineWithTimes, unroundedTime} from "../kinds/whole-line.js";
import {filledByRule} from "./by-rule.js";
import {drawUntil, pick} from "./draw.js";
import {drawLine} from "./lines.js";

// No fraction here is a round number, so that floating-point noise cannot tip a draw either way.
const isBetween = (value: number, low: number, high: number): boolean => value % 1 > low && value % 1 < high;

function drawShifts(random: Random, count: number): Calendar["shifts"] {
  return [{count, length: pick(random, [420, 450, 480, 510, 540]), breaks: pick(random, [20, 30, 40, 45, 50, 60])}];
}

export function drawUnevenTakt(random: Random, difficulty: Difficulty): UnevenTaktGivens {
  const count = {easy: 1, medium: 2, hard: 5}[difficulty];
  const period = difficulty === "hard" ? "week" : "day";
  return drawUntil(() => {
    const calendar = {
      period,
      shifts: drawShifts(random, count),
      demand: 5 * count * randomInteger(random, 60, 220)
    } as const;
    const takt = secondsIn(calendar) / calendar.demand;
    const cycle = Math.floor(takt);
    // Just over a multiple of the cycle, so that the unrounded takt promises a station too few.
    const work = randomInteger(random, 4, 9) * cycle + randomInteger(random, 1, 2);
    // Ordinary rounding must go the wrong way.
    if (!isBetween(takt, 0.5513, 0.9017) || secondsIn(calendar) % (cycle + 1) === 0) return undefined;
    return {kind: "uneven-takt", difficulty, ...calendar, work};
  });
}

export function drawFewReadings(random: Random, difficulty: Difficulty): FewReadingsGivens {
  const [size, later] = [difficulty === "hard" ? 6 : 5, 10];
  return drawUntil(() => {
    const centre = randomInteger(random, 18, 45);
    const all = range(size + later).map(() => centre + randomInteger(random, -4, 4));
    const readings = all.slice(0, size);
    const [first, again] = [readings, all].map((some) => requiredReadings(sumsOf(some), {k: 2, accuracy: 0.05}));
    if (sum(readings) !== size * centre || first < size + 1.0314 || Math.max(first, again) > size + later - 1.0314)
      return undefined;
    if (![first, again].every((required) => isBetween(required, 0.2013, 0.7987))) return undefined;
    if (controlRound(all, 1.9013).outside.length > 0) return undefined;
    const terms = {rating: pick(random, [0.9, 0.95, 1.05, 1.1, 1.15]), allowance: pick(random, [0.1, 0.12, 0.15, 0.2])};
    return {kind: "few-readings", difficulty, readings, further: all.slice(size), ...terms, allowanceBasis: "job"};
  });
}

export function drawDiagram(random: Random, difficulty: Difficulty): DiagramGivens {
  const {tasks, implied} = {
    easy: {tasks: 6, implied: 2},
    medium: {tasks: 8, implied: 5},
    hard: {tasks: 10, implied: 8}
  }[difficulty];
  return drawUntil(() => {
    const line = drawLine(random, tasks, 9);
    const followers = allFollowers(line);
    const pairs = line.tasks.flatMap(({id}) => (followers.get(id) ?? []).map((later) => [id, later] as const));
    const isArrow = ([earlier, later]: readonly string[]): boolean =>
      line.tasks.some(({id, predecessors}) => id === later && predecessors.includes(earlier));
    const facts = pairs.filter((pair) => isArrow(pair) || random() < 0.4);
    if (facts.filter((pair) => !isArrow(pair)).length !== implied) return undefined;
    return {kind: "diagram", line, facts, lists: difficulty === "hard" ? "followers" : "predecessors"};
  });
}

export function drawTrades(random: Random, difficulty: Difficulty): TradesGivens {
  const {tasks, longest} = {
    easy: {tasks: 7, longest: 9},
    medium: {tasks: 8, longest: 14},
    hard: {tasks: 10, longest: 20}
  }[difficulty];
  const count = 3;
  return drawUntil(() => {
    const line = drawLine(random, tasks, longest);
    const cycleTime = Math.max(
      longest,
      Math.ceil(workContent(line) / count) + randomInteger(random, 1, Math.floor(longest / 2))
    );
    const stations = filledByRule(line, cycleTime, "moodie-young");
    const loads = loadsOf(line, stations);
    if (stations.length !== count || new Set(loads).size < count) return undefined;
    const exchanges = exchangesOf({line, stations});
    const [best, second] = exchanges.filter(({keepsPrecedence}) => keepsPrecedence);
    if (!best || best.miss >= (largest(loads) - smallest(loads)) / 2 || best.miss === second?.miss) return undefined;
    const suits = {easy: best.tasks.length === 1, medium: best.tasks.length === 2, hard: exchanges[0].miss < best.miss};
    return suits[difficulty] ? {kind: "trades", difficulty, line, cycleTime, stations} : undefined;
  });
}

export function drawShortestCycle(random: Random, difficulty: Difficulty): ShortestCycleGivens {
  const {tasks, stations, longest, gap} = {
    easy: {tasks: 6, stations: 3, longest: 9, gap: 0},
    medium: {tasks: 8, stations: 3, longest: 14, gap: 1},
    hard: {tasks: 10, stations: 4, longest: 20, gap: 2}
  }[difficulty];
  return drawUntil(() => {
    const line = drawLine(random, tasks, longest);
    if (workContent(line) % stations === 0) return undefined;
    const isSuitable = shortestCycleOf(line, stations).cycle === cycleBound(line, stations) + gap;
    return isSuitable ? {kind: "shortest-cycle", line, stations} : undefined;
  });
}

export function drawWholeLine(random: Random, difficulty: Difficulty, rule: ExerciseRule): WholeLineGivens {
  const {tasks, stations} = {
    easy: {tasks: 5, stations: 3},
    medium: {tasks: 6, stations: 3},
    hard: {tasks: 8, stations: 4}
  }[difficulty];
  const allowance = pick(random, [0.1, 0.15, 0.2]);
  return drawUntil(() => {
    const [shifts, takt] = [drawShifts(random, 1), randomInteger(random, 40, 75)];
    const demand = secondsIn({period: "day", shifts, demand: 1}) / takt;
    if (!Number.isInteger(demand)) return undefined;
    const elements = drawLine(random, tasks, 26).tasks.map((task) =>
      drawUntil(() => {
        const centre = longestTime(task) + 8;
        const [first, second] = [randomInteger(random, -1, 2), randomInteger(random, -1, 1)];
        const readings = [centre + first, centre + second, centre - first - second];
        const element = {
          id: task.id,
          readings,
          rating: pick(random, [0.8, 0.9, 1, 1.1, 1.2]),
          predecessors: task.predecessors
        };
        return isBetween(unroundedTime(element, allowance), 0.4013, 0.5987) ? undefined : element;
      })
    );
    const times = elements.map((element) => roundTo(unroundedTime(element, allowance), 0));
    if (largest(times) > takt || sum(times) % takt === 0) return undefined;
    if (filledByRule(lineWithTimes(elements, times), takt, rule).length !== stations) return undefined;
    return {kind: "whole-line", period: "day", shifts, demand, rule, elements, allowance};
  });
}
