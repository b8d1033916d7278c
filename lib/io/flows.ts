import {count} from "../common/format.js";
import {LIMITS} from "../common/limits.js";
import {departmentsIn, type Flow} from "../layout/floor.js";
import {validateFlows} from "../layout/validate.js";
import {faultSpilledRows, isTotalLabel, setAsideRows} from "./body-rows.js";
import {
  chooseTable,
  columnsWith,
  type Draft,
  fault,
  finish,
  giveUp,
  keepOne,
  openColumns,
  setRole,
  speller,
  startDraft,
  warn
} from "./draft.js";
import {type FoundTable, filledRows, findTable, tableOf} from "./find-table.js";
import {FLOW_HEADINGS, roleOf, type Vocabulary} from "./headings.js";
import {numberReader} from "./number-cells.js";
import {parseNumeral} from "./numerals.js";
import type {Cells, Reading, ReadOptions, Sheet, Source} from "./reading.js";
import {fold, isNone} from "./words.js";

/** A list has `from`, `to` and `weight`. A square chart has `from` and a `department` column for each destination. */
export const FLOW_ROLES = ["from", "to", "weight", "department", "ignore"] as const;

export interface FlowTable {
  readonly flows: readonly Flow[];
  /** Every department of a square chart, also those without any flow. */
  readonly departments?: readonly string[];
}

/** Reads flows from a list or a square chart. It never throws for bad input: the reading lists every problem. */
export function readFlows(source: Source, options: ReadOptions = {}): Reading<FlowTable> {
  const table = chooseTable(source, FLOW_HEADINGS, options, findFlows);
  const draft = startDraft(source, table, FLOW_HEADINGS, FLOW_ROLES, options);
  const isChart =
    table.sheet.roles?.includes("department") ||
    isChartHeader(
      table.header,
      table.rows.map(({cells}) => cells)
    );
  const corner = table.header.findIndex((_, column) => table.rows.some(({cells}) => cells[column]));
  if (isChart)
    draft.columns.forEach(({heading, basis}, column) => {
      const role =
        column === Math.max(corner, 0)
          ? "from"
          : heading && !isTotalLabel(heading)
            ? "department"
            : heading
              ? "ignore"
              : "";
      if (basis !== "choice") setRole(draft, column, role);
    });
  else {
    keepOne(
      draft,
      "weight",
      columnsWith(draft, "weight").find((column) => /total/i.test(table.header[column]))
    );
    fillRoles(draft, ["from", "to", "weight"]);
  }
  setAsideRows(draft, undefined);
  const needed = isChart ? ["from", "department"] : ["from", "to", "weight"];
  const missing = needed.find((role) => columnsWith(draft, role).length === 0);
  if (draft.rows.length === 0)
    return giveUp(draft, "no-flows", "There are no flows. Add a row with from, to and weight.");
  if (missing)
    return giveUp(
      draft,
      "missing-column",
      `No column holds “${missing}”. Head the columns from, to and weight, or give a square chart.`
    );
  faultSpilledRows(draft);

  const value = isChart ? chartFlows(draft) : {flows: listFlows(draft)};
  const departments = value.departments ?? departmentsIn(value.flows);
  if (departments.length > LIMITS.departments)
    return giveUp(
      draft,
      "too-large",
      `There are ${count(departments.length, "department")}, and the limit is ${LIMITS.departments}. Merge some, or split the floor.`
    );
  draft.problems.push(
    ...validateFlows(
      value.flows.filter(({weight}) => !Number.isNaN(weight)),
      departments
    )
  );
  return finish(draft, value);
}

/** Gives the roles that no heading named to the unknown columns, in order. */
export function fillRoles(draft: Draft, roles: readonly string[]): void {
  for (const role of roles) {
    const [open] = openColumns(draft);
    if (keepOne(draft, role) === undefined && open !== undefined) setRole(draft, open, role, "cells");
  }
}

