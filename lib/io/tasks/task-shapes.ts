// The ways in which a sheet could hold tasks, and the sheets that only look as if they did.
import type {Cells, ReadOptions, Sheet} from "../reading.js";
import {type Draft, isChosen, isTidy} from "../tables/draft.js";
import {findTables} from "../tables/find-table.js";
import {type FoundTable, filled, filledRows, NO_HEADER, tableOf} from "../tables/found-table.js";
import {hasData} from "../tables/header-rows.js";
import {roleOf, TASK_HEADINGS} from "../tables/headings.js";
import {headingUnit, parseTime} from "../tables/time.js";
import {stacked, turned} from "../tables/turn.js";
import {linkColumns} from "./link-list.js";

/** A table that runs across has a row for each column that it would have had: a few, or one for each model. */
const MOST_ROWS_ACROSS = 120;

export function proposeTaskTables(sheet: Sheet, options: ReadOptions): FoundTable[] {
  const down = findTables(sheet, TASK_HEADINGS, options).map(stacked);
  if (sheet.roles || options.direction === "down") return down;
  const rows = filledRows(sheet);
  const widest = Math.max(...rows.slice(0, MOST_ROWS_ACROSS).map(({cells}) => filled(cells).length));
  const start = rows.findIndex(({number, cells}) =>
    options.header ? number === options.header : filled(cells).length >= Math.min(widest, 3)
  );
  const lines = rows.slice(start);
  if (
    start < 0 ||
    (options.direction !== "across" &&
      (lines.length > MOST_ROWS_ACROSS || !mayRunAcross(lines.map(({cells}) => cells))))
  )
    return down;
  const across = stacked(turned(tableOf(sheet, NO_HEADER, lines, rows.slice(0, start)), (cells) => !hasData(cells)));
  return options.direction === "across" ? [across] : [...down, across];
}

function namesTime(cell: string): boolean {
  return (
    !parseTime(cell) &&
    (["time", "cycleTime"].includes(roleOf(cell, TASK_HEADINGS) ?? "") || Boolean(headingUnit(cell)))
  );
}

// Either a row of numbers is labelled as times, or the sheet is a strip far wider than it is tall.
function mayRunAcross(grid: readonly Cells[]): boolean {
  const [top, ...others] = grid.map(filled);
  const isOfNumbers = (cells: Cells): boolean => cells.length > 2 && cells.slice(1).every((cell) => parseTime(cell));
  if (
    grid
      .map(filled)
      .some(
        (cells) =>
          cells.length > 2 &&
          namesTime(cells[0]) &&
          hasData(["", ...cells.slice(1), "0"]) &&
          cells.slice(1).filter((cell) => parseTime(cell)).length > 1
      )
  )
    return true;
  const isStrip = others.length > 0 && others.length < 4 && top.length >= 2 * grid.length;
  return (
    isStrip &&
    !top.some(namesTime) &&
    others.some(isOfNumbers) &&
    !grid.some((cells) => cells.some((cell) => roleOf(cell, TASK_HEADINGS) === "predecessors") && cells === grid[0])
  );
}

/** Whether the table is only pairs of tasks, which would otherwise pass for ids with their times. */
export function isArcList(draft: Draft): boolean {
  if (isTidy(draft) || draft.columns.some((_, column) => isChosen(draft, column))) return false;
  const [header] = draft.table.headerRows;
  const pairs = draft.rows
    .map(({cells}) => filled(cells).flatMap((cell) => cell.split(/ ?(?:-+>|[→>;]) ?| /)))
    .filter(([first]) => first !== "-1");
  if (header && linkColumns(header))
    return filled(header.cells).length === 2 && !header.cells.some((cell) => headingUnit(cell));
  if (
    header?.cells.some(namesTime) ||
    pairs.length < 3 ||
    pairs.some((pair) => pair.length !== 2 || pair[0] === pair[1])
  )
    return false;
  const firsts = new Set(pairs.map(([first]) => first));
  const seconds = new Set(pairs.map(([, second]) => second));
  const ends = [...seconds].filter((second) => !firsts.has(second));
  if (!pairs.flat().every((end) => /^\d+$/.test(end)))
    return ends.length < seconds.size && !pairs.some(([, second]) => parseTime(second));
  const isForward = pairs.every(([first, second]) => Number(first) < Number(second));
  const lastTask = Math.max(...[...firsts].map(Number)) + ends.length;
  return firsts.size < pairs.length
    ? isForward || (ends.length <= seconds.size / 2 && firsts.size < pairs.length - 1)
    : isForward && ends.length === 1 && Number(ends[0]) === lastTask && seconds.size > 1;
}
