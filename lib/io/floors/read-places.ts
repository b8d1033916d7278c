import type {DistanceMatrix, Place} from "../../layout/floor.js";
import {quoted, type Reading, type ReadOptions, type Sheet, type Source} from "../reading.js";
import {faultSpilledRows, setAsideRows} from "../tables/body-rows.js";
import {
  addColumn,
  cellsOf,
  columnsWith,
  type Draft,
  fault,
  fillRoles,
  headingWords,
  isTidy,
  keepOne,
  openColumns,
  setRole,
  share,
  warn
} from "../tables/draft.js";
import {findTables} from "../tables/find-table.js";
import {finish, giveUp} from "../tables/finish.js";
import type {FoundTable} from "../tables/found-table.js";
import {PLACE_HEADINGS} from "../tables/headings.js";
import {numberReader} from "../tables/number-cells.js";
import {parseNumeral} from "../tables/numerals.js";
import {readSource} from "../tables/weigh.js";
import {isNone, isYes} from "../tables/words.js";
import {findChart, isChart, settleChartColumns} from "./flow-chart.js";
import {chartDistances} from "./read-distances.js";

/** A list has `place`, `x` and `y`. A distance matrix has `place` and a `distance` column for each place. */
export const PLACE_ROLES = ["place", "x", "y", "distance", "department", "pinned", "ignore"] as const;

export interface PlaceTable {
  /** With `distances`, their coordinates only serve to draw them. */
  readonly places: readonly Place[];
  readonly distances?: DistanceMatrix;
}

/** Reads the places of a floor. It never throws for bad input: the reading lists every problem. */
export function readPlaces(source: Source, options: ReadOptions = {}): Reading<PlaceTable> {
  const propose = (sheet: Sheet): FoundTable[] => {
    const chart = findChart(sheet, options);
    return chart && chart.rows.length > 2
      ? [chart]
      : chart?.headerRows.length
        ? [chart]
        : findTables(sheet, PLACE_HEADINGS, options);
  };
  const reader = {
    vocabulary: PLACE_HEADINGS,
    roles: PLACE_ROLES,
    sheetName: /^(Places|Distances)$/,
    propose,
    interpret
  };
  return readSource(reader, source, options);
}

function interpret(draft: Draft): Reading<PlaceTable> {
  const hasCoordinates = ["x", "y"].every((role) => columnsWith(draft, role).length > 0) && draft.rows.length > 3;
  const isMatrix =
    columnsWith(draft, "distance").length > 0 || (isChart(draft, "distance") && !(hasCoordinates && isTidy(draft)));
  if (isMatrix && !isTidy(draft)) {
    const described = draft.columns.map((column) => column);
    settleChartColumns(draft, "place", "distance");
    // Today's departments and the pins may stand beside the matrix.
    const labels = cellsOf(draft, columnsWith(draft, "place")[0] ?? 0);
    for (const column of columnsWith(draft, "distance"))
      if (["department", "pinned"].includes(described[column].role) && !labels.includes(described[column].heading))
        draft.columns[column] = described[column];
  }
  nameByDepartments(draft);
  setAsideRows(draft, undefined);
  fillRoles(draft, isMatrix ? ["place"] : ["place", "x", "y"]);
  const [id, x, y] = ["place", "x", "y", "department", "pinned"].map((role) => keepOne(draft, role));
  if (draft.rows.length === 0) return giveUp(draft, "no-places", "There are no places. Add a row with place, x and y.");
  if (isMatrix) {
    const listed = listedPlaces(draft);
    const {sketch = [], distances} = chartDistances(
      draft,
      listed.map((place) => place.id)
    );
    return finish(draft, {places: listed.map((place, index) => ({...sketch[index], ...place})), distances});
  }
  if (x === undefined || y === undefined)
    return giveUp(
      draft,
      "missing-column",
      "The table needs three columns: place, x and y. Add what is missing, or say which they are."
    );
  const isNumeric = (column: number): boolean =>
    share(draft, column, (cell) => isNone(cell) || parseNumeral(cell)) > 0.6;
  if (
    draft.columns[x].basis === "cells" &&
    openColumns(draft).filter(isNumeric).length >= Math.max(1, draft.rows.length - 3)
  )
    return giveUp(
      draft,
      "unclear-chart",
      "This is neither a list nor a distance matrix. Head a list place, x and y. In a matrix, write the same places along the top and down the side."
    );
  if (id === undefined) warn(draft, "id", "No column names the places, so they are numbered from 1 in table order.");
  faultSpilledRows(draft);

  const read = numberReader(draft, [x, y]);
  const places = listedPlaces(draft).map(({id: name, ...rest}, index): Place => {
    const coordinate = (column: number): number => {
      const [row, value] = [draft.rows[index], read(draft.rows[index], column)];
      if (value === null)
        fault(
          draft,
          row,
          column,
          "bad-coordinate",
          `place ${name} has no ${draft.columns[column].role}. Give a number.`
        );
      return value ?? Number.NaN;
    };
    return {id: name, x: coordinate(x), y: coordinate(y), ...rest};
  });
  return finish(draft, {places});
}

// Where only departments are named, each place goes by the name of the department that stands there today.
function nameByDepartments(draft: Draft): void {
  const [named] = columnsWith(draft, "department");
  if (named === undefined || columnsWith(draft, "place").length > 0) return;
  const isToday = columnsWith(draft, "pinned").length > 0 || /^dep/.test(headingWords(draft, named));
  if (isToday && !isTidy(draft)) addColumn(draft, "place", "place", cellsOf(draft, named));
  else setRole(draft, named, "place");
}

function listedPlaces(draft: Draft): Omit<Place, "x" | "y">[] {
  const [[id], [standsIn], [pinned]] = ["place", "department", "pinned"].map((role) => columnsWith(draft, role));
  const department =
    standsIn ?? (pinned !== undefined && /^dep/.test(draft.columns[id]?.heading.toLowerCase()) ? id : undefined);
  const seen = new Set<string>();
  return draft.rows.map((row, index) => {
    const [name = String(index + 1), standing = "", pin = ""] = [id, department, pinned].map(
      (column) => row.cells[column ?? -1]
    );
    if (!name) fault(draft, row, id, "missing-place", "a place has no name. Give it one.");
    else if (seen.has(name))
      fault(draft, row, id, "duplicate-place", `place ${name} is listed twice. Give each place its own name.`);
    seen.add(name);
    if (!isYes(pin) && !isNone(pin) && !/^(n|0|false)$/i.test(pin))
      fault(
        draft,
        row,
        pinned,
        "bad-pin",
        `${quoted(pin)} does not say whether the place is pinned. Write “yes” or leave it blank.`
      );
    return {
      id: name,
      ...(/^\p{Pd}*$/u.test(standing) ? {} : {department: standing}),
      ...(isYes(pin) && {pinned: true}),
      row: row.number
    };
  });
}
