import {capitalised, count, duration, fixed, percent, short} from "../../common/format.js";
import {
  bottleneckWords,
  bufferPlanWords,
  comparisonWords,
  outputWords,
  rateScale,
  roughTime,
  safeCycleWords,
  stationName
} from "../../io/write/simulation-words.js";
import type {Line} from "../../line/model.js";
import type {SimulatedStation, SimulationResult} from "../../simulation/model.js";
import {alignedLike, timed} from "../balance-text.js";
import {type Column, pairs, paragraph, table} from "../text-layout.js";

const MOST_MODELS_SHOWN = 40;

/** `names` are those of the balance and of the one that it was run against. */
export function simulationText(
  line: Line,
  result: SimulationResult,
  {names, takt, width}: {names: readonly [string, string]; takt?: number; width: number}
): string[] {
  const scale = rateScale(line.unit, result.cycleTime);
  const isPaced = result.pace === "paced";
  const pace = isPaced ? `paced at ${duration(result.cycleTime, line.unit)}` : "unpaced";
  const asked = takt && !isPaced && ` A cycle of ${duration(takt, line.unit)} asks for ${scale.format(1 / takt)}.`;
  const findings = [
    bottleneckWords(result),
    safeCycleWords(result, line.unit),
    bufferPlanWords(result, scale),
    comparisonWords(result, scale, names)
  ];
  return [
    `${capitalised(names[0])}: ${count(result.stations.length, "station")}, ${pace}`,
    paragraph(outputWords(result, scale) + (asked || ""), width),
    table(result.stations, stationColumns(line, result), width),
    pairs(figureRows(line, result), width),
    ...findings.flatMap((text) => (text ? paragraph(text, width) : []))
  ];
}

function stationColumns(line: Line, result: SimulationResult): (Column<SimulatedStation> | false)[] {
  const {stations, buffers, pace} = result;
  const time = alignedLike(stations.map(({load}) => load));
  const share = (
    heading: string,
    name: "working" | "starved" | "blocked" | "holdsUp" | "late"
  ): Column<SimulatedStation> => [heading, (station) => (station[name] === undefined ? "" : percent(station[name], 1))];
  return [
    ["Station", (_, index) => stationName(result, index)],
    stations.some(({operators}) => operators > 1) && ["Operators", ({operators}) => operators],
    [timed("Load", line), ({load}) => time(load)],
    buffers.some(Boolean) && [
      "Buffer before",
      ({waiting}, index) => (buffers[index - 1] ? `${fixed(waiting, 1)} of ${buffers[index - 1]}` : "")
    ],
    share("Working", "working"),
    pace === "unpaced" && share("Starved", "starved"),
    share("Blocked", "blocked"),
    share("Holds up", "holdsUp"),
    share("Late", "late")
  ];
}

function figureRows({unit, tasks}: Line, result: SimulationResult): [string, string][] {
  const {conventions, sequence = [], cycleIfStopped, overrun, warmUp} = result;
  const spreads = [
    tasks.some(({sd}) => sd !== undefined) && "each task's own sd",
    tasks.some(({sd}) => sd === undefined) && `cv ${short(conventions.cv)}`
  ];
  const models = sequence.length > MOST_MODELS_SHOWN ? [...sequence.slice(0, MOST_MODELS_SHOWN), "…"] : sequence;
  const rows: [string, string | false][] = [
    ["Finished in time", result.pace === "paced" && percent(result.completeShare)],
    ["Work left undone", overrun !== undefined && `${roughTime(overrun, unit)} a unit`],
    ["Cycle if it stops", cycleIfStopped !== undefined && `${roughTime(cycleIfStopped, unit)} on average`],
    ["Work in process", `${fixed(result.wip)} units`],
    ["Lead time", roughTime(result.leadTime, unit)],
    [
      "Task times",
      conventions.distribution === "fixed"
        ? "fixed"
        : `${conventions.distribution}, ${spreads.filter(Boolean).join(" or ")}`
    ],
    ["Sequence", models.join(" ")],
    [
      "Run",
      `${count(result.units, "unit")}${warmUp ? ` after a warm-up of ${short(warmUp)}` : ""}, seed ${conventions.seed}`
    ]
  ];
  return rows.flatMap(([label, value]): [string, string][] => (value ? [[label, value]] : []));
}
