import {range} from "../../lib/common/numbers.js";
import {randomInteger, seededRandom} from "../../lib/common/random.js";

/** A seeded floor. Its places lie on a grid, or are scattered. */
export function randomFloor(seed, {departments, places = departments, density = 0.5, grid = false}) {
  const random = seededRandom(seed);
  const names = range(departments).map((index) => `D${index}`);
  const columns = Math.ceil(Math.sqrt(places));
  const spot = (index) =>
    grid
      ? {x: index % columns, y: Math.floor(index / columns)}
      : {x: randomInteger(random, 0, 300) / 10, y: randomInteger(random, 0, 200) / 10};
  const flows = names.flatMap((from, a) =>
    names.flatMap((to, b) =>
      b === a + 1 || (a !== b && random() < density) ? {from, to, weight: randomInteger(random, 1, 99)} : []
    )
  );
  return {flows, places: range(places).map((index) => ({id: `P${index}`, ...spot(index)}))};
}
