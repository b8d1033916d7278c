// The user's own sheet, with each part tinted by its role and a list over each column to correct it.
import {html} from "htl";
import {count} from "../../../../lib/common/format.js";
import {largest, range} from "../../../../lib/common/numbers.js";
import {type CellUse, columnLetter, type Reading} from "../../../../lib/io/reading.js";
import {optionList} from "./option-list.js";

const SHOWN = {first: 40, last: 8, columns: 60};

/** Roles that play the same part in different tables share a colour. Any other role has the last. */
const TINTS = [
  /^(id|activity|place|from|stage)$/,
  /^(time|part|reading|mean|count|weight|distance|x|y)$/,
  /^(predecessors|followers|to)$/,
  /^(machine|frequency|pinned)$/,
  /^(rating|readingRating|skill|effort|conditions|consistency)$/,
  /^(allowance|sd|setting|cycleTime)$/,
  /^(station|operators|leg|subgroup|subgroupSize|department)$/,
  /^(zone|together|apart|earliest|latest|value)$/,
  /^name$/
];
const UNUSED = ["ignore", "title", "note", "total", "label"];

export function tintOf(role: string): {className: string; style: string} {
  if (role === "heading" || UNUSED.includes(role))
    return {className: role === "heading" ? "is-heading" : "is-unused", style: ""};
  const tint = TINTS.findIndex((pattern) => pattern.test(role));
  return {className: "is-used", style: `--tint: var(--task-${tint < 0 ? 9 : tint})`};
}

export function sheetView(
  {account, columns}: Reading<unknown>,
  labels: Readonly<Record<string, string>>,
  onRole: (column: number, role: string) => void
): HTMLElement {
  const {sheet, direction, useOf} = account;
  const filled = sheet.rows.flatMap((cells, row) => (cells.some(Boolean) ? row : []));
  const isCut = direction === "down" && filled.length > SHOWN.first + SHOWN.last;
  const rows = isCut
    ? [...filled.slice(0, SHOWN.first), ...filled.slice(-SHOWN.last)]
    : filled.slice(0, 3 * SHOWN.first);
  const width = largest([0, ...rows.map((row) => sheet.rows[row].findLastIndex(Boolean) + 1)]);
  const shown = range(Math.min(width, SHOWN.columns));

  const listed = new Set<number>();
  const roleList = (uses: readonly (CellUse | undefined)[]): Node | null => {
    const placed = uses.filter((use) => use?.column !== undefined);
    const column = (placed.find((use) => use?.role !== "heading") ?? placed[0])?.column;
    if (column === undefined || listed.has(column) || columns[column].feeds) return null;
    listed.add(column);
    const name = columns[column].heading || `Column ${columnLetter(column)}`;
    return optionList(`${name} holds`, labels, columns[column].role, (role) => onRole(column, role));
  };
  const cell = (row: number, column: number): Node => {
    const use = useOf(row, column);
    const {className, style} = use ? tintOf(use.role) : {className: "", style: ""};
    const title = use && [sheet.rows[row][column], use.reason ?? labels[use.role] ?? use.role].join(": ");
    return html`<td class=${className} style=${style} title=${title}>${sheet.rows[row][column] ?? ""}</td>`;
  };
  const line = (row: number, index: number): Node => {
    const uses = shown.map((column) => useOf(row, column));
    const part =
      uses.some((use) => use?.column !== undefined) && !uses.every((use) => !use || use.role === "heading")
        ? ""
        : uses.find(Boolean)?.role;
    const gap =
      isCut && index === SHOWN.first
        ? html`<tr><td colspan=${shown.length + 1} class="is-gap">${count(filled.length - rows.length, "more row")}</td></tr>`
        : null;
    const list = direction === "across" && part === "" ? roleList(uses) : null;
    return html.fragment`${gap}<tr><th scope="row">${sheet.rowNumbers?.[row] ?? row + 1} ${list ?? html`<small>${part === "heading" ? "" : part}</small>`}</th>${shown.map((column) => cell(row, column))}</tr>`;
  };
  const heading = (column: number): Node =>
    html`<th scope="col">${(direction === "down" && roleList(rows.map((row) => useOf(row, column)))) || columnLetter(column)}</th>`;
  return html`<div class="sheet-view" role="group" tabindex="0" aria-label="Your sheet, as it was understood"><table>
    <thead><tr><td></td>${shown.map(heading)}${width > shown.length ? html`<td>${count(width - shown.length, "more column")}</td>` : null}</tr></thead>
    <tbody>${rows.map(line)}</tbody>
  </table></div>`;
}
