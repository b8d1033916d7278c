// Moving departments by hand between given places.
import {distanceBetween, type Point} from "./distance.js";
import {currentPlacement, departmentsOf, type Floor, type Placement} from "./floor.js";

/** Today's placement. Failing that, each department at the place of its own name, or else all in table order. */
export function startingPlacement(floor: Floor): Placement {
  const departments = departmentsOf(floor);
  const ids = floor.places.map(({id}) => id);
  const isNamed = departments.every((department) => ids.includes(department));
  const entries = departments.map((department, index) => [department, isNamed ? department : ids[index]]);
  return currentPlacement(floor) ?? Object.fromEntries(entries);
}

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
