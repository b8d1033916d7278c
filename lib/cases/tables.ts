// Schemas for the cells of the CSV files in data/.
import * as v from "valibot";
import {refuseAll} from "../common/errors.js";
import type {CaseTables} from "./case-study.js";
import type {InferredInput} from "./inferred.js";
import type {PrintedFigure} from "./ledger.js";

const numeral = v.pipe(v.string(), v.regex(/^-?\d+(\.\d+)?$/, "Write a plain number, such as 12.5"));

export const cell = {
  text: v.string(),
  /** A number kept as printed, with its trailing zeros. */
  numeral,
  number: v.pipe(numeral, v.transform(Number)),
  /** A blank becomes `null`. */
  optionalNumber: v.pipe(
    v.union([v.literal(""), numeral], "Write a plain number or leave it blank"),
    v.transform((text) => (text === "" ? null : Number(text)))
  ),
  /** Items separated by spaces. */
  list: v.pipe(
    v.string(),
    v.transform((text) => text.split(" ").filter(Boolean))
  ),
  /** 1 or 0. */
  flag: v.pipe(
    v.picklist(["0", "1"], "Write 1 or 0"),
    v.transform((text) => text === "1")
  )
};

/** The rows of one table, checked against a schema for each column. */
export function readRows<Columns extends v.ObjectEntries>(
  tables: CaseTables,
  name: string,
  columns: Columns
): v.InferOutput<v.ObjectSchema<Columns, undefined>>[] {
  const parsed = v.safeParse(v.array(v.object(columns, "Add this column"), "Add this file"), tables[name]);
  refuseAll(
    (parsed.issues ?? []).map(({path, message}) => {
      const place = path ? `, row ${Number(path[0].key) + 2}, column ${String(path[1]?.key)}` : "";
      return {code: "bad-case-data", message: `${name}.csv${place}: ${message}.`};
    })
  );
  return parsed.success ? parsed.output : [];
}

/** `figures.csv`: each number that the paper prints as a result. The columns name, tally and repeats are optional. */
export function readPrintedFigures(tables: CaseTables): PrintedFigure[] {
  const rows = readRows(tables, "figures", {
    id: cell.text,
    name: v.optional(cell.text),
    where: cell.text,
    description: cell.text,
    printed: cell.numeral,
    tally: v.optional(v.picklist(["", "1"], "Write 1 or leave it blank")),
    repeats: v.optional(cell.text)
  });
  return rows.map(({name, tally, repeats, ...figure}) => ({
    ...figure,
    ...(name && {name}),
    ...(tally && {tally: true}),
    ...(repeats && {repeats})
  }));
}

/** `inferred.csv`: each input that we worked out, with the figures that it came from and those that use it. */
export function readInferredInputs(tables: CaseTables): InferredInput[] {
  const rows = readRows(tables, "inferred", {input: cell.text, how: cell.text, from: cell.list, used_by: cell.list});
  return rows.map(({used_by: usedBy, ...row}) => ({...row, usedBy}));
}

/** `parameters.csv`: single numbers by name, each with its place in the paper and whether we inferred it. */
export function readParameters<Name extends string>(tables: CaseTables, names: readonly Name[]): Record<Name, number> {
  const rows = readRows(tables, "parameters", {name: cell.text, value: cell.number});
  const values = new Map(rows.map(({name, value}) => [name, value]));
  refuseAll(
    names
      .filter((name) => !values.has(name))
      .map((name) => ({code: "bad-case-data", message: `parameters.csv has no row named ${name}. Add it.`}))
  );
  return Object.fromEntries(names.map((name) => [name, values.get(name)])) as Record<Name, number>;
}
