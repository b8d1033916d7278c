import {range} from "../../lib/common/numbers.js";

/** What no sentence on a page may hold: a missing value, a plural after 1, or a change of nothing. */
export const BAD_WORDING =
  /NaN|undefined|Infinity|\[object|(?<![\d.,])1 (?!is\b|was\b|has\b|needs\b|takes\b|costs\b|goes\b|now\b)[a-z]+s\b|(?<![\d.,])0(\.0+)?\s(%|hours?|more|fewer|moves?)|−\d| {2}| \./;

/** A page's initial values with each input changed in turn: to every option, or to `steps` values from end to end. */
export function sweep(fields, steps = 5) {
  const initial = Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field.initial]));
  const valuesOf = ({options, min, max, step}) => {
    if (options) return Object.keys(options);
    if (min === undefined) return [];
    // Closer together at the low end, where most of what happens happens.
    const spread = range(steps).map((index) => min + (max - min) * (index / (steps - 1)) ** 3);
    return spread.map((value) => (step >= 1 ? Math.round(value) : Number(value.toFixed(2))));
  };
  return Object.entries(fields).flatMap(([name, field]) =>
    valuesOf(field).map((value) => ({changes: {[name]: value}, values: {...initial, [name]: value}}))
  );
}
