// A square chart of flows or distances, with the same labels along the top and down the side.
import type {Flow} from "../../layout/floor.js";
import type {Cells, ReadOptions, Sheet} from "../reading.js";
import {isTotalLabel} from "../tables/body-rows.js";
import {columnsWith, type Draft, fault, setRole, speller, warn} from "../tables/draft.js";
import {type FoundTable, filledRows, headerOf, picked, type Row, tableOf} from "../tables/found-table.js";
import {countsColumns} from "../tables/header-rows.js";
import {FLOW_HEADINGS, roleOf} from "../tables/headings.js";
import {numberReader} from "../tables/number-cells.js";
import {parseNumeral} from "../tables/numerals.js";
import {fold, isNone} from "../tables/words.js";

/** Room for the most places that a floor may have, below a title. */
const MOST_LABELS = 430;

/** Finds a chart, with or without labels. */
export function findChart(sheet: Sheet, {header}: ReadOptions): FoundTable | undefined {
  if (sheet.roles) return undefined;
  const rows = filledRows(sheet);
  const grid = rows.slice(0, MOST_LABELS).map(({cells}) => cells);
  const bare = header ? undefined : bareSquare(sheet, rows);
  if (bare) return bare;
  const top = grid
    .slice(0, 20)
    .findIndex(
      (cells, index) =>
        (header ?? rows[index].number) === rows[index].number && isChartHeader(cells, grid.slice(index + 1))
    );
  if (top >= 0) return tableOf(sheet, headerOf(rows[top]), rows.slice(top + 1), rows.slice(0, top));
  // Copied text often loses the empty corner.
  const lacksCorner =
    header !== 0 &&
    grid.length > 2 &&
    grid[0].filter(Boolean).join() ===
      grid
        .slice(1)
        .map(([label]) => label)
        .join() &&
    grid.slice(1).some((cells) => cells.length === grid.length);
  if (lacksCorner) return tableOf(sheet, headerOf(afterBlank(rows[0])), rows.slice(1), []);
  return undefined;
}

function bareSquare(sheet: Sheet, rows: readonly Row[]): FoundTable | undefined {
  const grid = rows.slice(0, MOST_LABELS).map(({cells}) => cells);
  const isBareSquare =
    !(countsColumns(grid[0]?.slice(1) ?? []) && grid.slice(1).every(([label], at) => label === String(at + 1))) &&
    grid.length > 1 &&
    grid.every(
      (cells, index) =>
        cells.length === rows.length &&
        (isNone(cells[index]) || cells[index] === "0") &&
        cells.every((cell) => isNone(cell) || parseNumeral(cell))
    );
  if (!isBareSquare) return undefined;
  const labelled = rows.map(afterBlank).map((row, index) => ({...row, cells: row.cells.with(0, String(index + 1))}));
  const table = tableOf(sheet, {cells: ["from/to", ...labelled.map(({cells}) => cells[0])], rows: []}, labelled, []);
  return {...table, warnings: ["The chart has no labels, so its rows and columns are numbered from 1."]};
}

function afterBlank(row: Row): Row {
  return picked(row, [-1, ...row.cells.keys()]);
}

export function isChart({table: {header, rows, sheet}}: Draft, across: string): boolean {
  return (
    Boolean(sheet.roles?.includes(across)) ||
    isChartHeader(
      header,
      rows.map(({cells}) => cells)
    )
  );
}

// A chart's headings come again down its first column, each once.
function isChartHeader(header: Cells, rows: readonly Cells[]): boolean {
  const corner = cornerOf(header, rows);
  const labelsOf = (cells: Cells): string[] => cells.filter((cell) => cell && !isTotalLabel(cell)).map(fold);
  const down = labelsOf(rows.map((cells) => cells[corner]));
  // Today's departments and the pins may stand beside a matrix of distances.
  const across = labelsOf(header.slice(corner + 1)).filter(
    (label) => down.includes(label) || !/^(department|pinned|fixed)$/.test(label)
  );
  const isCorner =
    !header[corner] ||
    (roleOf(header[corner], FLOW_HEADINGS) === "from" &&
      !across.some((label) => roleOf(label, FLOW_HEADINGS) === "to"));
  const shared = across.filter((label) => down.includes(label)).length;
  const isSquare = shared === across.length && shared === down.length && !down.includes(fold(header[corner] ?? ""));
  return corner >= 0 && across.length > 1 && (isSquare || (isCorner && shared >= across.length / 2));
}

// The column of labels is the first that holds anything, unless that only numbers the names beside it.
function cornerOf(header: Cells, rows: readonly Cells[]): number {
  const first = header.findIndex((_, column) => rows.some((cells) => cells[column]));
  const isNumbered = rows
    .slice(0, 2)
    .every(
      (cells, row) =>
        cells[first] === String(row + 1) && /\p{L}/u.test(cells[first + 1] ?? "") && header.includes(cells[first + 1])
    );
  return isNumbered && rows.length > 1 ? first + 1 : first;
}

/** Gives the column of labels and the columns of numbers their roles. */
export function settleChartColumns(draft: Draft, side: string, across: string): void {
  const corner = Math.max(
    0,
    cornerOf(
      draft.table.header,
      draft.rows.map(({cells}) => cells)
    )
  );
  draft.columns.forEach(({heading, basis}, column) => {
    const role = column < corner || isTotalLabel(heading) ? "ignore" : heading && across;
    if (basis !== "choice") setRole(draft, column, column === corner ? side : role);
  });
}

export function chartFlows(draft: Draft): {flows: Flow[]; departments: string[]} {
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
