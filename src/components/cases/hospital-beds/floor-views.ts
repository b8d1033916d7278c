// A whole line at a glance, and one department of it in detail.
import * as Plot from "@observablehq/plot";
import {html} from "htl";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {type Floor, type FloorStation, stationsIn} from "../../../lib/cases/hospital-beds/floor.js";
import {MODELS} from "../../../lib/cases/hospital-beds/lines.js";
import {count, duration, fixed} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import type {Line} from "../../../lib/line/model.js";
import {titled} from "../../charts/before-after.js";
import {HALO, INK, plot} from "../../charts/plot.js";
import {taskChips} from "../../charts/task-marks.js";
import {yamazumi} from "../../charts/yamazumi.js";
import {fold, sideBySide} from "../../ui/figure.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";
import {bandMarks, bandsOf, type PickOptions, pickOnClick} from "./bands.js";

const MODEL_INKS = [INK.accent, INK.accentSoft];

interface FloorChartOptions extends Partial<PickOptions> {
  readonly width: number;
  /** Lines to draw on the same scales. */
  readonly beside?: readonly Floor[];
}

const GAP = 0.7;

/** Every station's load for both models, department by department. */
export function floorChart(data: BedData, floor: Floor, {width, beside = [], picked, onPick}: FloorChartOptions): Node {
  const {cycleTime} = floor;
  const bands = bandsOf(data, (code) => stationsIn(floor, code).length, GAP);
  const floors = [floor, ...beside];
  const slots = largest(floors.map(({stations}) => stations.length)) + GAP * (bands.length - 1);
  const top = largest(floors.flatMap((each) => [each.cycleTime, ...each.models.map(({busiestLoad}) => busiestLoad)]));
  const bars = bands.flatMap(({code, start}) =>
    stationsIn(floor, code).flatMap(({label, work}, turn) =>
      work.map(({load}, model) => ({
        x1: start + turn + 0.08 + 0.42 * model,
        x2: start + turn + 0.5 + 0.42 * model,
        load,
        fill: MODEL_INKS[model],
        title: `${label}, ${MODELS[model]}: ${fixed(load)} min`
      }))
    )
  );
  const end = bands[bands.length - 1].end;
  const counts = bands.map(({name, size}) => `${name}: ${size}`).join("; ");
  const chart = plot(
    `${count(floor.stations.length, "station")} under a cycle time of ${duration(cycleTime, "min")}. ${counts}.`,
    {
      width,
      height: width < 500 ? 118 : 150,
      marginTop: 18,
      marginBottom: 34,
      marginLeft: 0,
      marginRight: 0,
      x: {domain: [0, slots], axis: null},
      y: {domain: [0, top], axis: null},
      color: {type: "identity"},
      marks: [
        Plot.rect(bands, {x1: "start", x2: "end", y1: 0, y2: cycleTime, fill: INK.idle}),
        Plot.rect(bars, {x1: "x1", x2: "x2", y1: 0, y2: "load", fill: "fill", title: "title"}),
        Plot.ruleY([cycleTime], {
          x1: 0,
          x2: end,
          y: cycleTime,
          stroke: INK.limit,
          strokeWidth: 1.5,
          strokeDasharray: "5 3"
        }),
        Plot.text([`cycle ${duration(cycleTime, "min")}`], {
          x: end,
          y: cycleTime,
          textAnchor: "end",
          dy: -9,
          fill: INK.limit,
          fontWeight: 600,
          ...HALO
        }),
        bandMarks(bands, {pixelsASlot: width / slots, picked, showsSize: true})
      ]
    }
  );
  return onPick ? pickOnClick(chart, bands, ({code}) => onPick(code)) : chart;
}

export function modelKey(): Node {
  const swatch = (colour: string, text: string): Node =>
    html`<span><i style=${{background: colour}}></i>${text}</span>`;
  return html`<span class="model-key">${swatch(MODEL_INKS[0], `${MODELS[0]}, left`)}${swatch(MODEL_INKS[1], `${MODELS[1]}, right`)}${swatch(INK.idle, "idle")}</span>`;
}

export function floorPair(data: BedData, panels: readonly {title: string; floor: Floor}[], width: number): Node {
  const beside = panels.map(({floor}) => floor);
  return html`<div class="floor-pair">${panels.map(({title, floor}) => titled(title, floorChart(data, floor, {width, beside})))}</div>`;
}

/** One department's stations, with the two models side by side. `line` gives the elements their names and colours. */
export function departmentView(line: Line, floor: Floor, code: string, width: number, key: string): Node {
  const stations = stationsIn(floor, code);
  const maxTime = largest(stations.flatMap(({work}) => work.map(({load}) => load)));
  const draws = MODELS.map((name, model) => (width: number): Node => {
    const times = new Map(stations.flatMap(({work}) => work[model].tasks.map(({id, time}) => [id, time])));
    const own = {unit: line.unit, tasks: line.tasks.map((task) => ({...task, time: times.get(task.id) ?? 0}))};
    const balance = stations.map(({work}) => ({tasks: work[model].tasks.map(({id}) => id)}));
    const stationLabel = (_: unknown, index: number): string => stations[index].label;
    return titled(
      name,
      yamazumi(own, balance, {width, height: 240, cycleTime: floor.cycleTime, maxTime, slots: 4, stationLabel})
    );
  });
  return html`<div>${sideBySide(width, draws, Math.max(300, 40 + 26 * stations.length))}
    ${fold("These stations as a table", () => stationTable(line, stations), key)}</div>`;
}

function stationTable(line: Line, stations: readonly FloorStation[]): Node {
  const columns = MODELS.flatMap((name, model) => [
    textColumn<FloorStation>(name, ({work}) =>
      taskChips(
        line,
        work[model].tasks.map(({id}) => id)
      )
    ),
    numberColumn<FloorStation>("min", ({work}) => fixed(work[model].load))
  ]);
  const label = ({label, place = label}: FloorStation): string => (place === label ? label : `${label} at ${place}`);
  return table(stations, [textColumn("Station", label), ...columns], {label: "The department’s stations"});
}
