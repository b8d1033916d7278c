// Measured distances between places, for floors whose aisles no formula describes.
import type {Problem} from "../common/errors.js";
import {count, listed} from "../common/format.js";
import {exceeds, largest, range, roundTo} from "../common/numbers.js";
import {type Distance, distanceBetween} from "./distance.js";
import type {DistanceMatrix, Floor, Place} from "./floor.js";
import {rowProblem} from "./row-problem.js";

export type PlaceDistance = (from: Place, to: Place) => number;

const SKETCH_ROUNDS = 200;
/** In a sketch, no two places are meant to be nearer than this share of the longest distance. */
const LEAST_GAP = 0.02;

/** The distance between two places of a floor: from its matrix if it has one, and otherwise from the coordinates. */
export function placeDistance({distances}: Floor, measure?: Distance): PlaceDistance {
  if (!distances) return (from, to) => distanceBetween(from, to, measure);
  const indexOf = new Map(distances.places.map((id, index) => [id, index]));
  return (from, to) => (from === to ? 0 : distances.values[indexOf.get(from.id) ?? 0][indexOf.get(to.id) ?? 0]);
}

/** Every problem of a matrix. An empty list means it is sound. The diagonal is not read. */
export function matrixProblems({places, values, rows}: DistanceMatrix, needed: readonly string[] = []): Problem[] {
  const fault = (text: string, index?: number): Problem =>
    rowProblem(index === undefined ? undefined : rows?.[index], "bad-distance", text);
  if (values.length !== places.length || values.some((row) => row.length !== places.length))
    return [
      fault(
        `the distance matrix is not square. Give a row and a column for each of its ${count(places.length, "place")}.`
      )
    ];
  const missing = needed.filter((id) => !places.includes(id));
  const absent = fault(`the distance matrix leaves out ${listed(missing)}. Give every place a row and a column.`);
  const byRow = places.flatMap((id, from) => {
    if (places.indexOf(id) < from) return fault(`the distance matrix lists ${id} twice. Keep one of the two.`, from);
    const way = (to: number): string => `the distance from ${id} to ${places[to]} is ${values[from][to]}`;
    const senseless = values[from].findIndex((value, to) => to !== from && !(Number.isFinite(value) && value >= 0));
    if (senseless >= 0) return fault(`${way(senseless)}. Give a number of 0 or more.`, from);
    const oneWay = range(from).find(
      (to) => exceeds(values[from][to], values[to][from]) || exceeds(values[to][from], values[from][to])
    );
    if (oneWay === undefined) return [];
    const remedy = "One-way distances are not supported. Give the same both ways, such as their mean.";
    return fault(`${way(oneWay)}, but ${values[oneWay][from]} the other way. ${remedy}`, from);
  });
  return missing.length > 0 ? [absent, ...byRow] : byRow;
}

/**
 * Places for a sound matrix, with coordinates that only serve to draw it: straight lines between them come as near to
 * the distances as a plane allows. The method is stress majorisation (de Leeuw, 1977).
 */
export function sketchPlaces({places, values}: DistanceMatrix): Place[] {
  const longest = largest(values.map((row, from) => largest(row.filter((_, to) => to !== from))));
  const span = longest > 0 ? longest : 1;
  const size = places.length;
  const xs = Float64Array.from(places, (_, index) => -Math.cos((2 * Math.PI * index) / size) / 2);
  const ys = Float64Array.from(places, (_, index) => Math.sin((2 * Math.PI * index) / size) / 2);
  for (let round = 0; round < SKETCH_ROUNDS && size > 1; round++)
    for (let own = 0; own < size; own++) {
      let [x, y] = [0, 0];
      for (let other = 0; other < size; other++) {
        if (other === own) continue;
        const [across, along] = [xs[own] - xs[other], ys[own] - ys[other]];
        const stretch = Math.max(LEAST_GAP, values[own][other] / span) / (Math.sqrt(across ** 2 + along ** 2) || 1);
        x += xs[other] + stretch * across;
        y += ys[other] + stretch * along;
      }
      [xs[own], ys[own]] = [x / (size - 1), y / (size - 1)];
    }
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const scaled = (share: number): number => Number((roundTo(share, 4) * span).toPrecision(4));
  return places.map((id, index) => ({id, x: scaled(xs[index] - left), y: scaled(ys[index] - top)}));
}
