// Says of every cell in the user's own sheet what became of it.
import {listed} from "../../common/format.js";
import {type Account, type CellUse, type ColumnReading, columnName} from "../reading.js";
import {cellKey} from "../sheets/sheet-limits.js";
import type {Draft} from "./draft.js";
import {type Aside, originOf, type Row} from "./found-table.js";

export function accountOf(draft: Draft, columns: readonly ColumnReading[]): Account {
  const {sheet, start, direction, above, headerRows} = draft.table;
  const taken = new Set(draft.aside.map(({row}) => row.number));
  const titles = above
    .filter(({number}) => direction === "across" || !taken.has(number))
    .map((row): Aside => ({row, role: "title", reason: "above the table"}));
  const aside = [...titles, ...draft.aside];

  // Only a page that shows the sheet needs this map.
  let uses: Map<number, CellUse> | undefined;
  const mapped = (): Map<number, CellUse> => {
    const map = new Map<number, CellUse>();
    const mark = (row: Row, useOf: (column: number) => CellUse): void => {
      for (let column = 0; column < row.cells.length; column++) map.set(originOf(row, column), useOf(column));
    };
    const ofColumn = columns.map(({role, reason, feeds}, column): CellUse => ({role: feeds ?? role, reason, column}));
    for (const row of headerRows)
      mark(row, (column) => ({role: "heading", ...(row === headerRows.at(-1) && {column})}));
    for (const {row, role, reason} of aside) mark(row, () => ({role, reason}));
    for (const row of draft.rows) mark(row, (column) => ofColumn[column]);
    return map;
  };
  const unused = columns.flatMap(({heading, reason, feeds}, column) =>
    reason && !feeds && draft.rows.some(({cells}) => cells[column]) ? {place: columnName(heading, column), reason} : []
  );
  return {
    sheet,
    header: start,
    direction,
    useOf(row, column) {
      uses ??= mapped();
      return sheet.rows[row]?.[column] ? uses.get(cellKey(sheet.rowNumbers?.[row] ?? row + 1, column)) : undefined;
    },
    leftOut: [...byReason(unused, ""), ...byReason(rowsLeftOut(aside), "row")]
  };
}

function rowsLeftOut(aside: readonly Aside[]): Account["leftOut"] {
  return aside
    .filter(({row, role}) => ["title", "note", "total"].includes(role) && row.cells.some((cell) => /\d/.test(cell)))
    .map(({row, reason}) => ({place: String(row.number), reason}));
}

function byReason(parts: Account["leftOut"], noun: string): Account["leftOut"] {
  return [...new Set(parts.map(({reason}) => reason))].map((reason) => {
    const places = [...new Set(parts.filter((part) => part.reason === reason).map(({place}) => place))];
    return {place: `${noun && `${noun}${places.length > 1 ? "s" : ""} `}${listed(places)}`, reason};
  });
}
