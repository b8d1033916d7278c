import {count} from "../../../lib/common/format.js";
import {largest, range} from "../../../lib/common/numbers.js";
import type {SearchTree, TreeNode} from "../../../lib/course/lessons/search-tree.js";
import {chartSvg, INK, LEAST_WIDTH, shape} from "../../charts/shape.js";

const ROW = 38;
const TOP = 24;
const BOX_HEIGHT = 32;
const ROOT = 6;

const depthOf = (nodes: readonly TreeNode[]): number =>
  largest([0, ...nodes.map(({branches}) => 1 + depthOf(branches))]);
const inWords = (nodes: readonly TreeNode[], path = ""): string[] =>
  nodes.flatMap(({tasks, idle, outcome, branches}) =>
    branches.length > 0
      ? inWords(branches, `${path}${tasks.join(" ")}, then `)
      : `${path}${tasks.join(" ")}: ${idle} s idle, ${outcome === "cut" ? "cut" : "complete"}.`
  );

/** The search from left to right: a column for each station, and a box for each way of filling it. */
export function treeChart({branches, stations, budget}: SearchTree, given: number): SVGSVGElement {
  const width = Math.max(LEAST_WIDTH, given);
  const columns = depthOf(branches);
  const pitch = Math.min(170, (width - ROOT) / columns);
  const boxWidth = Math.min(104, pitch - 12);
  const left = (column: number): number => ROOT + (column + 1) * pitch - boxWidth - 1;
  const marks: SVGElement[] = [];
  let rows = 0;

  // Each end of a branch takes a row, and a box stands level with the middle of what grows from it.
  const place = (nodes: readonly TreeNode[], column: number): number => {
    const levels = nodes.map((node) =>
      node.branches.length > 0 ? place(node.branches, column + 1) : TOP + ROW * (rows++ + 0.5)
    );
    const middle = (levels[0] + levels[levels.length - 1]) / 2;
    const [from, to] = [column === 0 ? ROOT : left(column - 1) + boxWidth, left(column)];
    nodes.forEach(({tasks, idle, outcome}, index) => {
      const y = levels[index];
      const colour = {cut: INK.bad, found: INK.good, "dead-end": INK.muted}[outcome];
      const weight = outcome === "found" ? 2.5 : 1.2;
      const centre = {x: to + boxWidth / 2, "text-anchor": "middle"};
      const bend = (from + to) / 2;
      marks.push(
        shape("path", {
          d: `M${from} ${middle}C${bend} ${middle} ${bend} ${y} ${to} ${y}`,
          fill: "none",
          stroke: outcome === "found" ? colour : INK.muted,
          "stroke-width": weight
        }),
        shape("rect", {
          x: to,
          y: y - BOX_HEIGHT / 2,
          width: boxWidth,
          height: BOX_HEIGHT,
          rx: 6,
          fill: INK.paper,
          stroke: colour,
          "stroke-width": weight,
          "stroke-dasharray": outcome === "cut" ? "4 2" : undefined
        }),
        shape("text", {...centre, y: y - 2, "font-weight": 700}, tasks.join(" ")),
        shape("text", {...centre, y: y + 11, fill: colour}, `${idle} s${outcome === "cut" ? ", cut" : " idle"}`)
      );
    });
    return middle;
  };
  const root = place(branches, 0);

  return chartSvg(
    `The search for ${count(stations, "station")}, with an idle budget of ${budget} s. ${inWords(branches).join(" ")}`,
    width,
    TOP + ROW * rows + 2,
    range(columns).map((column) =>
      shape(
        "text",
        {x: left(column) + boxWidth / 2, y: 13, "text-anchor": "middle", fill: INK.muted},
        `Station ${column + 1}`
      )
    ),
    marks,
    shape("circle", {cx: ROOT, cy: root, r: 5, fill: INK.text})
  );
}
