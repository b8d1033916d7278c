import * as v from "valibot";
import type {CaseTables} from "../case-study.js";
import type {InferredInput} from "../inferred.js";
import type {PrintedFigure} from "../ledger.js";
import {cell, readInferredInputs, readParameters, readPrintedFigures, readRows} from "../tables.js";

const STAGES = {
  id: cell.text,
  name: cell.text,
  name_id: cell.text,
  product: cell.text,
  pieces: cell.number,
  piece_length: cell.number,
  inferred_predecessors: cell.list,
  inferred_rating: cell.number,
  inferred_allowance: cell.number
};
const ELEMENTS = {
  id: cell.text,
  stage: cell.text,
  name: cell.text,
  name_id: cell.text,
  is_run: cell.flag,
  inferred_frequency: cell.number
};
const READINGS = {
  element: cell.text,
  machine: cell.optionalNumber,
  unit: v.picklist(["s", "min"], "Write s or min"),
  readings: v.pipe(cell.list, v.array(cell.number))
};
const MACHINES = {
  stage: cell.text,
  number: cell.number,
  speed: cell.number,
  run_minutes: cell.number,
  is_added: cell.flag,
  proposed_run_minutes: cell.optionalNumber,
  proposal_basis: v.picklist(["printed", "inferred", "fitted"], "Write printed, inferred or fitted")
};
const PARAMETERS = ["order_km", "sigma", "k", "accuracy", "fibres_on_first", "tubes_on_first", "demand"] as const;

type Row<Columns extends v.ObjectEntries> = ReturnType<typeof readRows<Columns>>[number];
export type StageRow = Row<typeof STAGES>;
export type ElementRow = Row<typeof ELEMENTS>;
export type MachineRow = Row<typeof MACHINES>;

/** Lengths are in metres and speeds in metres a minute. */
export interface FibreData {
  readonly stages: readonly StageRow[];
  readonly elements: readonly ElementRow[];
  readonly readings: readonly Row<typeof READINGS>[];
  readonly machines: readonly MachineRow[];
  readonly parameters: Record<(typeof PARAMETERS)[number], number>;
  readonly inferred: readonly InferredInput[];
  readonly figures: readonly PrintedFigure[];
}

export function readFibreData(tables: CaseTables): FibreData {
  return {
    stages: readRows(tables, "stages", STAGES),
    elements: readRows(tables, "elements", ELEMENTS),
    readings: readRows(tables, "readings", READINGS),
    machines: readRows(tables, "machines", MACHINES),
    parameters: readParameters(tables, PARAMETERS),
    inferred: readInferredInputs(tables),
    figures: readPrintedFigures(tables)
  };
}
