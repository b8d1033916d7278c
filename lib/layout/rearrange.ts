// Moving departments by hand between given places.
import {distanceBetween, type Point} from "./distance.js";
import type {Placement} from "./floor.js";

/** Moves a department to a place. Whoever stood there takes the place it left. */
export function exchange(placement: Placement, department: string, place: string): Placement {
  const placeOf = ([name, own]: [string, string]): string => {
    if (name === department) return place;
    return own === place ? placement[department] : own;
  };
  return Object.fromEntries(Object.entries(placement).map((entry) => [entry[0], placeOf(entry)]));
}

export function nearestTo<Spot extends Point>(point: Point, spots: readonly Spot[]): Spot | undefined {
  return least(spots, (spot) => distanceBetween(point, spot));
}

/** The next spot in a direction such as `{x: 1, y: 0}`. One straight ahead is preferred to one at the side. */
export function nextTowards<Spot extends Point>(
  from: Point,
  direction: Point,
  spots: readonly Spot[]
): Spot | undefined {
  const ahead = ({x, y}: Point): number => (x - from.x) * direction.x + (y - from.y) * direction.y;
  const aside = ({x, y}: Point): number => Math.abs((x - from.x) * direction.y - (y - from.y) * direction.x);
  return least(
    spots.filter((spot) => ahead(spot) > 0),
    (spot) => ahead(spot) + 2 * aside(spot)
  );
}

function least<Item>(items: readonly Item[], cost: (item: Item) => number): Item | undefined {
  return items.toSorted((one, other) => cost(one) - cost(other))[0];
}
