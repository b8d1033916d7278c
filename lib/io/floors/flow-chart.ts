// Flows as a square chart, with the departments along the top and down the side.
import type {Flow} from "../../layout/floor.js";
import type {Cells, Sheet} from "../reading.js";
import {isTotalLabel} from "../tables/body-rows.js";
import {columnsWith, type Draft, fault, setRole, speller, warn} from "../tables/draft.js";
import {type FoundTable, filledRows, findTable, tableOf} from "../tables/find-table.js";
import {FLOW_HEADINGS, roleOf, type Vocabulary} from "../tables/headings.js";
import {numberReader} from "../tables/number-cells.js";
import {parseNumeral} from "../tables/numerals.js";
import {fold, isNone} from "../tables/words.js";

/** Finds a chart, with or without labels, or else a list. */
export function findFlows(sheet: Sheet, vocabulary: Vocabulary): FoundTable {
  const rows = filledRows(sheet);
  const grid = rows.slice(0, 130).map(({cells}) => cells);
  const top = sheet.roles
    ? -1
    : grid.slice(0, 20).findIndex((cells, index) => isChartHeader(cells, grid.slice(index + 1)));
  if (top >= 0) return tableOf(sheet, grid[top], rows.slice(top + 1), rows.slice(0, top));
  // Copied text often loses the empty corner.
  const lacksCorner =
    !sheet.roles &&
    grid.length > 2 &&
    grid[0].filter(Boolean).join() ===
      grid
        .slice(1)
        .map(([label]) => label)
        .join() &&
    grid.slice(1).some((cells) => cells.length === grid.length);
  if (lacksCorner) return tableOf(sheet, ["", ...grid[0]], rows.slice(1), []);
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
export function isChartHeader(header: Cells, rows: readonly Cells[]): boolean {
  const corner = cornerOf(header, rows);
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

export function settleChartColumns(draft: Draft): void {
  const corner = Math.max(
    0,
    cornerOf(
      draft.table.header,
      draft.rows.map(({cells}) => cells)
    )
  );
  draft.columns.forEach(({heading, basis}, column) => {
    const role = column < corner || isTotalLabel(heading) ? "ignore" : heading && "department";
    if (basis !== "choice") setRole(draft, column, column === corner ? "from" : role);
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
