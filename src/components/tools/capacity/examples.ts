// The plants that the capacity tool offers to start from. All are invented.
import {exampleTable} from "../shell/table/example-table.js";
import type {CapacityState} from "./state.js";

const STAGES = ["stage", "pieces", "length", "allowance", "fed by"];
const ELEMENTS = ["stage", "element", "time", "frequency"];

export const BLANK: CapacityState = {
  title: "My plant",
  machines: exampleTable(["stage", "machine", "time", "speed", "count"], []),
  stages: exampleTable(STAGES, []),
  elements: exampleTable(ELEMENTS, []),
  settings: {demand: Number.NaN}
};

/** A label printer, whose presses run by length and speed. */
export const PRINT_SHOP: CapacityState = {
  title: "Print shop",
  machines: exampleTable(
    ["stage", "machine", "time (min)", "speed (m/min)", "count"],
    [
      ["Print", "New", "", 120],
      ["Print", "Old", "", 60],
      ["Laminate", "", "", 75],
      ["Cut", "", 14, "", 2],
      ["Pack", "", 40, "", 3]
    ]
  ),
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

/** A line with one row for each station. */
export const ASSEMBLY_LINE: CapacityState = {
  ...BLANK,
  title: "Assembly line",
  machines: exampleTable(
    ["station", "time (s)", "operators"],
    [
      ["Frame", 48, 1],
      ["Wiring", 115, 2],
      ["Test", 62, 1],
      ["Pack", 41, 1]
    ]
  ),
  settings: {unit: "s", demand: 11_000}
};

/** Pressing could meet the demand, but for the parts that are scrapped after it. */
export const PRESS_SHOP: CapacityState = {
  ...BLANK,
  title: "Press shop",
  machines: exampleTable(
    ["stage", "time (s)", "machines", "availability", "performance", "yield"],
    [
      ["Shear", 9, 1, "90 %", "95 %", "99 %"],
      ["Press", 22, 2, "82 %", "92 %", "97 %"],
      ["Weld", 34, 3, "93 %", "96 %", "96 %"],
      ["Paint", 11, 1, "95 %", "100 %", "91 %"]
    ]
  ),
  settings: {unit: "s", demand: 40_000}
};
