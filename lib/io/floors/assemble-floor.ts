import type {Floor} from "../../layout/floor.js";
import {nameKey} from "../tables/words.js";
import type {FlowTable} from "./read-flows.js";
import type {PlaceTable} from "./read-places.js";

/** Flows and places as one floor. Where the two differ only in case or accents, the places' spelling is kept. */
export function joinFloor({flows, departments}: FlowTable, {places, distances}: PlaceTable): Floor {
  const standing = places.flatMap(({department}) => department ?? []);
  // A place's own name may be its department's, but place "a" has nothing to do with department "A".
  const names = standing.length > 0 ? standing : places.map(({id}) => id).filter((id) => /\p{L}{3}/u.test(id));
  const spellings = new Map(names.map((name) => [nameKey(name), name]));
  const spelt = (name: string): string => spellings.get(nameKey(name)) ?? name;
  return {
    flows: flows.map((flow) => ({...flow, from: spelt(flow.from), to: spelt(flow.to)})),
    ...(departments && {departments: departments.map(spelt)}),
    places,
    ...(distances && {distances})
  };
}
