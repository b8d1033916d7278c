// The readers in one call each, for programs that want a value or an error.
import type {Floor} from "../layout/floor.js";
import {joinFloor} from "./floors/assemble-floor.js";
import {readFlows} from "./floors/read-flows.js";
import {readPlaces} from "./floors/read-places.js";
import {accepted, type Reading, type ReadOptions, type Source, withRemedies} from "./reading.js";
import {openSource, type SourceOptions} from "./sheets/source.js";
import {type Clock, readStudy, type StudyTable} from "./studies/read-study.js";
import {readTasks, type TaskTable} from "./tasks/read-tasks.js";

/** A file's bytes, or its text. */
export type TableInput = Uint8Array | string;
export interface TableOptions extends SourceOptions, Omit<ReadOptions, "precedence"> {
  /** For tasks: a second table, of arcs or a matrix, that gives the precedence. */
  readonly precedence?: TableInput;
}

interface Warned {
  /** What was assumed or left out. */
  readonly warnings: readonly string[];
}

async function parse<Value>(
  reader: (source: Source, options: ReadOptions) => Reading<Value>,
  input: TableInput,
  options: TableOptions
): Promise<Value & Warned> {
  const precedence =
    options.precedence === undefined ? undefined : await openSource(options.precedence, {encoding: options.encoding});
  const reading = reader(await openSource(input, options), {...options, precedence});
  const named = withRemedies(reading, ({options: settling}) => `the options ${JSON.stringify(settling)}`);
  return {...accepted(named), warnings: reading.warnings};
}

/** A task table, with the cycle time that it states, if any. */
export function parseLine(input: TableInput, options: TableOptions = {}): Promise<Warned & TaskTable> {
  return parse(readTasks, input, options);
}

export async function parseStudy(
  input: TableInput,
  options: TableOptions & {readonly clock?: Clock} = {}
): Promise<Warned & Omit<StudyTable, "places">> {
  const {places: _, ...study} = await parse(readStudy, input, options);
  return study;
}

export async function parseFloor(
  flows: TableInput,
  places: TableInput,
  options: {readonly flows?: TableOptions; readonly places?: TableOptions} = {}
): Promise<Warned & {readonly floor: Floor}> {
  const {warnings: aboutFlows, ...flowTable} = await parse(readFlows, flows, options.flows ?? {});
  const {warnings: aboutPlaces, ...placeTable} = await parse(readPlaces, places, options.places ?? {});
  return {floor: joinFloor(flowTable, placeTable), warnings: [...aboutFlows, ...aboutPlaces]};
}
