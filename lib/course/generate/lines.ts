// Small lines with a tidy diagram: one last task, no arrow that others imply, and whole times.
import {range} from "../../common/numbers.js";
import {type Random, randomInteger, shuffled} from "../../common/random.js";
import type {Balance, Line} from "../../line/model.js";
import {pick} from "./draw.js";

const SHORTEST_TASK = 2;

const idOf = (task: number): string => String.fromCharCode(65 + task);

function drawPredecessors(random: Random, size: number): number[][] {
  const columns: number[][] = [];
  for (let next = 0; next < size - 1; ) {
    const height = Math.min(size - 1 - next, next === 0 ? randomInteger(random, 1, 2) : randomInteger(random, 2, 3));
    columns.push(range(height).map((row) => next + row));
    next += height;
  }
  columns.push([size - 1]);
  const predecessors = columns.flatMap((column, index) =>
    column.map(() => (index === 0 ? [] : shuffled(random, columns[index - 1]).slice(0, random() < 0.25 ? 2 : 1)))
  );
  columns.slice(0, -1).forEach((column, index) => {
    for (const task of column)
      if (!predecessors.flat().includes(task))
        predecessors[pick(random, columns.slice(index + 1, index + 3).flat())].push(task);
  });
  return predecessors.map((list) => list.toSorted((a, b) => a - b));
}

function lineOf(predecessors: readonly number[][], times: readonly number[]): Line {
  return {
    unit: "s",
    tasks: times.map((time, task) => ({id: idOf(task), time, predecessors: predecessors[task].map(idOf)}))
  };
}

export function drawLine(random: Random, size: number, longest: number): Line {
  const predecessors = drawPredecessors(random, size);
  return lineOf(
    predecessors,
    predecessors.map(() => randomInteger(random, SHORTEST_TASK, longest))
  );
}

/** A line built around a balance with the given loads, so that the balance is known without a search. */
export function drawBalancedLine(
  random: Random,
  size: number,
  loads: readonly number[]
): {line: Line; balance: Balance} {
  const predecessors = drawPredecessors(random, size);
  const order: number[] = [];
  const isReady = (task: number): boolean =>
    !order.includes(task) && predecessors[task].every((other) => order.includes(other));
  while (order.length < size) order.push(pick(random, range(size).filter(isReady)));

  const sizes = shuffled(
    random,
    loads.map((_, station) => Math.floor((size + station) / loads.length))
  );
  const times: number[] = [];
  const balance = loads.map((load, station) => {
    const tasks = order.splice(0, sizes[station]);
    const spare = load - SHORTEST_TASK * tasks.length;
    const cuts = [0, ...tasks.slice(1).map(() => randomInteger(random, 0, spare)), spare].sort((a, b) => a - b);
    tasks.forEach((task, turn) => {
      times[task] = SHORTEST_TASK + cuts[turn + 1] - cuts[turn];
    });
    return {tasks: tasks.map(idOf)};
  });
  return {line: lineOf(predecessors, times), balance};
}
