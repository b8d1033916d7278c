// A table's grid with its buttons, and the problems and warnings of its cells.

import {html} from "htl";
import {count} from "../../../../lib/common/format.js";
import type {CellProblem, Cells, Reading, Table} from "../../../../lib/io/reading.js";
import {rolesNamed} from "../../../../lib/io/tables/headings.js";
import {parseTime} from "../../../../lib/io/tables/time.js";
import {button} from "../../../ui/controls.js";
import {notice} from "../../../ui/notice.js";
import {table as plainTable, textColumn} from "../../../ui/table.js";
import {Grid} from "./grid.js";
import {optionList} from "./option-list.js";
import {cellAt, HEADER, withColumn, withoutColumns, withoutRows, withRole, withRowBefore} from "./table-edits.js";
import {roleOptions, type TableKind} from "./table-kind.js";

export interface TableGrid {
  readonly element: HTMLElement;
  /** Draws a table with what was read from it. `more` are problems found later, such as a task that is too long. */
  show(table: Table, reading: Reading<unknown>, more?: readonly CellProblem[]): void;
}

const MOST_LISTED = 8;
/** More than this in one paste is a table of its own, and passes the reader's limits. */
const LONGEST_RANGE = 500_000;

export function tableGrid(
  kind: TableKind<unknown>,
  onChange: (table: Table) => void,
  onTable: (text: string) => void
): TableGrid {
  let table: Table = {header: [], rows: []};
  let roles: readonly string[] = [];
  const roleLabels = roleOptions(kind);
  const role = optionList("This column holds", roleLabels, "ignore", (chosen) =>
    onChange(withRole(table, grid.active.column, chosen))
  );
  const grid: Grid = new Grid({
    label: kind.label,
    onChange: (next) => onChange(withFreedRoles(table, next)),
    onSelect: ({column}) => {
      role.value = roles[column];
    },
    takesPaste(text) {
      const isTable = text.length > LONGEST_RANGE || hasHeader(text);
      if (isTable) onTable(text);
      return isTable;
    }
  });

  const additions = {...kind.newColumns, "other column": (current: Table): Table => withColumn(current, "", "")};
  const labels = Object.fromEntries(Object.keys(additions).map((label) => [label, label]));
  const adder: HTMLSelectElement = optionList("Add column", {"": "Add column…", ...labels}, "", (label) => {
    const before = table.header;
    adder.value = "";
    onChange(additions[label as keyof typeof additions](table));
    const column = table.header.findLastIndex((heading) => !before.includes(heading));
    grid.goTo(column >= 0 && table.header[column] ? {row: 0, column} : {row: HEADER, column: table.header.length - 1});
  });
  const edit = (label: string, change: () => Table): HTMLElement =>
    button(label, () => {
      onChange(change());
      grid.goTo({row: grid.area.top, column: grid.area.left});
    });
  const messages = html`<div></div>`;
  const element = html`<div class="table-grid">${grid.element}
    <div class="grid-tools" role="group" aria-label="${kind.label}: rows and columns">
      ${button("Add row", () => grid.goTo({row: table.rows.length, column: 0}))}
      ${edit("Insert row", () => withRowBefore(table, grid.area.top))}
      ${edit("Delete row", () => withoutRows(table, grid.area))}
      ${adder}
      ${edit("Delete column", () => withoutColumns(table, {...grid.area, left: Math.max(grid.area.left, grid.area.right - table.header.length + 2)}))}
      <label>Column holds ${role}</label>
    </div>
    <p class="hint keys">Type to replace a cell, F2 to amend it. Shift selects a range. Esc, then Tab, leaves the table.</p>
    ${messages}
  </div>`;

  // The grid holds only the rows in view, so paper gets a plain table.
  const printed = element.appendChild(html`<div class="print-only"></div>`);
  addEventListener("beforeprint", () => {
    const columns = table.header.map((heading, column) => textColumn<Cells>(heading, (cells) => cells[column]));
    printed.replaceChildren(plainTable(table.rows, columns, {label: kind.label}));
  });
  addEventListener("afterprint", () => printed.replaceChildren());

  const problemLine = ({message, row, column = 0}: CellProblem): Node | string => {
    if (row === undefined) return message;
    const go = (): void => {
      grid.goTo({row: row - 2, column});
      grid.element.scrollIntoView({block: "nearest"});
    };
    return html`<span>${message} ${button(`Go to row ${row}`, go, "quiet")}</span>`;
  };
  let said = "";
  return {
    element,
    show(shown, reading, more = []) {
      // An empty table is a beginning, not a fault.
      const problems = shown.rows.length === 0 ? [] : [...reading.problems, ...more];
      const faults = new Map(
        problems.flatMap(({row, column = -1, message}) => [-1, column].map((at) => [`${row} ${at}`, message]))
      );
      table = shown;
      roles = reading.columns.map((column) => column.role);
      grid.show({
        table,
        captions: reading.columns.map(({heading, role: name}) => captionOf(heading, roleLabels[name] ?? name)),
        faultAt: ({row, column}) => faults.get(`${row + 2} ${column}`)
      });
      // Messages that stay the same are not drawn again, so that they are not read aloud again.
      const saying = JSON.stringify([problems, reading.warnings]);
      if (saying !== said)
        messages.replaceChildren(notice(firstFew(problems, problemLine), "error"), notice(reading.warnings, "warning"));
      said = saying;
    }
  };
}

/** The first problems in full, and the others in a fold. */
export function firstFew(
  problems: readonly CellProblem[],
  line: (problem: CellProblem) => Node | string
): (Node | string)[] {
  const rest = problems.slice(MOST_LISTED);
  if (rest.length === 0) return problems.map(line);
  const all = html`<span class="more-problems" tabindex="0">${rest.map(({message}) => message).join("\n")}</span>`;
  return [...problems.slice(0, MOST_LISTED).map(line), `And ${count(rest.length, "more problem")}:`, all];
}

// A heading that already says what its column holds needs no caption.
function captionOf(heading: string, label: string): string {
  return heading.toLowerCase().startsWith(label.toLowerCase().split(/[ -]/)[0]) ? "" : label;
}

function hasHeader(text: string): boolean {
  const [first, ...others] = text.slice(0, 20_000).trim().split("\n");
  const cells = first.split(/[\t,;|]/).map((cell) => cell.trim());
  return (
    others.length > 0 &&
    rolesNamed(cells) >= 2 &&
    cells.filter((cell) => parseTime(cell)).every((cell, index) => cell === String(index + 1))
  );
}

// A column that was left out gets another chance when its heading changes.
function withFreedRoles(before: Table, after: Table): Table {
  const isRenamed = (column: number): boolean => cellAt(before, {row: HEADER, column}) !== after.header[column];
  return {...after, roles: after.roles?.map((role, column) => (role === "ignore" && isRenamed(column) ? "" : role))};
}