function findFlows(sheet: Sheet, vocabulary: Vocabulary): FoundTable {
  const rows = filledRows(sheet);
  const grid = rows.slice(0, 130).map(({cells}) => cells);
  const top = sheet.roles
    ? -1
    : grid.slice(0, 20).findIndex((cells, index) => isChartHeader(cells, grid.slice(index + 1)));
  if (top >= 0) return tableOf(sheet, grid[top], rows.slice(top + 1), rows.slice(0, top));
  const isBareSquare =
    !sheet.roles &&
    grid.length > 1 &&
    grid.every(
      (cells, index) =>
        cells.length === rows.length &&
        (isNone(cells[index]) || cells[index] === "0") &&
        cells.every((cell) => isNone(cell) || parseNumeral(cell))
    );
  if (!isBareSquare) return findTable(sheet, vocabulary);
  const labelled = rows.map((row, index) => ({...row, cells: [String(index + 1), ...row.cells]}));
  const table = tableOf(
    {...sheet, separator: undefined},
    ["from/to", ...labelled.map(({cells}) => cells[0])],
    labelled,
    []
  );
  return {...table, warnings: ["The chart has no labels, so its departments are numbered from 1."]};
}

// A chart's headings come again down its first column, each once.
function isChartHeader(header: Cells, rows: readonly Cells[]): boolean {
  const corner = header.findIndex((_, column) => rows.some((cells) => cells[column]));
  const labelsOf = (cells: Cells): string[] => cells.filter((cell) => cell && !isTotalLabel(cell)).map(fold);
  const across = labelsOf(header.slice(corner + 1));
  const down = labelsOf(rows.map((cells) => cells[corner]));
  const isCorner =
    !header[corner] ||
    (roleOf(header[corner], FLOW_HEADINGS) === "from" &&
      !across.some((label) => roleOf(label, FLOW_HEADINGS) === "to"));
  const shared = across.filter((label) => down.includes(label)).length;
  const isSquare = shared === across.length && shared === down.length && !down.includes(fold(header[corner] ?? ""));
  return corner >= 0 && across.length > 1 && (isSquare || (isCorner && shared >= across.length / 2));
}

function listFlows(draft: Draft): Flow[] {
  const [[from], [to], [weight]] = ["from", "to", "weight"].map((role) => columnsWith(draft, role));
  const read = numberReader(draft, [weight]);
  const spelt = speller(draft, "department");
  return draft.rows.map((row) => {
    const value = read(row, weight);
    if (value === null) fault(draft, row, weight, "bad-weight", "the flow has no weight. Give a number of 0 or more.");
    return {from: spelt(row.cells[from]), to: spelt(row.cells[to]), weight: value ?? Number.NaN, row: row.number};
  });
}

function chartFlows(draft: Draft): FlowTable {
  const [corner] = columnsWith(draft, "from");
  const columns = columnsWith(draft, "department");
  const read = numberReader(draft, columns);
  const spelt = speller(draft, "department");
  const across = columns.map((column) => spelt(draft.columns[column].heading));
  const down = draft.rows.map(({cells}) => spelt(cells[corner]));
  const flows = draft.rows.flatMap((row, index) => {
    if (down.indexOf(down[index]) < index)
      fault(
        draft,
        row,
        corner,
        "duplicate-department",
        `${down[index]} has a second row. Keep one row for each department.`
      );
    else if (!across.includes(down[index]))
      warn(draft, "square", `Row ${row.number}: ${down[index]} has a row but no column. Check its spelling.`);
    return columns.flatMap((column, at) => {
      const isCrossedOut = across[at] === down[index] && !parseNumeral(row.cells[column]);
      const weight = isCrossedOut ? null : read(row, column);
      return weight === null || weight === 0 ? [] : {from: down[index], to: across[at], weight, row: row.number};
    });
  });
  const weights = new Map(flows.map(({from, to, weight}) => [`${from}\n${to}`, weight]));
  if (flows.length > 2 && flows.every(({from, to, weight}) => weights.get(`${to}\n${from}`) === weight))
    warn(
      draft,
      "symmetric",
      "The chart is symmetric, and both directions count. If each pair is meant once, clear one half."
    );
  return {flows, departments: [...new Set([...across, ...down])].filter(Boolean)};
}
