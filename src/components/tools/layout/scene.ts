// A floor as it stands, with the best placement found for it. The plan, the figures and the report all draw from this.
import {percent} from "../../../lib/common/format.js";
import type {Distance} from "../../../lib/layout/distance.js";
import {type Floor, type Placement, pinsOf} from "../../../lib/layout/floor.js";
import {type Handling, momentChange, placementMoment, positionsOf} from "../../../lib/layout/moment.js";
import type {LayoutResult} from "../../../lib/layout/place-departments.js";
import {startingPlacement} from "../../../lib/layout/rearrange.js";
import type {FloorView} from "../../charts/floor/floor-drawing.js";
import {inOrder} from "../../charts/floor/layout-tables.js";
import {paletteColour} from "../../charts/task-marks.js";

export interface FloorScene extends Handling {
  readonly title: string;
  readonly floor: Floor;
  readonly distance: Distance;
  readonly placement: Placement;
  /** In an order that does not change as they move. */
  readonly departments: readonly string[];
  readonly pinned: readonly string[];
  /** Missing until the search has an answer for this floor. */
  readonly best?: LayoutResult;
}

export function sceneOf(title: string, floor: Floor, distance: Distance): FloorScene {
  const placement = startingPlacement(floor);
  const [departments, pinned] = [inOrder(Object.keys(placement)), Object.keys(pinsOf(floor))];
  return {title, floor, distance, placement, departments, pinned, ...placementMoment(floor, placement, distance)};
}

export function viewOf(
  {floor, distance, departments, pinned}: FloorScene,
  placement: Placement,
  width: number
): FloorView {
  const {flows, places, distances} = floor;
  const colourOf = (department: string): string => paletteColour(departments.indexOf(department));
  return {
    width,
    flows,
    places,
    distances,
    pinned,
    distance,
    colourOf,
    hasPlainArrows: true,
    positions: positionsOf(places, placement)
  };
}

/** What the best placement saves, as a percentage, if it saves anything. */
export function savingOf({moment, best}: FloorScene): string | undefined {
  const saving = best ? -momentChange(best.moment, moment) : 0;
  return saving > 0 ? percent(saving) : undefined;
}
