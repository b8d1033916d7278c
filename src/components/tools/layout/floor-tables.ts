// The layout tool's two tables, read as one floor. Moves on the plan are written back into the places.

import type {Problem} from "../../../lib/common/errors.js";
import {joinFloor} from "../../../lib/io/floors/assemble-floor.js";
import {readFlows} from "../../../lib/io/floors/read-flows.js";
import {readPlaces} from "../../../lib/io/floors/read-places.js";
import type {Table} from "../../../lib/io/reading.js";
import type {Floor} from "../../../lib/layout/floor.js";
import {validateFloor} from "../../../lib/layout/validate.js";
import {settingsIn, tableIn} from "../shell/own-workbook.js";
import type {Project} from "../shell/projects/project.js";
import {type TableEditor, tableEditor} from "../shell/table/table-editor.js";
import {withCells, withColumn, withRolesFixed} from "../shell/table/table-edits.js";
import {emptyColumns} from "../shell/table/table-kind.js";
import {BLANK} from "./examples.js";
import type {FloorScene} from "./scene.js";
import {SETTINGS} from "./settings.js";
import type {LayoutState} from "./state.js";

export interface FloorTables {
  readonly flows: TableEditor<unknown>;
  readonly places: TableEditor<unknown>;
  /** The floor, if both tables are sound and agree. Otherwise the tables show their problems. */
  read(): Floor | undefined;
  /** Writes where the departments stand, and which are pinned, into the places. */
  write(scene: FloorScene): void;
}

const PLACE_ROLES = {
  place: "place",
  x: "x",
  y: "y",
  distance: "distance to this place",
  department: "department",
  pinned: "pinned"
};
const FLOW_CODES = ["missing-department", "unknown-department", "bad-weight", "too-few-places"];

export function floorTables(project: Project<LayoutState>): FloorTables {
  // An example's other table and its settings would only contradict the user's floor.
  const cleared = (other: "flows" | "places"): Partial<LayoutState> =>
    project.isListed ? {} : {title: BLANK.title, [other]: BLANK[other], settings: {}};
  const flows = tableEditor(project, "flows", {
    label: "Flows",
    expects: "from, to, weight, or a square chart",
    read: readFlows,
    isPageWide: true,
    onImport: (_, title = BLANK.title, source) => {
      const [ownPlaces, settings] = [tableIn(source, "Places", readPlaces), settingsIn(source, SETTINGS)];
      return {...cleared("places"), title, ...(ownPlaces && {places: ownPlaces}), ...(settings && {settings})};
    },
    roles: {from: "from", to: "to", weight: "weight", department: "to this department"}
  });
  const places = tableEditor(project, "places", {
    label: "Places",
    expects: "place, x, y, or a square table of distances",
    read: readPlaces,
    onImport: () => cleared("flows"),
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

  function write({placement, pinned}: FloorScene): void {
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
