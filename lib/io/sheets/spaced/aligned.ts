import type {Cells} from "../../reading.js";
import {tidyCell} from "../../tables/words.js";

/** Columns that line up are cut where every row has two spaces. */
export function alignedRows(lines: readonly string[], top: number): Cells[] | undefined {
  // A section's title or a note may run across the columns.
  const isProse = (line: string): boolean =>
    !/\S {2,}\S/.test(line) && /^\s*\p{L}{3}\S* \S/u.test(line) && !/\d/.test(line);
  const table = lines.slice(top).filter((line, index) => line.trim() && !(index > 0 && isProse(line)));
  if (!/\S {2,}\S/.test(table[0] ?? "") || table.some((line) => line.length > 2000)) return undefined;
  const ink: string[] = [];
  for (const line of table) for (let at = 0; at < line.length; at++) if (line[at] !== " ") ink[at] = "x";
  const spans = [
    ...Array.from(ink, (mark) => mark ?? " ")
      .join("")
      .matchAll(/x+( x+)*/g)
  ];
  if (spans.length < table[0].trim().split(/ {2,}/).length) return undefined;
  const cut = (line: string): Cells =>
    spans.map((span) => tidyCell(line.slice(span.index, span.index + span[0].length)));
  return lines.map((line, index) => (index < top || isProse(line) ? [tidyCell(line)] : cut(line)));
}
