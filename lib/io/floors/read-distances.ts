// A distance matrix in place of coordinates. One half of it is enough.
import {matrixProblems, sketchPlaces} from "../../layout/distance-matrix.js";
import type {DistanceMatrix, Place} from "../../layout/floor.js";
import {quoted} from "../reading.js";
import {columnsWith, type Draft, fault} from "../tables/draft.js";
import {numberReader} from "../tables/number-cells.js";
import {parseNumeral} from "../tables/numerals.js";
import {nameKey} from "../tables/words.js";

const MOST_PLACES = 400;

/** The distances between the places of the rows, and coordinates to draw them at. Nothing, if there are problems. */
export function chartDistances(
  draft: Draft,
  places: readonly string[]
): {distances?: DistanceMatrix; sketch?: Place[]} {
  const refuse = (code: string, message: string): object => {
    draft.problems.push({code, message});
    return {};
  };
  if (places.length > MOST_PLACES)
    return refuse("too-large", `The matrix has more than ${MOST_PLACES} places. Split the floor.`);
  const columns = columnsWith(draft, "distance");
  const columnOf = new Map(columns.map((column) => [nameKey(draft.columns[column].heading), column]));
  const keys = places.map(nameKey);
  const stray = columns
    .map((column) => draft.columns[column].heading)
    .find((heading) => !keys.includes(nameKey(heading)));
  if (stray !== undefined)
    return refuse(
      "bad-distance",
      `The distance matrix has a column ${quoted(stray)} but no such row. Add the row, or correct the name.`
    );

  const read = numberReader(draft, columns);
  const written = draft.rows.map((row, from) =>
    keys.map((key, to) => {
      const column = columnOf.get(key);
      if (column === undefined || from === to) return null;
      return read({...row, cells: row.cells.with(column, withoutMetres(row.cells[column]))}, column);
    })
  );
  // In a triangular table, the other half may be blank or filled with zeros.
  const values = written.map((row, from) =>
    row.map((value, to) => (from === to ? 0 : value || (written[to][from] ?? value)))
  );
  values.forEach((row, from) => {
    const to = row.indexOf(null);
    if (to > from)
      fault(
        draft,
        draft.rows[from],
        columnOf.get(keys[to]),
        "bad-distance",
        `no distance from ${places[from]} to ${places[to]} is given, either way. Fill it in.`
      );
  });
  if (draft.problems.length > 0) return {};
  const distances = {places, values: values.map((row) => row.map(Number)), rows: draft.rows.map(({number}) => number)};
  draft.problems.push(...matrixProblems(distances));
  return draft.problems.length > 0 ? {} : {distances, sketch: sketchPlaces(distances)};
}

function withoutMetres(cell: string): string {
  const bare = cell.replace(/ ?m$/, "");
  return parseNumeral(bare) ? bare : cell;
}
