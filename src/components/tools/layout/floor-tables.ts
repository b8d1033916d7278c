// The layout tool's two tables, read as one floor. Moves on the plan are written back into the places.

import type {Problem} from "../../../lib/common/errors.js";
import {joinFloor} from "../../../lib/io/floors/assemble-floor.js";
import {readFlows} from "../../../lib/io/floors/read-flows.js";
import {readPlaces} from "../../../lib/io/floors/read-places.js";
import type {Table} from "../../../lib/io/reading.js";
import {departmentsIn, type Floor, type Placement} from "../../../lib/layout/floor.js";
import {validateFloor} from "../../../lib/layout/validate.js";
import type {Project} from "../shell/projects/project.js";
import {isExampleTable} from "../shell/table/example-table.js";
import {type TableEditor, tableEditor} from "../shell/table/table-editor.js";
import {withCells, withColumn, withRolesFixed} from "../shell/table/table-edits.js";
import {emptyColumns} from "../shell/table/table-kind.js";
import {emptyFloor} from "./examples.js";
import type {LayoutState} from "./state.js";

export interface FloorTables {
  readonly flows: TableEditor<unknown>;
  readonly places: TableEditor<unknown>;
  /** The floor, if both tables are sound and agree. Otherwise the tables show their problems. */
  read(): Floor | undefined;
  write(placement: Placement, pinned: readonly string[]): void;
}

const PLACE_ROLES = {place: "place", x: "x", y: "y", department: "department", pinned: "pinned"};
const FLOW_CODES = ["missing-department", "unknown-department", "bad-weight", "too-few-places"];

export function floorTables(project: Project<LayoutState>, examples: readonly LayoutState[]): FloorTables {
  const flows = tableEditor(project, "flows", {
    label: "Flows",
    expects: "from, to, weight, or a square chart",
    read: readFlows,
    isPageWide: true,
    onImport: ({value}, title = emptyFloor().title) => {
      // An example's places would only contradict the flows of another floor.
      const standing = new Set(project.state.places.rows.flat());
      const isForeign = !departmentsIn(value?.flows ?? []).every((department) => standing.has(department));
      const isExample = isExampleTable(
        project.state.places,
        examples.map((example) => example.places)
      );
      return isForeign && isExample ? {title, places: emptyFloor().places} : {title};
    },
    roles: {from: "from", to: "to", weight: "weight", department: "to this department"}
  });
  const places = tableEditor(project, "places", {
    label: "Places",
    expects: "place, x, y",
    read: readPlaces,
    roles: PLACE_ROLES,
    newColumns: emptyColumns(PLACE_ROLES, ["department", "pinned"])
  });

  function read(): Floor | undefined {
    const [flowRows, placeRows] = [flows.reading().value, places.reading().value];
    const floor = flowRows && placeRows && joinFloor(flowRows, placeRows);
    const problems = floor ? validateFloor(floor) : [];
    const isOfFlows = ({code}: Problem): boolean => FLOW_CODES.includes(code);
    flows.mark(problems.filter(isOfFlows));
    places.mark(problems.filter((problem) => !isOfFlows(problem)));
    return problems.length === 0 ? floor : undefined;
  }

  function write(placement: Placement, pinned: readonly string[]): void {
    const {value, columns} = places.reading();
    const occupants = new Map(Object.entries(placement).map(([department, place]) => [place, department]));
    const byRow = new Map(value?.places.map(({id, row = 0}) => [row - 2, occupants.get(id) ?? ""]));
    const filled = (table: Table, role: string, cell: (department: string) => string): Table => {
      const found = columns.findIndex((column) => column.role === role);
      const cells = table.rows.map((_, row) => [cell(byRow.get(row) ?? "")]);
      if (found >= 0) return withCells(table, {row: 0, column: found}, cells);
      const isNeeded = cells.some(([text]) => text);
      return isNeeded ? withCells(withColumn(table, role, role), {row: 0, column: table.header.length}, cells) : table;
    };
    const placed = filled(
      withRolesFixed(project.state.places, places.reading()),
      "department",
      (department) => department
    );
    project.update({places: filled(placed, "pinned", (department) => (pinned.includes(department) ? "yes" : ""))});
  }

  return {flows, places, read, write};
}
