// What the plant makes, before and after.
import type {PlantCapacity} from "../../../lib/capacity/plant-capacity.js";
import type {FibreAnalysis, Scenario} from "../../../lib/cases/fibre-cable/analysis.js";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import {fixed, percent} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {barChart} from "../../charts/bar-chart.js";
import {INK, LEAST_WIDTH, markedChart} from "../../charts/shape.js";
import {sideBySide} from "../../ui/figure.js";
import {mark} from "../../ui/marks.js";
import {stageColour, stageName} from "./stages.js";

const LEFT = 94;
const RIGHT = 34;
const TOP = 22;

/** A bar for each stage with a block for each machine, as found and as proposed on one scale. */
export function outputPair(data: FibreData, {before, after}: FibreAnalysis, width: number): Node {
  const most = largest([before, after].flatMap(({capacity}) => capacity.stages.map(({throughput}) => throughput)));
  const row = width < 600 ? 17 : 30;
  const panel =
    (title: string, {stages, throughput}: PlantCapacity) =>
    (available: number): Node => {
      const width = Math.max(LEFT + LEAST_WIDTH, available);
      const perOrder = (width - LEFT - RIGHT) / most;
      const [limit, foot] = [LEFT + throughput * perOrder, TOP + row * stages.length];
      const heading = `${title}: ${fixed(throughput, 1)} orders a day`;
      const baseline = (index: number): number => TOP + row * (index + 0.5) + 3;
      return markedChart(
        `${heading}. ${stages.map((stage) => `${stageName(data, stage.id)}, with ${stage.machines.length} machines, can make ${fixed(stage.throughput, 1)}.`).join(" ")}`,
        width,
        foot,
        mark("text", {y: 14, "font-size": 15, "font-weight": 600}, heading),
        stages.map(({id, machines}, index) => {
          let x = LEFT;
          const blocks = machines.map((machine) => {
            const block = {x, y: TOP + row * index, width: machine.throughput * perOrder, height: row - 2};
            x += block.width;
            const tip = mark(
              "title",
              {},
              `${stageName(data, id)} ${machine.id}: ${fixed(machine.throughput)} orders a day`
            );
            const label = {class: "task-label", x: x - block.width / 2, y: baseline(index), "text-anchor": "middle"};
            return [
              mark("rect", {...block, fill: stageColour(data, id), stroke: INK.paper, "data-task": id}, tip),
              mark("text", label, block.width > 8 ? machine.id : "")
            ];
          });
          return mark("g", {}, mark("text", {y: baseline(index), fill: INK.muted}, stageName(data, id)), blocks);
        }),
        mark("line", {class: "limit-line", x1: limit, x2: limit, y1: TOP - 3, y2: foot}),
        stages.map((stage, index) =>
          mark(
            "text",
            {class: "haloed", x: LEFT + stage.throughput * perOrder + 5, y: baseline(index)},
            fixed(stage.throughput, 1)
          )
        )
      );
    };
  return sideBySide(width, [panel("As found", before.capacity), panel("As proposed", after.capacity)]);
}

/** Efficiency beside output, for each half of the proposal alone and for both. */
export function scenarioCharts({before, speedsOnly, machinesOnly, after}: FibreAnalysis, width: number): Node {
  const scenarios = Object.entries({
    "As found": before,
    "Speeds alone": speedsOnly,
    "Machines alone": machinesOnly,
    Both: after
  });
  const chart =
    (title: string, measure: (scenario: Scenario) => number, text: (value: number) => string) =>
    (width: number): Node =>
      barChart(
        scenarios.map(([label, scenario]) => ({
          label,
          value: measure(scenario),
          text: text(measure(scenario)),
          isMuted: scenario === before
        })),
        {width, title}
      );
  return sideBySide(width, [
    chart(
      "Mean efficiency of the sections",
      ({efficiency}) => efficiency,
      (value) => percent(value, 1)
    ),
    chart(
      "Orders a day",
      ({capacity}) => capacity.throughput,
      (value) => fixed(value, 3)
    )
  ]);
}

/** Output for each number of jacketing machines. The number that the reader has chosen stands out. */
export function expansionCharts({expansions, after}: FibreAnalysis, width: number): Node {
  const chosen = after.capacity.stages.at(-1)?.machines.length;
  const most = largest(expansions.flatMap(({asFound, asProposed}) => [asFound.throughput, asProposed.throughput]));
  const chart =
    (title: string, speeds: "asFound" | "asProposed") =>
    (width: number): Node =>
      barChart(
        expansions.map(({machines, [speeds]: {throughput}}) => ({
          label: `${machines} machines`,
          value: throughput,
          text: fixed(throughput),
          isMuted: machines !== chosen
        })),
        {width, title, limit: {value: most, text: `best: ${fixed(most)}`}}
      );
  return sideBySide(width, [
    chart("Orders a day, at the speeds as found", "asFound"),
    chart("Orders a day, at the proposed speeds", "asProposed")
  ]);
}
