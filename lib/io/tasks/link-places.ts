// Where arcs may stand in the sheet of the tasks: under the table, or beside it.
import {cellsOf, columnsWith, type Draft, isChosen, isTidy, putAside} from "../tables/draft.js";
import {filled, picked, type Row} from "../tables/found-table.js";
import {ARC_HEADINGS, roleOf} from "../tables/headings.js";
import {listReader} from "../tables/id-lists.js";
import {parseTime} from "../tables/time.js";
import {type Link, type LinkTable, linkList} from "./link-list.js";
import {linkMatrix} from "./link-matrix.js";

const MOST_BREAKS = 8;

export function linksIn(rows: readonly Row[], ids: readonly string[]): LinkTable | undefined {
  const read = listReader(ids);
  return linkMatrix(rows, ids, read) ?? linkList(rows, read);
}

/** Takes a table of arcs out of the task table, and gives its rows. */
export function takeLinkRows(draft: Draft): Row[] {
  if (isTidy(draft)) return [];
  const rows = besideTable(draft) ?? underTable(draft);
  putAside(draft, rows, "predecessors", "read as the precedence");
  return rows;
}

function underTable(draft: Draft): Row[] {
  const {rows} = draft;
  const isWorded = ({cells}: Row): boolean => !cells.some((cell) => parseTime(cell));
  const isSingle = ({cells}: Row): boolean => filled(cells).length === 1;
  const startsBlock = (row: Row, above: Row): boolean =>
    row.number > above.number + 1 || (isWorded(row) && !isWorded(above)) || (isSingle(row) && !isSingle(above));
  const breaks = rows.flatMap((row, index) => (index > 1 && startsBlock(row, rows[index - 1]) ? index : []));
  const keyColumns = [...new Set([...columnsWith(draft, "id"), draft.rows[0]?.cells.findIndex(Boolean) ?? 0])];
  const isLinkBlock = (start: number): boolean =>
    keyColumns.some((column) => {
      const ids = cellsOf(draft, column).slice(0, start);
      const [table, known] = [linksIn(rows.slice(start), ids), new Set(ids)];
      // Rows that the arcs passed over as their title must not be tasks.
      const skipped = rows.slice(start).filter(({number}) => number < (table?.links[0]?.row.number ?? 0));
      const isTask = (row: Row): boolean =>
        !isWorded(row) && filled(row.cells).length > 1 && !known.has(row.cells[column]);
      if (!table?.links.length) return false;
      if (table.isMatrix) return skipped.slice(0, -1).filter(isTask).length < 2;
      // Without a heading or arrows, only pairs that begin in the column of ids tell arcs from tasks and subtotals.
      const isPair = ({row, ends}: Link): boolean => row.cells[column] !== "" && known.has(ends[0]);
      return (
        !skipped.some(isTask) && (table.order !== undefined || (table.links.length > 1 && table.links.every(isPair)))
      );
    });
  const start = breaks.slice(-MOST_BREAKS).find(isLinkBlock);
  return start === undefined ? [] : rows.slice(start);
}

// Columns headed from and to are a table of their own, which may be longer than the tasks'.
function besideTable(draft: Draft): Row[] | undefined {
  const columns = ["from", "to"].map((end) =>
    draft.columns.findIndex(
      ({heading}, column) => !isChosen(draft, column) && !heading.includes(" ") && roleOf(heading, ARC_HEADINGS) === end
    )
  );
  const header = draft.table.headerRows.at(-1);
  if (!header || columns[0] < 2 || columns[1] !== columns[0] + 1) return undefined;
  const rows = [header, ...draft.rows].map((row) => picked(row, columns)).filter(({cells}) => cells.some(Boolean));
  const keyColumn = columnsWith(draft, "id")[0] ?? 0;
  if (!linksIn(rows, cellsOf(draft, keyColumn))) return undefined;
  const others = draft.columns.map((_, column) => (columns.includes(column) ? -1 : column));
  draft.rows = draft.rows.map((row) => picked(row, others)).filter(({cells}) => cells.some(Boolean));
  for (const column of columns)
    draft.columns[column] = {heading: "", role: "ignore", basis: "heading", feeds: "predecessors"};
  return rows;
}
