// A time study may have a row for each cycle and a column for each element, or a column for each subgroup.
import type {Direction} from "../reading.js";
import {derivationOf} from "../tables/column-checks.js";
import {type Aside, type FoundTable, picked, type Row} from "../tables/found-table.js";
import {
  CODE_HEADING,
  isMeanSign,
  READING_HEADING,
  roleOf,
  STUDY_HEADINGS,
  SUBGROUP_HEADING,
  WORKING_HEADING
} from "../tables/headings.js";
import {parseTime} from "../tables/time.js";
import {turned} from "../tables/turn.js";
import {isNone, plainWords} from "../tables/words.js";
import {GROUP_HEADING} from "./study-groups.js";
import {isRatingHeading} from "./study-ratings.js";

/** Turns such a study, and leaves any other as it is. */
export function elementsAsRows(table: FoundTable, direction?: Direction): FoundTable {
  const first = table.header.findIndex(Boolean);
  if (table.sheet.roles || direction === "down") return table;
  if (first < 0) return direction === "across" ? turned(table, () => false) : table;
  const corner = plainWords(table.header[first]);
  const counts = table.rows.slice(0, 2).map(({cells}) => plainWords(cells[first] ?? "").replace(/^\D+/, ""));
  const isCounted = counts.join() === "1,2";
  const areSubgroups =
    table.header.filter((heading) => SUBGROUP_HEADING.test(plainWords(heading)) && /\d/.test(heading)).length > 1;
  if (direction === undefined && !areSubgroups && !runsAcross(table, first, corner, isCounted)) return table;
  return sideways(
    isCounted || !parseTime(table.rows[0]?.cells[first] ?? "") ? table : withCycles(table),
    areSubgroups ? "subgroup" : "element"
  );
}

function runsAcross(table: FoundTable, first: number, corner: string, isCounted: boolean): boolean {
  if (SUBGROUP_HEADING.test(corner)) return false;
  if (!isCounted) return namesElements(table, first);
  if (GROUP_HEADING.test(corner)) return namesElements(table, first + 1, 2);
  if (READING_HEADING.test(corner)) return !isOneReadingARow(table);
  const isCornerFree = CODE_HEADING.test(corner) || !roleOf(corner, STUDY_HEADINGS);
  return isCornerFree && (namesElements(table, first + 1) || hasRatingBesideEach(table.header.slice(first + 1)));
}

function withCycles(table: FoundTable): FoundTable {
  const columns = [-1, ...table.header.keys()];
  return {
    ...table,
    header: ["cycle", ...table.header],
    headerRows: table.headerRows.map((row) => picked(row, columns)),
    rows: table.rows.map((row, index) => ({...picked(row, columns), cells: [String(index + 1), ...row.cells]}))
  };
}

function sideways(table: FoundTable, corner: string): FoundTable {
  const {header, rows, aside, ...rest} = turned(table);
  const shift = table.rows[0]?.origins?.[0] === -1 ? 1 : 0;
  const numbered = rows.map((row) => ({...row, number: row.number - shift}));
  const reasons = workingIn(table);
  const reasonOf = ({number, cells}: Row): string | undefined =>
    WORKING_HEADING.test(cells[0]) || isMeanSign(cells[0])
      ? "worked out from the readings"
      : reasons.get(number + shift - 1);
  const working = numbered.flatMap((row): Aside[] =>
    reasonOf(row) ? [{row, role: "note", reason: reasonOf(row) ?? ""}] : []
  );
  return {
    ...rest,
    rows: numbered.filter((row) => !reasonOf(row)),
    aside: [...aside, ...working],
    header: header.with(0, header[0].replace(/^[^([]*/, `${corner} `).trim())
  };
}

/** The columns beside the first that were worked out from others, each with how. */
function workingIn({header, rows}: FoundTable): Map<number, string> {
  const table = {
    columns: header.map((heading) => ({heading})),
    rows: rows.filter(({cells}) => /\d/.test(cells.find(Boolean) ?? ""))
  };
  const reasons = new Map<number, string>();
  const all = [...header.keys()].slice(header.findIndex(Boolean) + 1);
  for (const column of all.slice(-6).reverse()) {
    const check = derivationOf(
      table,
      column,
      all.filter((other) => !reasons.has(other))
    );
    if (check && !/rounding|rate|unit/.test(check.reason) && table.rows.length > 2) reasons.set(column, check.reason);
  }
  return reasons;
}

function isOneReadingARow({header, rows}: FoundTable): boolean {
  return header.some(
    (heading, column) =>
      column > header.findIndex(Boolean) &&
      ["id", "name"].includes(roleOf(heading, STUDY_HEADINGS) ?? "") &&
      rows.some(({cells}) => /\p{L}/u.test(cells[column]) && !parseTime(cells[column]))
  );
}

// "Load OT, Load R, Weld OT, Weld R", but not "1 T, 1 R" or "Cycle 1 time, Cycle 1 rating".
function hasRatingBesideEach(headings: readonly string[]): boolean {
  const others = headings.filter((heading) => !isRatingHeading(heading));
  return (
    others.length > 1 &&
    others.length * 2 === headings.length &&
    others.every((heading) => /^\p{L}{3}/u.test(heading) && !/\d/.test(heading)) &&
    new Set(others).size === others.length
  );
}

// "Pick, Place" over a long run of numbers name elements. "Messung 1, Messung 2" number the readings.
function namesElements({header, rows}: FoundTable, from: number, fewestRows = header.length - from + 1): boolean {
  const names = header.slice(from);
  const isName = (heading: string): boolean =>
    /\p{L}{3}/u.test(heading) &&
    (/\d/.test(heading) ? roleOf(heading, STUDY_HEADINGS) === "id" : !roleOf(heading, STUDY_HEADINGS));
  return (
    names.length > 1 &&
    rows.length >= fewestRows &&
    names.every(isName) &&
    rows.every(({cells}) => cells.slice(from).every((cell) => isNone(cell) || parseTime(cell)))
  );
}
