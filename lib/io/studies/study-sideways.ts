// A time study may have a row for each cycle and a column for each element.
import {type FoundTable, turned} from "../tables/find-table.js";
import {CODE_HEADING, READING_HEADING, roleOf, STUDY_HEADINGS, WORKING_HEADING} from "../tables/headings.js";
import {parseTime} from "../tables/time.js";
import {isNone, plainWords} from "../tables/words.js";

/** Turns such a study, and leaves any other as it is. */
export function elementsAsRows(table: FoundTable): FoundTable {
  const first = table.header.findIndex(Boolean);
  if (table.sheet.roles || first < 0) return table;
  const corner = table.header[first];
  const counts = table.rows.slice(0, 2).map(({cells}) => plainWords(cells[first] ?? "").replace(/^\D+/, ""));
  const isCounted = counts.join() === "1,2";
  if (isCounted && READING_HEADING.test(plainWords(corner))) return isOneReadingARow(table) ? table : sideways(table);
  if (isCounted && CODE_HEADING.test(plainWords(corner)))
    return namesElements(table, first + 1) ? sideways(table) : table;
  if (isCounted || !namesElements(table, first)) return table;

  const numbered = sideways({
    ...table,
    header: ["cycle", ...table.header],
    rows: table.rows.map((row, index) => ({...row, cells: [String(index + 1), ...row.cells]}))
  });
  return {
    ...numbered,
    rows: numbered.rows.map((row) => ({...row, number: row.number - 1}))
  };
}

function sideways(table: FoundTable): FoundTable {
  const {header, rows, ...rest} = turned(table);
  return {
    ...rest,
    rows: rows.filter(({cells}) => !WORKING_HEADING.test(cells[0])),
    header: header.with(0, header[0].replace(/^[^([]*/, "element ").trim())
  };
}

function isOneReadingARow({header, rows}: FoundTable): boolean {
  return header.some(
    (heading, column) =>
      column > header.findIndex(Boolean) &&
      roleOf(heading, STUDY_HEADINGS) === "id" &&
      rows.some(({cells}) => /\p{L}{2}/u.test(cells[column]))
  );
}

// "Pick, Place" over a long run of numbers name elements. "Messung 1, Messung 2" number the readings.
function namesElements({header, rows}: FoundTable, from: number): boolean {
  const names = header.slice(from);
  const isName = (heading: string): boolean =>
    /\p{L}{3}/u.test(heading) &&
    (/\d/.test(heading) ? roleOf(heading, STUDY_HEADINGS) === "id" : !roleOf(heading, STUDY_HEADINGS));
  return (
    names.length > 1 &&
    rows.length > names.length &&
    names.every(isName) &&
    rows.every(({cells}) => cells.slice(from).every((cell) => isNone(cell) || parseTime(cell)))
  );
}
