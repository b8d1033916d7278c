// Precedence as a table of its own, one arc a row: in two columns, or as a pair in one cell such as "1;2" or "A → B".
import {quoted} from "../reading.js";
import {filled, type Row} from "../tables/found-table.js";
import {ARC_HEADINGS, roleOf, TASK_HEADINGS} from "../tables/headings.js";
import type {IdList} from "../tables/id-lists.js";
import {isNone} from "../tables/words.js";

export interface Link {
  readonly row: Row;
  /** The two ends as they are written. Each may list several tasks. */
  readonly ends: readonly [string, string];
}

export interface LinkTable {
  readonly links: readonly Link[];
  /** Whether the first end comes before the second or after it, where the table says so. */
  readonly order?: "before" | "after";
  readonly isMatrix?: boolean;
  /** The two ends in words. */
  readonly names: readonly [string, string];
}

export type ListReader = (cell: string) => IdList;

const ARROW = / ?(?:-+>|=>|[→⇒➔>]) ?/;
const HEADER_DEPTH = 10;
/** The pairs of roles that head a table of arcs, the earlier task first. */
const HEADED_PAIRS = [
  ["from", "to"],
  ["predecessors", "followers"],
  ["predecessors", "id"],
  ["id", "followers"]
];

function rolesOf({cells}: Row): (string | undefined)[] {
  return cells.map((cell) =>
    /\d/.test(cell) && cell.length < 8 ? undefined : (roleOf(cell, ARC_HEADINGS) ?? roleOf(cell, TASK_HEADINGS))
  );
}

/** The columns of the earlier and the later task, if the row heads a table of arcs. */
export function linkColumns(row: Row): number[] | undefined {
  const roles = rolesOf(row);
  if (roles.includes("time")) return undefined;
  return HEADED_PAIRS.map((pair) => pair.map((role) => roles.indexOf(role))).find((pair) => !pair.includes(-1));
}

/** The rows as arcs, if most of them are arcs between known tasks. */
export function linkList(rows: readonly Row[], read: ListReader): LinkTable | undefined {
  const table = headedList(rows) ?? headedList(rows.map(cutAtFirstSpace)) ?? pairList(rows, read);
  const isKnown = (end: string): boolean => read(end).unknown.length === 0;
  const known = table?.links.filter(({ends}) => ends.every(isKnown)).length ?? 0;
  return table && known > table.links.length / 2 ? table : undefined;
}

// In text with only spaces, a second table was cut as if it had the columns of the first.
function cutAtFirstSpace(row: Row): Row {
  const [first = "", ...rest] = filled(row.cells).join(" ").split(" ");
  return {...row, cells: [first, rest.join(" ")]};
}

function headedList(rows: readonly Row[]): LinkTable | undefined {
  const top = rows.slice(0, HEADER_DEPTH).findIndex(linkColumns);
  if (top < 0) return undefined;
  const [from, to] = linkColumns(rows[top]) ?? [];
  const {cells: header} = rows[top];
  // A list may run on into columns without a heading.
  const endIn = ({cells}: Row, column: number): string =>
    column === header.findLastIndex(Boolean) ? filled(cells.slice(column)).join(", ") : (cells[column] ?? "");
  const links = rows.slice(top + 1).map((row): Link => ({row, ends: [endIn(row, from), endIn(row, to)]}));
  return {links, order: "before", names: [quoted(header[from]), quoted(header[to])]};
}

function pairList(rows: readonly Row[], read: ListReader): LinkTable | undefined {
  const isKnown = (row: Row): boolean =>
    linksOf(row, read).some(({ends}) => ends.every((end) => read(end).ids.length > 0));
  const first = rows.slice(0, HEADER_DEPTH).findIndex(isKnown);
  if (first < 0) return undefined;
  const roles = rows
    .slice(Math.max(0, first - 1), first)
    .filter(({cells}) => filled(cells).length > 1)
    .flatMap(rolesOf);
  if (roles.some((role) => role && !["id", "predecessors", "followers"].includes(role))) return undefined;
  const body = rows.slice(first).filter(({cells}) => !/^-1\b/.test(cells[0]));
  const links = body.flatMap((row): Link[] => {
    const own = linksOf(row, read);
    return own.length > 0 ? own : [{row, ends: [filled(row.cells).join(" "), "?"]}];
  });
  const hasArrows = body.some(({cells}) => ARROW.test(cells.join(" ")));
  return {links, order: hasArrows ? "before" : undefined, names: ["the first of each pair", "the second"]};
}

function linksOf(row: Row, read: ListReader): Link[] {
  const cells = filled(row.cells);
  const text = cells.join(" ");
  const chained = (ends: readonly string[]): Link[] => ends.slice(1).map((end, at) => ({row, ends: [ends[at], end]}));
  if (ARROW.test(text))
    return (
      text.split(ARROW).length > 2 && /[;,].*[>→⇒➔]/.test(text) && text.split(/[;,]/).every((part) => ARROW.test(part))
        ? text.split(/ ?[;,] ?/)
        : [cells.every((cell) => ARROW.test(cell)) ? cells : text].flat()
    ).flatMap((chain) => chained(chain.split(ARROW)));
  const bracketed = [...text.matchAll(/\(([^(),; ]+)[,; ]+([^(),; ]+)\)/g)];
  if (bracketed.length > 0) return bracketed.map(([, from, to]) => ({row, ends: [from, to]}));
  if (cells.length === 2) return cells.some(isNone) ? [{row, ends: [cells[0], cells[1]]}] : chained(cells);
  if (cells.length > 2) return [];
  // A spreadsheet stores the pair 1,2 as the number 1.2.
  const {ids, unknown} = read(text);
  const parts = text.split(/ ?[,;|\p{Pd}] ?| /u);
  return ids.length === 2 && unknown.length === 0
    ? chained(ids)
    : parts.length === 2
      ? chained(parts)
      : ids.length === 1
        ? [{row, ends: [text, ""]}]
        : [];
}
