// A heading with a line break in it, copied without quotation marks, spreads the header over several lines.
import type {Cells} from "../reading.js";
import {roleOf, rolesNamed, TASK_HEADINGS} from "../tables/headings.js";
import {parseTime, unitNamed} from "../tables/time.js";

const DEPTH = 20;
const MOST_LINES = 8;

/** Joins such lines into the first of them, and leaves the others blank so that rows keep their numbers. */
export function withHeaderJoined(lines: readonly string[], cellsOf: (line: string) => Cells): readonly string[] {
  const rows = lines.slice(0, DEPTH + 5).map(cellsOf);
  const hasNumber = (cells: Cells): boolean => cells.some((cell) => parseTime(cell));
  const first = rows
    .slice(0, DEPTH)
    .findIndex(
      (cells, index) =>
        index > 1 && hasNumber(cells) && rows[index - 1] && !hasNumber(rows[index - 1]) && cells.length > 1
    );
  if (first < 0) return lines;
  const width = Math.max(...rows.slice(first, first + 5).map(({length}) => length));
  const last = rows.findLastIndex((cells, index) => index < first && cells.some(Boolean));
  if (last < 1 || rows[last].length >= width) return lines;
  for (let top = last - 1; top >= Math.max(0, last - MOST_LINES) && !hasNumber(rows[top]) && lines[top].trim(); top--) {
    const text = lines.slice(top, last + 1).join(" ");
    const joined = cellsOf(text);
    if (joined.length < width) continue;
    const continues = (cell = ""): boolean => /^[([]|^\p{Ll}/u.test(cell) || unitNamed(cell) !== undefined;
    const isWrapped =
      rolesNamed(joined) > rolesNamed(rows[top]) ||
      (continues(rows[top + 1][0]) &&
        (rows[top].length < width || roleOf(joined[width - 1], TASK_HEADINGS) === "time"));
    return joined.length === width && isWrapped
      ? lines.map((line, index) => (index === top ? text : index > top && index <= last ? "" : line))
      : lines;
  }
  return lines;
}
