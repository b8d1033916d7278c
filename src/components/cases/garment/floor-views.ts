// What moves on the garment floor, and where the stations stand.
import type {ProductAnalysis} from "../../../lib/cases/garment/analysis.js";
import type {GarmentData} from "../../../lib/cases/garment/data.js";
import {paperInputs, stationKey} from "../../../lib/cases/garment/inputs.js";
import {short} from "../../../lib/common/format.js";
import type {FloorView} from "../../charts/floor/floor-drawing.js";
import {floorPicture} from "../../charts/floor/floor-plan.js";
import {paletteColour, taskChip} from "../../charts/task-marks.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";

export function itemsTable({product, line, floor}: ProductAnalysis): Node {
  return table(
    product.flows,
    [
      textColumn("Work of", (row) => taskChip(line, row.inferred_element)),
      textColumn("Move", (_, index) => `${floor.flows[index].from} → ${floor.flows[index].to}`),
      numberColumn("A piece (g)", (row) => row.unit_weight),
      numberColumn(`${product.inferred_pieces} pieces (g)`, (_, index) => short(floor.flows[index].weight))
    ],
    {label: "The items that move"}
  );
}

export function todaysFloor({machines}: GarmentData, width: number): Node {
  const kinds = [...new Set(machines.map(({id}) => id.slice(0, 2)))];
  const nameOf = (id: string): string => machines.find((machine) => machine.id === id)?.name ?? id;
  const positions = new Map(machines.map(({id, x, y}) => [id, {x, y}]));
  const colourOf = (id: string): string => paletteColour(9 - kinds.indexOf(id.slice(0, 2)));
  return floorPicture({width: Math.min(width, 400), positions, flows: [], nameOf, colourOf}, "Today's floor");
}

/** How the proposed floor looks, wherever its stations stand. */
export function floorLook(data: GarmentData): Pick<FloorView, "extent" | "unit" | "colourOf" | "nameOf"> {
  const productOf = (key: string): number => data.products.findIndex(({id}) => key.startsWith(stationKey(id, "")));
  return {
    extent: Object.values(paperInputs(data).positions),
    unit: "centimetres",
    colourOf: (key) => paletteColour([3, 0, 2][productOf(key)]),
    nameOf: (key) => `${data.products[productOf(key)].name} station ${key.slice(2)}`
  };
}
