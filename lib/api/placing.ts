import {DISTANCES} from "../layout/distance.js";
import type {Floor} from "../layout/floor.js";
import {type LayoutOptions, type LayoutResult, placeDepartments as place} from "../layout/place-departments.js";
import {
  CALLBACK,
  CHECKED_LATER,
  checked,
  checkedOptions,
  FINITE,
  fields,
  listOf,
  NUMBER,
  namedValues,
  oneOf,
  optional,
  optionals,
  SWITCH,
  TEXT
} from "./arguments.js";

const FLOW = fields(
  {from: TEXT, to: TEXT, weight: NUMBER, row: optional(NUMBER)},
  "a flow, such as {from, to, weight}"
);
const PLACE = fields(
  {id: TEXT, ...optionals({x: NUMBER, y: NUMBER, department: TEXT, pinned: SWITCH, row: NUMBER})},
  "a place, such as {id, x, y}"
);
const FLOOR = fields(
  {
    flows: listOf(FLOW, "a list of flows"),
    places: listOf(PLACE, "a list of places"),
    ...optionals({
      departments: listOf(TEXT, "a list of names"),
      distances: fields(
        {
          places: listOf(TEXT, "a list of place ids"),
          values: listOf(listOf(CHECKED_LATER)),
          rows: optional(listOf(NUMBER))
        },
        "a matrix, such as {places, values}"
      )
    })
  },
  "a floor, such as {flows, places}"
);

const OPTIONS = {
  distance: oneOf(DISTANCES),
  pins: namedValues(TEXT, 'a place for each pinned department, such as {Cut: "P1"}'),
  timeLimit: NUMBER,
  seed: FINITE,
  onProgress: CALLBACK
};

/**
 * Puts each department at a place so that the handling moment, the sum of flow × distance, is least.
 *
 * @example
 * ```js
 * import {placeDepartments} from "taktbook";
 *
 * const flows = [{from: "Cut", to: "Sew", weight: 10}, {from: "Sew", to: "Pack", weight: 5}];
 * const places = [{id: "P", x: 0, y: 0}, {id: "Q", x: 2, y: 0}, {id: "R", x: 5, y: 0}];
 * const {status, moment, placement} = placeDepartments({flows, places});
 * console.log(status, moment, placement.Sew);
 * ```
 * ```text
 * optimal 35 Q
 * ```
 */
export function placeDepartments(floor: Floor, options?: LayoutOptions): LayoutResult {
  return place(checked("floor", FLOOR, floor), checkedOptions(OPTIONS, options));
}
