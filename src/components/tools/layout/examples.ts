import type {GarmentData} from "../../../lib/cases/garment/data.js";
import {productFloor} from "../../../lib/cases/garment/floors.js";
import {paperInputs} from "../../../lib/cases/garment/inputs.js";
import {exampleTable} from "../shell/table/example-table.js";
import type {LayoutState} from "./state.js";

const FLOWS = ["from", "to", "weight"];
const PLACES = ["place", "x", "y", "department", "pinned"];

/** An invented furniture workshop: trips a day, and metres. Its dock cannot move, and one bay is spare. */
export function workshop(): LayoutState {
  const flows = [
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
  ];
  const standing = ["Dock", "Paint", "Store", "Fit", "Saw", "", "Sand", "Pack", "Drill"];
  const places = standing.map((department, index) => {
    const [column, row] = [index % 3, Math.floor(index / 3)];
    return [`${"ABC"[column]}${row + 1}`, 12 * column, 8 * row, department, index === 0 ? "yes" : ""];
  });
  return {
    title: "Workshop",
    flows: exampleTable(FLOWS, flows),
    places: exampleTable(PLACES, places),
    settings: {distance: "rectilinear"}
  };
}

export function garmentFloor(data: GarmentData): LayoutState {
  const paper = paperInputs(data);
  const flows = data.products.flatMap((product) => productFloor(product, paper).moves);
  const places = Object.entries(paper.positions).map(([key, {x, y}], index) => [index + 1, x, y, key]);
  return {
    title: "Garment sewing",
    flows: exampleTable(
      FLOWS,
      flows.map(({from, to, weight}) => [from, to, weight])
    ),
    places: exampleTable(PLACES, places),
    settings: {}
  };
}

export function emptyFloor(): LayoutState {
  return {
    title: "My floor",
    flows: exampleTable(FLOWS, []),
    places: exampleTable(PLACES.slice(0, 3), []),
    settings: {}
  };
}
