// The exports that read a table. They reject their promise with an `InputError` for what cannot be read.

import type {TableInput, TableOptions} from "../io/read-file.js";
import * as readers from "../io/read-file.js";
import {checked, checkedOptions, fields, kind, namedValues, numberThat, oneOf, optionals, TEXT} from "./arguments.js";

const INPUT = kind(
  (value) => typeof value === "string" || (ArrayBuffer.isView(value) && "length" in value),
  "a table's text, or a file's bytes as a Uint8Array"
);

const TABLE_OPTIONS = {
  sheet: TEXT,
  columns: namedValues(TEXT, 'a role for each column, such as {Waktu: "time"}'),
  decimal: oneOf([".", ","]),
  header: numberThat((row) => Number.isInteger(row) && row >= 0, "a row number, or 0 for none"),
  direction: oneOf(["down", "across"]),
  colons: oneOf(["m:ss", "h:mm"]),
  linkOrder: oneOf(["before", "after"]),
  rows: oneOf(["elements", "subgroups"]),
  unit: TEXT,
  encoding: TEXT,
  separator: TEXT
};

/**
 * Reads a task table, with the cycle time that it states, if any.
 *
 * @example
 * ```js
 * import {parseLine} from "taktbook";
 *
 * const {line} = await parseLine("id,time (s),predecessors\nA,4,\nB,5,A");
 * console.log(line.tasks.length, line.unit, line.tasks[1].predecessors[0]);
 * ```
 * ```text
 * 2 s A
 * ```
 */
export async function parseLine(
  input: TableInput,
  options?: Parameters<typeof readers.parseLine>[1]
): ReturnType<typeof readers.parseLine> {
  return readers.parseLine(
    checked("input", INPUT, input),
    checkedOptions({...TABLE_OPTIONS, precedence: INPUT}, options)
  );
}

/**
 * Reads a sheet of stopwatch readings.
 *
 * @example
 * ```js
 * import {parseStudy} from "taktbook";
 *
 * const {study} = await parseStudy("id,1,2,3,4\nPick,9,11,10,10");
 * console.log(study.elements[0].readings.join(" "));
 * ```
 * ```text
 * 9 11 10 10
 * ```
 */
export async function parseStudy(
  input: TableInput,
  options?: Parameters<typeof readers.parseStudy>[1]
): ReturnType<typeof readers.parseStudy> {
  const kinds = {...TABLE_OPTIONS, clock: oneOf(["snapback", "running"])};
  return readers.parseStudy(checked("input", INPUT, input), checkedOptions(kinds, options));
}

/**
 * Reads a table of flows and a table of places as one floor.
 *
 * @example
 * ```js
 * import {parseFloor} from "taktbook";
 *
 * const {floor} = await parseFloor("from,to,weight\nCut,Sew,10", "place,x,y\nP,0,0\nQ,2,0");
 * console.log(floor.flows[0].weight, floor.places.length);
 * ```
 * ```text
 * 10 2
 * ```
 */
export async function parseFloor(
  flows: TableInput,
  places: TableInput,
  options?: {readonly flows?: TableOptions; readonly places?: TableOptions}
): ReturnType<typeof readers.parseFloor> {
  const each = fields(optionals(TABLE_OPTIONS));
  const known = checkedOptions({flows: each, places: each}, options);
  return readers.parseFloor(checked("flows", INPUT, flows), checked("places", INPUT, places), known);
}
