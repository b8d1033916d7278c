import * as v from "valibot";
import type {CaseTables} from "../case-study.js";
import type {InferredInput} from "../inferred.js";
import type {PrintedFigure} from "../ledger.js";
import {cell, readInferredInputs, readParameters, readPrintedFigures, readRows} from "../tables.js";

const PRODUCTS = {
  id: cell.text,
  name: cell.text,
  name_id: cell.text,
  cycle_time: cell.number,
  inferred_pieces: cell.number
};
const ELEMENTS = {
  product: cell.text,
  id: cell.text,
  time: cell.number,
  name: cell.text,
  name_id: cell.text,
  name_basis: v.picklist(["printed", "inferred", "missing"], "Write printed, inferred or missing"),
  inferred_predecessors: cell.list,
  short_name: cell.text,
  group: cell.text
};
const STATIONS = {
  product: cell.text,
  number: cell.text,
  elements: cell.list,
  machines: cell.number,
  x: cell.number,
  y: cell.number
};
const FLOWS = {
  product: cell.text,
  from: cell.text,
  to: cell.text,
  inferred_element: cell.text,
  unit_weight: cell.number
};
const MACHINES = {id: cell.text, name: cell.text, name_id: cell.text, x: cell.number, y: cell.number};
const PARAMETERS = [
  "readings",
  "sum",
  "sum_of_squares",
  "deviation",
  "sigma",
  "upper_limit",
  "lower_limit",
  "k",
  "accuracy",
  "rating_adjustment",
  "normal_time",
  "allowance",
  "initial_moment"
] as const;

type Row<Columns extends v.ObjectEntries> = ReturnType<typeof readRows<Columns>>[number];

export interface Product extends Row<typeof PRODUCTS> {
  readonly elements: readonly Row<typeof ELEMENTS>[];
  /** The proposed stations. */
  readonly stations: readonly Row<typeof STATIONS>[];
  readonly flows: readonly Row<typeof FLOWS>[];
}

/** Times are in seconds, weights in grams and coordinates in centimetres. */
export interface GarmentData {
  readonly products: readonly Product[];
  /** Today's floor. */
  readonly machines: readonly Row<typeof MACHINES>[];
  readonly parameters: Record<(typeof PARAMETERS)[number], number>;
  readonly inferred: readonly InferredInput[];
  readonly figures: readonly PrintedFigure[];
}

export function readGarmentData(tables: CaseTables): GarmentData {
  const elements = readRows(tables, "elements", ELEMENTS);
  const stations = readRows(tables, "stations", STATIONS);
  const flows = readRows(tables, "flows", FLOWS);
  const products = readRows(tables, "products", PRODUCTS).map((row) => {
    const isOwn = ({product}: {product: string}): boolean => product === row.id;
    return {...row, elements: elements.filter(isOwn), stations: stations.filter(isOwn), flows: flows.filter(isOwn)};
  });
  return {
    products,
    machines: readRows(tables, "machines", MACHINES),
    parameters: readParameters(tables, PARAMETERS),
    inferred: readInferredInputs(tables),
    figures: readPrintedFigures(tables)
  };
}
