import Papa from "papaparse";
import {type Problem, refuse, refuseAll} from "../../common/errors.js";
import {short} from "../../common/format.js";
import {largest, range} from "../../common/numbers.js";
import {ASSIGNMENT_LIMITS} from "./assignment.js";
import {type Student, studentKey} from "./student.js";

interface Row {
  readonly row: number;
  readonly cells: readonly string[];
}

const NUMBER_HEADING = /^(nim|npm|nrp|(student|matric\w*)[ _-]?(id|no\.?|number)|id([ _]?number)?)$/i;
const hasDigit = (cell: string): boolean => /\p{Nd}/u.test(cell);

/**
 * A pasted class list: a student number on each row, with or without a name and a heading. The student numbers are
 * the column headed so, or else the first with a digit in every cell that is not a row counter.
 */
export function readRoster(text: string): Student[] {
  const all = rowsOf(text);
  if (all.length === 0) return [];
  const [header] = all[0].cells.some(hasDigit) || !all.some(({cells}) => cells.some(hasDigit)) ? [] : all;
  const rows = all.slice(header ? 1 : 0);
  if (rows.length > ASSIGNMENT_LIMITS.students)
    refuse(
      "too-large",
      `The roster has ${short(rows.length)} rows, and the limit is ${short(ASSIGNMENT_LIMITS.students)}. Split the class.`
    );

  const columns = range(largest(rows.map(({cells}) => cells.length))).map((column) =>
    rows.map(({cells}) => cells[column] ?? "")
  );
  const isCounter = (cells: readonly string[]): boolean =>
    cells.every((cell, index) => Number.parseFloat(cell) === index + 1);
  const numbered = columns.filter(
    (cells) => cells.filter(hasDigit).length > cells.length / 2 && !cells.some((cell) => cell.includes("@"))
  );
  const numbers =
    columns[header?.cells.findIndex((cell) => NUMBER_HEADING.test(cell)) ?? -1] ??
    numbered.find((cells) => !isCounter(cells)) ??
    numbered[0] ??
    columns[0];
  const names = columns.filter(
    (cells) => cells !== numbers && !numbered.includes(cells) && !cells.some((cell) => cell.includes("@"))
  );

  const students = rows.map((_, index) => ({
    number: numbers[index],
    name: names
      .map((cells) => cells[index])
      .join(" ")
      .trim()
  }));
  refuseAll(rosterProblems(rows, students));
  return students;
}

function rowsOf(text: string): Row[] {
  const lines = text.split(/\r\n?|\n/);
  const filled = lines.filter((line) => line.trim());
  const delimiter = ["\t", ";", ","].find(
    (mark) => filled.filter((line) => line.includes(mark)).length > filled.length / 2
  );
  return lines.flatMap((line, index) => {
    const cells = delimiter ? (Papa.parse<string[]>(line, {delimiter}).data[0] ?? []) : cellsOfWords(line);
    return cells.some((cell) => cell.trim()) ? {row: index + 1, cells: cells.map((cell) => cell.trim())} : [];
  });
}

/** Without a separator, each word with a digit is a cell, and the other words are the name. */
function cellsOfWords(line: string): string[] {
  const words = line
    .split(/\s+/)
    .map((word) => word.replace(/^[,;]|[,;]$/g, ""))
    .filter(Boolean);
  return [
    ...(words.some(hasDigit) ? words.filter(hasDigit) : words.length > 1 ? [""] : []),
    words.filter((word) => !hasDigit(word)).join(" ")
  ];
}

function rosterProblems(rows: readonly Row[], students: readonly Student[]): Problem[] {
  const firstRow = new Map<string, number>();
  const mostHaveDigits = students.filter(({number}) => hasDigit(number)).length > students.length / 2;
  return students.flatMap(({number}, index) => {
    const [{row}, key] = [rows[index], studentKey(number)];
    const earlier = firstRow.get(key);
    firstRow.set(key, earlier ?? row);
    const fault = [
      (key === "" || (mostHaveDigits && !hasDigit(number))) && "has no student number. Add it, or remove the row.",
      /^\d[.,]\d+E\+\d+$/i.test(number) &&
        `has the student number ${number}, which a spreadsheet has shortened. Format that column as text, and copy it again.`,
      earlier !== undefined &&
        `has the student number ${number}, as row ${earlier} does. Remove or correct one of them.`
    ].find(Boolean);
    return fault ? {code: "bad-roster", message: `Row ${row} of the roster ${fault}`, row} : [];
  });
}
