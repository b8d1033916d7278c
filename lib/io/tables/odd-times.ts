// Times that a spreadsheet or a typist changed on the way: 1:23 stored as hours, and 0.4 that lost its point.
import {quoted} from "../reading.js";
import {ask, type Draft, fault, isTidy, nameOf, warn} from "./draft.js";
import {headingUnit, parseTime} from "./time.js";

const WHOLE_MINUTES = /^(\d+):(\d\d):00$/;
const TWO_PARTS = /^\d+:\d\d$/;

/** Whether the two parts of a time such as 1:30 are hours and minutes in this column. */
export function isInHours({columns}: Draft, column: number): boolean {
  return headingUnit(columns[column].heading) === "h" || /h:mm(?!:)/i.test(columns[column].heading);
}

/** Rewrites times with colons so that they can be read in one way only, or asks which way is meant. */
export function settleColons(draft: Draft, all: readonly number[]): void {
  const columns = all.filter((column) => !isInHours(draft, column));
  const clocks = draft.rows.flatMap(({cells}) => columns.flatMap((at) => (cells[at].includes(":") ? cells[at] : [])));
  if (clocks.length === 0) return;
  const rewrite = (from: RegExp, to: string): void => {
    const change = (cell: string, column: number): string => (columns.includes(column) ? cell.replace(from, to) : cell);
    draft.rows = draft.rows.map((row) => ({...row, cells: row.cells.map(change)}));
  };
  const {colons} = draft.options;
  if (colons === "m:ss") rewrite(WHOLE_MINUTES, "$1:$2");
  if (colons === "h:mm") rewrite(TWO_PARTS, "$&:00");
  if (colons) return;

  const headings = columns.map((column) => draft.columns[column].heading).join(" ");
  const whole = clocks.filter((cell) => WHOLE_MINUTES.test(cell));
  const hours = whole.find((cell) => !/^0+:/.test(cell));
  const stored = draft.table.sheet.hasHourCells ? clocks.find((cell) => TWO_PARTS.test(cell)) : undefined;
  const isHeadedMinutes = /(?<!h:)\bm(m|in)?:s(s|ec)\b/i.test(headings);
  if (!isTidy(draft) && (stored || (hours && isHeadedMinutes))) {
    if (hours) rewrite(WHOLE_MINUTES, "$1:$2");
    const typed = stored ?? hours?.replace(WHOLE_MINUTES, "$1:$2");
    const remedy = "If hours are meant, head the column (h:mm).";
    warn(
      draft,
      "hours",
      `The spreadsheet stored times such as ${typed} as hours and minutes. They were read as minutes and seconds. ${remedy}`
    );
    return;
  }
  const isRestShort = clocks.every((cell) => WHOLE_MINUTES.test(cell) || Number(parseTime(cell)?.value) < 600);
  if (hours && clocks.length > 1 && isRestShort && !isTidy(draft) && !/h:mm/i.test(headings))
    ask(draft, `${quoted(hours)} may be a typed ${hours.slice(0, -3)} that a spreadsheet stored as hours.`, [
      {label: "minutes and seconds", options: {colons: "m:ss"}},
      {label: "hours and minutes, or times of day", options: {colons: "h:mm"}}
    ]);
  else if (clocks.length > 1 && whole.length === clocks.length) {
    const remedy = "If minutes and seconds were meant, type them as text or in seconds.";
    warn(draft, "hours", `Times such as ${clocks[0]} were read as hours, minutes and seconds. ${remedy}`);
  }
}

/** A time such as 04 among times such as 0.55 has probably lost its point. Among 12 and 09 it is merely padded. */
export function doubtLostPoints(draft: Draft, columns: readonly number[]): void {
  const isPadded = (cell: string): boolean => cell[0] === "0" && /^0\d*[1-9]\d*$/.test(cell);
  for (const column of columns) {
    const padded = draft.rows.filter(({cells}) => isPadded(cells[column]));
    if (padded.length === 0) continue;
    const others = draft.rows.flatMap(({cells}) => (isPadded(cells[column]) ? [] : (parseTime(cells[column]) ?? [])));
    if (!others.some(({mark}) => mark)) continue;
    const isFarOff = others.filter(({value}) => value < 1).length >= others.length / 2 && !isTidy(draft);
    for (const row of padded) {
      const cell = row.cells[column];
      const text = `${quoted(cell)} under ${nameOf(draft, column)} could be 0.${cell.slice(1)} that lost its point, or ${Number(cell)}. Write it as one of these.`;
      if (isFarOff) fault(draft, row, column, "doubtful-number", text);
      else warn(draft, "point", `Row ${row.number}: ${text}`);
    }
  }
}
