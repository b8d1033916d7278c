// The fibre-cable page's time study, from the readings to each machine's standard time.
import type {PlantCapacity} from "../../../lib/capacity/plant-capacity.js";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import type {Series} from "../../../lib/cases/fibre-cable/time-study.js";
import {fixed} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {barChart} from "../../charts/bar-chart.js";
import {INK, LEAST_WIDTH, markedChart} from "../../charts/shape.js";
import {mark} from "../../ui/marks.js";
import {stageColour, stageName} from "./stages.js";

const LEFT = 104;
const RIGHT = 44;
const TOP = 22;
const ROW = 15;

export function sufficiencyChart(data: FibreData, study: readonly Series[], width: number): Node {
  const bars = data.stages.map(({id, name}) => {
    const own = study.filter(({element}) => element.stage === id);
    const required = largest(own.map(({requiredReadings}) => requiredReadings ?? 0));
    return {label: name, value: required, text: fixed(required, 1), colour: stageColour(data, id)};
  });
  const taken = data.readings[0].readings.length;
  return barChart(bars, {width, title: "The largest N′ in each stage", limit: {value: taken, text: `${taken} taken`}});
}

/** Each machine's standard time for one order, in its three parts. */
export function machineTimeChart(data: FibreData, {stages}: PlantCapacity, available: number): Node {
  const width = Math.max(LEFT + LEAST_WIDTH, available);
  const rows = stages.flatMap(({id: stage, machines}) =>
    machines.map((machine) => ({...machine, stage, label: `${stageName(data, stage)} ${machine.id}`}))
  );
  const perMinute = (width - LEFT - RIGHT) / largest(rows.map(({standard}) => standard));
  return markedChart(
    `Standard minutes an order. ${rows.map(({label, standard}) => `${label}: ${fixed(standard, 0)}`).join("; ")}.`,
    width,
    TOP + ROW * rows.length,
    mark("text", {y: 13, "font-weight": 600}, "Standard minutes for one order"),
    rows.map(({stage, label, running, observed, standard}, row) => {
      const y = TOP + ROW * row;
      const upTo = (minutes: number): Record<string, number> => ({
        x: LEFT,
        y,
        width: minutes * perMinute,
        height: ROW - 3
      });
      return [
        mark("text", {x: LEFT - 6, y: y + 10, "text-anchor": "end", fill: INK.muted}, label),
        mark("rect", {...upTo(standard), fill: INK.idle, stroke: INK.line}),
        mark("rect", {...upTo(observed), fill: INK.muted}),
        mark("rect", {...upTo(running), fill: stageColour(data, stage), "data-task": stage}),
        mark("text", {x: LEFT + standard * perMinute + 5, y: y + 10}, fixed(standard, 0))
      ];
    })
  );
}
