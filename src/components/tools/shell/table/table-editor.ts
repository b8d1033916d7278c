import {html} from "htl";
import type {CellProblem, Reading, Source, Table} from "../../../../lib/io/reading.js";
import {tableSource} from "../../../../lib/io/reading.js";
import type {Titled} from "../../../ui/links/project-format.js";
import type {Project} from "../projects/project.js";
import {tableGrid} from "./table-grid.js";
import {tableIntake} from "./table-intake.js";
import type {TableKind} from "./table-kind.js";

export interface TableEditorOptions<State, Value> extends TableKind<Value> {
  /** What else changes when a table is imported. `name` is the file's, without its ending. */
  readonly onImport?: (reading: Reading<Value>, name: string | undefined, source: Source) => Partial<State>;
  /** Take what is pasted or dropped anywhere on the page. For a tool's only, or main, table. */
  readonly isPageWide?: boolean;
  /** Anything besides the table that `read` depends on, such as a setting. When it changes, the table is read again. */
  readonly dependsOn?: () => string;
}

export interface TableEditor<Value> {
  /** The box to paste, drop and open in, the report on an import, the grid, and the table's problems. */
  readonly element: HTMLElement;
  /** What the project's table says now. It is the same object until the table changes. */
  reading(): Reading<Value>;
  /** Marks problems that a later calculation found. They last until the next call. */
  mark(problems: readonly CellProblem[]): void;
}

/**
 * Edits the `Table` at `project.state[key]`. Make it once and place its element: it follows the project.
 *
 * const places = tableEditor(project, "places", {label: "Places", expects: "place, x, y", read: readPlaces, roles});
 * display(places.element);
 * const {value} = places.reading();
 */
export function tableEditor<Key extends string, State extends Titled & Record<Key, Table>, Value>(
  project: Project<State>,
  key: Key,
  options: TableEditorOptions<State, Value>
): TableEditor<Value> {
  let last: {table: Table; setting?: string; reading: Reading<Value>} | undefined;
  let drawn: Reading<Value> | undefined;
  let marked: readonly CellProblem[] = [];

  const reading = (): Reading<Value> => {
    const [table, setting] = [project.state[key], options.dependsOn?.()];
    if (last?.table !== table || last.setting !== setting)
      last = {table, setting, reading: options.read(tableSource(table))};
    return last.reading;
  };
  const intake = tableIntake(options, {
    isPageWide: options.isPageWide,
    openTable: () => project.state[key],
    onAmended: (table) => project.update({[key]: table} as Partial<State>),
    onProject: (text) => project.open(text),
    onTable: (imported, name, source) =>
      project.importTable(
        key,
        {[key]: imported.table, ...options.onImport?.(imported, name, source)} as Partial<State>,
        source
      )
  });
  const grid = tableGrid(options, (table) => project.update({[key]: table} as Partial<State>), intake.take);

  let reported: Table | undefined;
  project.subscribe((state) => {
    if (state[key] !== reported) intake.dismiss();
    reported = state[key];
    if (reading() === drawn) return;
    drawn = reading();
    grid.show(state[key], drawn, marked);
  });
  return {
    element: html`<div>${intake.element}${grid.element}</div>`,
    reading,
    mark(problems) {
      if (problems.length + marked.length > 0) grid.show(project.state[key], reading(), problems);
      marked = problems;
    }
  };
}
