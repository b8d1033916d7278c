// Where the tasks and arrows of a precedence diagram go: our columns across, dagre's untangling down.
import dagre from "@dagrejs/dagre";
import {range, smallest, sum} from "../../lib/common/numbers.js";
import {rankTasks} from "../../lib/heuristics/priorities.js";
import {strongComponents} from "../../lib/line/graph.js";
import {indexLine} from "../../lib/line/indexed-line.js";
import type {Line} from "../../lib/line/model.js";

export interface Spot {
  /** From 0. */
  readonly column: number;
  readonly y: number;
}

export interface DiagramLayout {
  readonly nodes: readonly (Spot & {readonly id: string})[];
  /** Each arrow has a spot in every column from its source's to its target's. */
  readonly arrows: readonly {readonly from: string; readonly to: string; readonly spots: readonly Spot[]}[];
}

// Beyond these, a diagram is slow to lay out and too dense to read.
const MOST_TASKS = 300;
const MOST_COLUMNS_SPANNED = 2500;
const NODE_HEIGHT = 48;
const MOST_REMEMBERED = 12;
const remembered = new Map<string, DiagramLayout | undefined>();

/** None for a line that is too large. The layout depends on the arrows alone, so it is remembered while times and balances change. */
export function diagramLayout(line: Line, columns: "earliest" | "latest"): DiagramLayout | undefined {
  if (line.tasks.length > MOST_TASKS) return undefined;
  const tasks = line.tasks.map(({id, predecessors}) => ({id, predecessors, time: 1}));
  const key = JSON.stringify([columns, tasks]);
  const layout = remembered.get(key) ?? layOut({tasks}, columns);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(key, layout);
  return layout;
}

function layOut(line: Line, columns: "earliest" | "latest"): DiagramLayout | undefined {
  const {followers, predecessors} = indexLine(line);
  const columnOf = new Map(rankTasks(line, {method: "kilbridge-wester", columns}).map((t) => [t.id, t.priority - 1]));
  const column = line.tasks.map(({id}) => columnOf.get(id) ?? 0);
  const arcs = followers.flatMap((targets, source) => targets.map((target) => [source, target]));
  if (sum(arcs.map(([source, target]) => column[target] - column[source])) > MOST_COLUMNS_SPANNED) return undefined;

  const graph = new dagre.graphlib.Graph();
  graph.setGraph({rankdir: "LR", nodesep: 14, edgesep: 10, ranksep: 40});
  for (const task of range(column.length)) graph.setNode(`${task}`, {width: 20, height: NODE_HEIGHT});
  for (const [source, target] of arcs)
    graph.setEdge(`${source}`, `${target}`, {minlen: column[target] - column[source]});
  // An unseen root holds unconnected parts in their columns.
  graph.setNode("root", {width: 20, height: 1});
  for (const part of strongComponents(followers.map((targets, task) => [...targets, ...predecessors[task]]))) {
    const first = smallest(part.map((task) => column[task]));
    graph.setEdge("root", `${part.find((task) => column[task] === first)}`, {minlen: first + 1});
  }
  dagre.layout(graph);

  const nodes = line.tasks.map(({id}, task) => ({id, column: column[task], y: Number(graph.node(`${task}`).y)}));
  const arrows = arcs.map(([source, target]) => {
    // Dagre bends an arrow at every column and between every two.
    const bends: {y: number}[] = graph.edge(`${source}`, `${target}`).points;
    const between = range(column[target] - column[source] - 1).map((step) => ({
      column: column[source] + step + 1,
      y: bends[2 * step + 2].y
    }));
    return {from: nodes[source].id, to: nodes[target].id, spots: [nodes[source], ...between, nodes[target]]};
  });
  return {nodes, arrows};
}
