import {exampleTable} from "../shell/table/example-table.js";
import type {CapacityState} from "./state.js";

const STAGES = ["stage", "pieces", "length", "allowance", "fed by"];
const ELEMENTS = ["stage", "element", "time", "frequency"];

export function emptyPlant(): CapacityState {
  return {
    title: "My plant",
    machines: exampleTable(["stage", "machine", "time", "speed", "count"], []),
    stages: exampleTable(STAGES, []),
    elements: exampleTable(ELEMENTS, []),
    settings: {}
  };
}

/** An invented label printer, whose presses run by length and speed. */
export function printShop(): CapacityState {
  const machines = [
    ["Print", "New", "", 120],
    ["Print", "Old", "", 60],
    ["Laminate", "", "", 75],
    ["Cut", "", 14, "", 2],
    ["Pack", "", 40, "", 3]
  ];
  return {
    title: "Print shop",
    machines: exampleTable(["stage", "machine", "time (min)", "speed (m/min)", "count"], machines),
    stages: exampleTable(STAGES, [
      ["Print", 2, 900, "10 %"],
      ["Laminate", 2, 900, "10 %"],
      ["Cut", 2, "", "12 %"],
      ["Pack", 1, "", "15 %"]
    ]),
    elements: exampleTable(ELEMENTS.with(2, "time (min)"), [
      ["Print", "Change plates", 12, 1],
      ["Print", "Wash", 20, "1/5"],
      ["Laminate", "Change roll", 2, 2]
    ]),
    settings: {demand: 380}
  };
}

/** An invented line with one row for each station. */
export function assemblyLine(): CapacityState {
  const stations = [
    ["Frame", 48, 1],
    ["Wiring", 115, 2],
    ["Test", 62, 1],
    ["Pack", 41, 1]
  ];
  return {
    ...emptyPlant(),
    title: "Assembly line",
    machines: exampleTable(["station", "time (s)", "operators"], stations),
    settings: {unit: "s", demand: 11_000}
  };
}
