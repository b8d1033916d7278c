// Reads the numbers of some columns together, because one cell's spelling can settle another's.
import {denoise} from "../../common/numbers.js";
import {type DecimalMark, quoted} from "../reading.js";
import {columnsWith, type Draft, fault, nameOf, warn} from "./draft.js";
import type {Row} from "./found-table.js";
import {roleOf} from "./headings.js";
import {type Numeral, parseNumeral} from "./numerals.js";
import {doubtLostPoints, isInHours, settleColons} from "./odd-times.js";
import {convertTime, headingUnit, parseTime, TIME_UNITS, type TimeUnit, unitNamed, type WrittenTime} from "./time.js";
import {isDate, isErrorCell, isNone} from "./words.js";

/** Gives `null` for a cell that says nothing, and `NaN` for one that is wrong, after recording the problem. */
export type CellReader = (row: Row, column: number) => number | null;

export function numberReader(draft: Draft, columns: readonly number[]): CellReader {
  const settle = doubtSettler(draft, columns);
  return (row, column) => {
    const hundredths = row.cells[column].endsWith("%") && parseNumeral(row.cells[column].slice(0, -1).trim());
    if (hundredths) return denoise(hundredths.value / 100);
    const numeral = parseNumeral(row.cells[column]);
    return numeral ? settle(numeral, row, column) : unreadable(draft, row, column, "a number, such as 12.5");
  };
}

/** Reads times into one unit: the headings' if they agree with the cells, and otherwise the finest that occurs. */
export function timeReader(
  draft: Draft,
  columns: readonly number[],
  usual?: TimeUnit
): {read: CellReader; unit?: TimeUnit} {
  settleColons(draft, columns);
  doubtLostPoints(draft, columns);
  const settle = doubtSettler(draft, columns);
  const [unitColumn] = columnsWith(draft, "unit");
  const fallback = usual ?? unitNamed(draft.options.unit ?? "") ?? titleUnit(draft);
  if (draft.options.unit && !unitNamed(draft.options.unit) && !draft.problems.some(({code}) => code === "unknown-unit"))
    draft.problems.push({
      code: "unknown-unit",
      message: `${quoted(draft.options.unit)} is not a unit of time. Use s, min or h.`
    });
  const ofHeading = new Map(columns.map((column) => [column, headingUnit(draft.columns[column].heading)]));
  const stated = (row: Row, column: number): TimeUnit | undefined =>
    (unitColumn === undefined ? undefined : unitNamed(row.cells[unitColumn])) ?? ofHeading.get(column) ?? fallback;
  // Under "mm.ss", 1.30 is a minute and a half, and a spreadsheet shows it as 1.3.
  const dotted = new Set(columns.filter((column) => /\bm(m|in)?[.,]s(s|ec)\b/i.test(draft.columns[column].heading)));
  const timeIn = ({cells}: Row, column: number): WrittenTime | undefined => {
    const [, minutes, seconds = ""] = (dotted.has(column) && /^(\d+)(?:[.,](\d+))?$/.exec(cells[column])) || [];
    return parseTime(minutes ? `${minutes}:${seconds.padEnd(2, "0")}` : cells[column]);
  };

  const units = new Set<TimeUnit>();
  for (const row of draft.rows)
    for (const column of columns) {
      const written = row.cells[column] ? timeIn(row, column) : undefined;
      const unit = written && (written.unit ?? stated(row, column));
      if (unit) units.add(unit);
    }
  const unit = TIME_UNITS.find((candidate) => units.has(candidate)) ?? fallback;
  if (units.size > 1 || (unit && [...ofHeading.values()].some((other) => other && other !== unit)))
    warn(draft, "units", `The times come in more than one unit, and were all converted to ${unit}.`);

  const read: CellReader = (row, column) => {
    const cell = row.cells[column];
    const written = timeIn(row, column);
    if (!written) return unreadable(draft, row, column, "a time, such as 12.5, 12.5 s or 1:30");
    const value = settle(written, row, column) * (written.clockParts === 2 && isInHours(draft, column) ? 60 : 1);
    const own = written.unit ?? stated(row, column);
    if (own && unit) return convertTime(value, own, unit);
    if (units.size > 1 && value !== 0) {
      fault(
        draft,
        row,
        column,
        "no-unit",
        `${quoted(cell)} has no unit, while other times have different units. Add its unit.`
      );
      return Number.NaN;
    }
    if (unit && value !== 0) warn(draft, "unit", `Times without a unit were taken to be in ${unit}, like the others.`);
    return value;
  };
  return {read, unit};
}

// A table without a header may have its unit in a title, such as "Duration (seconds)".
function titleUnit({table, vocabulary}: Draft): TimeUnit | undefined {
  const title = table.above.at(-1)?.cells.join(" ").trim() ?? "";
  const isOfTimes = ["time", "reading"].includes(roleOf(title, vocabulary) ?? "") && !/\d/.test(title);
  return table.headerWidth === 0 && isOfTimes ? headingUnit(title) : undefined;
}

function unreadable(draft: Draft, row: Row, column: number, wanted: string): number | null {
  const cell = row.cells[column];
  if (isNone(cell) && !isErrorCell(cell)) return null;
  const cause = isErrorCell(cell)
    ? "is a spreadsheet error. Repair the formula, or type"
    : isDate(cell)
      ? "is a date, which a spreadsheet may have made of a number. Format the cell as a number and type"
      : "cannot be read. Type";
  fault(
    draft,
    row,
    column,
    isErrorCell(cell) ? "error-cell" : "bad-number",
    `${quoted(cell)} under ${nameOf(draft, column)} ${cause} ${wanted}.`
  );
  return Number.NaN;
}

// 1,250 is 1.25 or 1250. The user's choice decides; then the other cells; then the kind of file.
function doubtSettler(
  draft: Draft,
  columns: readonly number[]
): (numeral: Numeral, row: Row, column: number) => number {
  const seen = new Set<DecimalMark>();
  for (const {cells} of draft.rows)
    for (const column of columns) {
      const written = /[.,]/.test(cells[column]) ? parseTime(cells[column]) : undefined;
      if (written?.mark && !written.isDoubtful) seen.add(written.mark);
    }
  const implied = draft.table.sheet.decimal;
  return ({value, mark, isDoubtful}, row, column) => {
    if (!isDoubtful || !mark) return value;
    const thousands = denoise(value * 1000);
    if (draft.options.decimal) return mark === draft.options.decimal ? value : thousands;
    const isOtherSeen = seen.has(mark === "." ? "," : ".");
    if (!isOtherSeen && (seen.has(mark) || implied === mark)) return value;
    const cell = quoted(row.cells[column]);
    const isThousands = isOtherSeen && !seen.has(mark) && implied !== mark;
    if (isThousands || (mark === "." && !isOtherSeen && !implied)) {
      const [read, other] = isThousands ? [thousands, value] : [value, thousands];
      warn(
        draft,
        "doubtful",
        `Row ${row.number}: ${cell} was read as ${read}, not as ${other}. If that is wrong, choose the decimal mark.`
      );
      return read;
    }
    fault(
      draft,
      row,
      column,
      "doubtful-number",
      `${cell} could be ${value} or ${thousands}. Choose the decimal mark, or write it another way.`
    );
    return Number.NaN;
  };
}
