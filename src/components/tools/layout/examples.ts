import {exampleTable} from "../shell/table/example-table.js";
import type {LayoutState} from "./state.js";

const FLOWS = ["from", "to", "weight"];
const PLACES = ["place", "x", "y", "department", "pinned"];

const STANDING = ["Dock", "Paint", "Store", "Fit", "Saw", "", "Sand", "Pack", "Drill"];

export const BLANK: LayoutState = {
  title: "My floor",
  flows: exampleTable(FLOWS, []),
  places: exampleTable(PLACES.slice(0, 3), []),
  settings: {}
};

/** An invented furniture workshop: trips a day, and metres. Its dock cannot move, and one bay is spare. */
export const WORKSHOP: LayoutState = {
  title: "Workshop",
  flows: exampleTable(FLOWS, [
    ["Dock", "Store", 40],
    ["Store", "Saw", 55],
    ["Saw", "Drill", 35],
    ["Saw", "Sand", 20],
    ["Drill", "Sand", 30],
    ["Sand", "Paint", 45],
    ["Paint", "Fit", 45],
    ["Store", "Fit", 15],
    ["Drill", "Fit", 5],
    ["Fit", "Pack", 30],
    ["Pack", "Dock", 25]
  ]),
  places: exampleTable(
    PLACES,
    STANDING.map((department, index) => {
      const [column, row] = [index % 3, Math.floor(index / 3)];
      return [`${"ABC"[column]}${row + 1}`, 12 * column, 8 * row, department, index === 0 ? "yes" : ""];
    })
  ),
  settings: {distance: "rectilinear"}
};
