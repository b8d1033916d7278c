import {count} from "../../common/format.js";
import {LIMITS} from "../../common/limits.js";
import {departmentsIn, type Flow} from "../../layout/floor.js";
import {validateFlows} from "../../layout/validate.js";
import type {Reading, ReadOptions, Sheet, Source} from "../reading.js";
import {faultSpilledRows, setAsideRows} from "../tables/body-rows.js";
import {
  columnsWith,
  type Draft,
  fault,
  fillRoles,
  keepOne,
  openColumns,
  share,
  speller,
  warn
} from "../tables/draft.js";
import {findTables} from "../tables/find-table.js";
import {finish, giveUp} from "../tables/finish.js";
import type {FoundTable, Row} from "../tables/found-table.js";
import {FLOW_HEADINGS} from "../tables/headings.js";
import {numberReader} from "../tables/number-cells.js";
import {parseNumeral} from "../tables/numerals.js";
import {readSource} from "../tables/weigh.js";
import {DITTO, isNone, isSlip, plainWords} from "../tables/words.js";
import {chartFlows, findChart, isChart, settleChartColumns} from "./flow-chart.js";

/** A list has `from`, `to` and `weight`. A square chart has `from` and a `department` column for each destination. */
export const FLOW_ROLES = ["from", "to", "weight", "department", "ignore"] as const;

export interface FlowTable {
  readonly flows: readonly Flow[];
  /** Every department of a square chart, also those without any flow. */
  readonly departments?: readonly string[];
}

/** Reads flows from a list or a square chart. It never throws for bad input: the reading lists every problem. */
export function readFlows(source: Source, options: ReadOptions = {}): Reading<FlowTable> {
  const propose = (sheet: Sheet): FoundTable[] => {
    const chart = findChart(sheet, options);
    return chart ? [chart] : findTables(sheet, FLOW_HEADINGS, options);
  };
  return readSource(
    {vocabulary: FLOW_HEADINGS, roles: FLOW_ROLES, sheetName: /^Flows$/, propose, interpret},
    source,
    options
  );
}

function interpret(draft: Draft): Reading<FlowTable> {
  const isSquare = isChart(draft, "department");
  if (isSquare) settleChartColumns(draft, "from", "department");
  else {
    keepOne(
      draft,
      "weight",
      columnsWith(draft, "weight").find((column) => /total/i.test(draft.table.header[column]))
    );
    fillRoles(draft, ["from", "to", "weight"]);
  }
  setAsideRows(draft, undefined);
  const needed = isSquare ? ["from", "department"] : ["from", "to", "weight"];
  const missing = needed.find((role) => columnsWith(draft, role).length === 0);
  if (draft.rows.length === 0)
    return giveUp(draft, "no-flows", "There are no flows. Add a row with from, to and weight.");
  if (missing)
    return giveUp(
      draft,
      "missing-column",
      `No column holds “${missing}”. Head the columns from, to and weight, or give a square chart.`
    );
  if (!isSquare && isUnlabelledChart(draft))
    return giveUp(
      draft,
      "unclear-chart",
      "This is neither a list nor a square chart. Head a list from, to and weight. In a chart, write the same departments along the top and down the side."
    );
  faultSpilledRows(draft);

  const value: FlowTable = isSquare ? chartFlows(draft) : {flows: listFlows(draft)};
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
  if (!isSquare) doubtSpellings(draft, departments, value.flows);
  return finish(draft, value);
}

// Taking the first three columns for a list would make departments of a chart's numbers.
function isUnlabelledChart(draft: Draft): boolean {
  const [to] = columnsWith(draft, "to");
  const isNumeric = (column: number): boolean =>
    share(draft, column, (cell) => isNone(cell) || parseNumeral(cell)) > 0.6;
  return draft.columns[to].basis === "cells" && isNumeric(to) && openColumns(draft).some(isNumeric);
}

function listFlows(draft: Draft): Flow[] {
  const [[from], [to], [weight]] = ["from", "to", "weight"].map((role) => columnsWith(draft, role));
  const read = numberReader(draft, [weight]);
  const spelt = speller(draft, "department");
  const above: string[] = [];
  const end = ({cells}: Row, column: number): string => {
    if (cells[column] !== DITTO && cells[column] !== '"') above[column] = spelt(cells[column]);
    return above[column] ?? "";
  };
  return draft.rows.map((row) => {
    const value = read(row, weight);
    if (value === null) fault(draft, row, weight, "bad-weight", "the flow has no weight. Give a number of 0 or more.");
    return {from: end(row, from), to: end(row, to), weight: value ?? Number.NaN, row: row.number};
  });
}

// In a list, a misspelt name makes a new department. Numbers and letters, as in "Line A" and "Line B", are meant.
function doubtSpellings(draft: Draft, departments: readonly string[], flows: readonly Flow[]): void {
  const stems = departments.map((name) =>
    plainWords(name)
      .replace(/\d+|\b(\w|[ivx]+)\b/g, "")
      .trim()
  );
  departments.forEach((name, index) => {
    const stem = stems[index];
    const twin = stems
      .slice(0, index)
      .findIndex((other) => other !== stem && Math.min(stem.length, other.length) > 3 && isSlip(stem, other));
    if (twin < 0) return;
    const row = flows.find(({from, to}) => from === name || to === name)?.row;
    warn(
      draft,
      "slip",
      `Row ${row}: ${name} and ${departments[twin]} were read as two departments. If they are one, correct the spelling.`
    );
  });
}
