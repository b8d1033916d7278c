// The benchmarks that are not lists of simple lines. Each gives rows for a table.
import {existsSync} from "node:fs";
import {dirname, join} from "node:path";
import {roundTo} from "../../lib/common/numbers.js";
import {filesUnder} from "./instances.js";
import {benchLayoutProofs, benchQaplib} from "./layout.js";
import {benchMarking} from "./marking.js";
import {benchBulletins, benchGeneratedPlants, benchMix, benchOperators, benchPlantLines} from "./plants.js";
import {benchFewestMoves, benchFrontiers, benchLargeRebalancing} from "./rebalancing.js";
import {benchLed, benchLimits} from "./responsiveness.js";
import {benchSequencing, benchSimulationAccuracy, benchSimulationCoverage, benchSimulationSpeed} from "./simulation.js";
import {benchULines} from "./u-lines.js";

const rounded = (rows) =>
  rows.map((row) =>
    Object.fromEntries(
      Object.entries(row).map(([key, cell]) => [key, typeof cell === "number" ? roundTo(cell, 2) : cell])
    )
  );

/** Suites that read files run when the folder has them. Generated ones run without a folder, or when --set names them. */
export function suitesFor(folder, values) {
  const timeLimit = values["time-limit"] && Number(values["time-limit"]);
  const has = (name) => folder && existsSync(join(folder, name));
  const qaplib = (folder ? filesUnder(folder) : []).find((path) => path.endsWith(".dat"));
  const generates = values.set || !folder;
  return [
    // First, because it reads the peak memory.
    generates && ["simulation-speed", benchSimulationSpeed],
    generates && ["simulation-accuracy", benchSimulationAccuracy],
    generates && ["simulation-coverage", benchSimulationCoverage],
    generates && ["sequencing", benchSequencing],
    ["led", benchLed],
    qaplib && ["qaplib", () => rounded(benchQaplib(dirname(qaplib), {timeLimit}))],
    has("rebalancing") && ["frontiers", () => benchFrontiers(folder)],
    has("rebalancing") && ["fewest-moves", () => benchFewestMoves(folder, {timeLimit})],
    has("u-lines") && ["u-lines", () => benchULines(folder, {timeLimit})],
    has("operators") && ["operators", () => benchOperators(folder, {timeLimit})],
    has("mix") && ["mix", () => benchMix(folder, {timeLimit})],
    has("plant-lines") && ["plant-lines", () => benchPlantLines(folder, {timeLimit, only: values.only})],
    generates && ["generated-plants", () => benchGeneratedPlants({timeLimit})],
    generates && ["bulletins", () => benchBulletins({timeLimit})],
    generates && ["large-rebalancing", () => benchLargeRebalancing({timeLimit})],
    generates && ["limits", benchLimits],
    generates && ["marking", benchMarking],
    generates && ["floors", () => rounded(benchLayoutProofs({timeLimit}))]
  ].filter(Boolean);
}
