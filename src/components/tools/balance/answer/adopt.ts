import type {Table} from "../../../../lib/io/reading.js";
import {stationColumns} from "../../../../lib/io/write/station-columns.js";
import type {LoadedStation} from "../../../../lib/line/indicators.js";
import type {Line} from "../../../../lib/line/model.js";
import {withCells, withColumn} from "../../shell/table/table-edits.js";

/** The table with a balance written into its columns of today. `roles` says what each of its columns holds. */
export function adopted(table: Table, roles: readonly string[], line: Line, stations: readonly LoadedStation[]): Table {
  const needed = stationColumns(line, stations);
  // A straight line must not keep the legs of the U that it replaces.
  const isLegLeft = roles.includes("leg") && !needed.some(([, role]) => role === "leg");
  // The table's first row of cells is row 2.
  const taskAt = new Map(line.tasks.map((task) => [Number(task.row) - 2, task]));
  let result: Table = {...table, roles};
  for (const [heading, role, cellOf] of isLegLeft ? [...needed, ["leg", "leg", (): string => ""] as const] : needed) {
    if (!roles.includes(role)) result = withColumn(result, heading, role);
    const column = Number(result.roles?.indexOf(role));
    const cells = result.rows.map((row, index) => {
      const task = taskAt.get(index);
      return [task ? String(cellOf(task)) : (row[column] ?? "")];
    });
    result = withCells(result, {row: 0, column}, cells);
  }
  return result;
}
