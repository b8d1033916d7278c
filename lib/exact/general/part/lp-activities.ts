import {sum} from "../../../common/numbers.js";
import {PackingLp} from "../bounds/packing-lp.js";
import {wholeOperators} from "../instance/capacity.js";
import {isSalbp} from "../instance/instance.js";
import {reserveMemory} from "../search/operator-search.js";
import type {Activity, Part} from "./activity.js";

/** The rounds before the programme's estimate can be trusted: in all, and at each new capacity. */
const FIRST_ROUNDS = 12;
const ROUNDS_AT_CAPACITY = 2;
const MOST_ROUNDS = 40;
/** Up to this size a complete search is within reach, and gains from a function that raises no bound by itself. */
const MOST_NODES_TO_SEARCH = 64;
/** The share of the estimate that certifying it may be expected to lose. */
const TOLERANCE = 0.0005;

/** Improves the linear programme for as long as it promises a higher bound, or a better function for the beams. */
export function lpActivities(part: Part): Activity[] {
  const {instance, capacity, context, record} = part;
  const size = instance.nodes.length;
  if (!PackingLp.suits(instance) || isSalbp(instance)) return [];
  const isForSearch = size <= MOST_NODES_TO_SEARCH;
  let rounds = 0;
  let certified = 0;
  let isDone = false;
  const advance = (): void => {
    if (record.packingLp === undefined)
      record.packingLp = reserveMemory(context, PackingLp.bytesFor(instance))
        ? new PackingLp(instance, capacity, context.budget)
        : null;
    const lp = record.packingLp;
    if (!lp) return;
    lp.improve(capacity);
    isDone = ++rounds >= MOST_ROUNDS;
    if (lp.rounds < FIRST_ROUNDS || rounds < ROUNDS_AT_CAPACITY) return;
    const promised = lp.estimate * (1 - TOLERANCE);
    if (isForSearch ? certified >= promised * (1 - TOLERANCE) : promised <= part.lower) isDone = true;
    if (isDone) return;
    const wanted = isForSearch ? lp.estimate * 1.01 : wholeOperators(promised) - 1 + 1e-6;
    const found = lp.certify(capacity, wanted, 20 * rounds * size ** 2 + 500_000);
    if (!found || sum(found.weights) / found.perOperator <= certified) return;
    certified = sum(found.weights) / found.perOperator;
    part.learned = found;
    part.raise(wholeOperators(certified), "programme");
  };
  return [
    {price: isForSearch ? 0.3 : 1, delay: 4000 * size, isUseful: () => !isDone && record.packingLp !== null, advance}
  ];
}
