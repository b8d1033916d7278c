import {mean} from "../common/numbers.js";
import type {Point} from "./distance.js";

const TURNS_AND_FLIPS: readonly ((x: number, y: number) => [number, number])[] = [
  (x, y) => [-x, y],
  (x, y) => [x, -y],
  (x, y) => [-x, -y],
  (x, y) => [y, x],
  (x, y) => [-y, x],
  (x, y) => [y, -x],
  (x, y) => [-y, -x]
];

/**
 * The quarter turns and mirror images that map the places onto themselves and leave each `anchor` where it is, as the
 * image of each place. They keep all four distances, so a proof need look at only one of each set of mirror images.
 */
export function symmetriesOf(places: readonly Point[], anchors: readonly Point[]): number[][] {
  const centre = {x: mean(places.map(({x}) => x)), y: mean(places.map(({y}) => y))};
  const noise = 1e-13 * Math.max(...places.map(({x, y}) => Math.abs(x) + Math.abs(y)));
  return TURNS_AND_FLIPS.flatMap((transform) => {
    const mapsTo = (point: Point, target: Point): boolean => {
      const [x, y] = transform(point.x - centre.x, point.y - centre.y);
      return Math.abs(centre.x + x - target.x) + Math.abs(centre.y + y - target.y) <= noise;
    };
    const images = places.map((place) => places.findIndex((target) => mapsTo(place, target)));
    const isOneToOne = !images.includes(-1) && new Set(images).size === places.length;
    return isOneToOne && anchors.every((anchor) => mapsTo(anchor, anchor)) ? [images] : [];
  });
}
