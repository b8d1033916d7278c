// Which pairs of nodes could share a station, given that everything between them by precedence must share it too.
import {largest} from "../../../common/numbers.js";
import {membersOf, reachable} from "../../../line/graph.js";
import {areIncompatible, type Instance, mayShareStation, ticksOf} from "../instance/instance.js";

export const UNRELATED = 0;
export const BEFORE = 1;
export const AFTER = 2;
export const INCOMPATIBLE = 3;

/** `relations[first * nodes + second]`: how the first stands to the second, in a station that holds `limit` ticks. */
export function relationsOf(instance: Instance, limit: number): Uint8Array {
  const size = instance.nodes.length;
  const [after, before] = [reachable(instance.followers), reachable(instance.predecessors)];
  const relations = new Uint8Array(size * size);
  const fitWithAllBetween = (first: number, last: number): boolean => {
    const isCutOff = (other: number): boolean =>
      relations[first * size + other] === INCOMPATIBLE && precedes(first, other);
    if (instance.predecessors[last].some(isCutOff)) return false;
    const members = [first, last, ...membersOf(after[first].map((bits, word) => bits & before[last][word]))];
    return members.length === 2 || (largest(ticksOf(instance, members)) <= limit && mayShareStation(instance, members));
  };
  const precedes = (first: number, last: number): boolean => (after[first][last >> 5] & (1 << last)) !== 0;
  for (let first = 0; first < size; first++)
    for (let last = first + 1; last < size; last++) {
      const isOrdered = precedes(first, last);
      if (areIncompatible(instance, first, last, limit) || (isOrdered && !fitWithAllBetween(first, last)))
        relations[first * size + last] = relations[last * size + first] = INCOMPATIBLE;
      else if (isOrdered) [relations[first * size + last], relations[last * size + first]] = [BEFORE, AFTER];
    }
  return relations;
}
