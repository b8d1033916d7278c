// A floor as the two tables that `read-flows.ts` and `read-places.ts` read.
import {currentPlacement, type Floor, type Place} from "../../layout/floor.js";
import {type Column, rowsOf} from "./columns.js";
import type {OutputRows} from "./write-table.js";

/** With a distance matrix, the places have a column of distances to each place, and no coordinates. */
export function floorSheets(floor: Floor, placement = currentPlacement(floor)): Record<"Flows" | "Places", OutputRows> {
  const occupants = new Map(Object.entries(placement ?? {}).map(([department, place]) => [place, department]));
  const {places = [], values = []} = floor.distances ?? {};
  const position: Column<Place>[] = floor.distances
    ? places.map((to, column) => [to, ({id}) => (id === to ? 0 : values[places.indexOf(id)][column])])
    : [
        ["x", ({x}) => x],
        ["y", ({y}) => y]
      ];
  return {
    Flows: rowsOf(floor.flows, [
      ["from", ({from}) => from],
      ["to", ({to}) => to],
      ["weight", ({weight}) => weight]
    ]),
    Places: rowsOf(floor.places, [
      // A blank corner is what marks a matrix.
      [floor.distances ? "" : "place", ({id}) => id],
      ...position,
      ["department", ({id}) => occupants.get(id)],
      ["pinned", ({pinned}) => (pinned ? "yes" : undefined)]
    ])
  };
}
