// Zones differ in which row is heaviest. A station that fits every row also fits any weighted mean of the rows, so each
// zone may be weighed by a mean of its own, as long as a node without a zone counts by the mean that makes it lightest.
import {largest, range, smallest, sum} from "../../../common/numbers.js";
import {NO_ZONE} from "../../../line/bundles.js";
import {type Instance, ticksOf} from "../instance/instance.js";
import {nodesByZone} from "../instance/parts.js";

const MOST_ROUNDS = 150;
const MOST_OPERATIONS = 500_000;
/** Keeps the rounding errors of a mean on the safe side. */
const SHRINK = 1 - 1e-9;

const known = new WeakMap<Instance["nodes"], number[] | undefined>();

/**
 * Each node's ticks under the means that give the greatest total, as far as a gradient ascent finds them.
 * `undefined` where this cannot beat the bounds of single rows and zones.
 */
export function blendedTicks(instance: Instance): readonly number[] | undefined {
  if (!known.has(instance.nodes)) known.set(instance.nodes, findBlends(instance));
  return known.get(instance.nodes);
}

function findBlends(instance: Instance): number[] | undefined {
  const {nodes} = instance;
  const zones = nodesByZone(instance);
  const unzoned = nodes.filter(({zone}) => zone === NO_ZONE).map(({ticks}) => ticks);
  const rows = range(nodes[0].ticks.length);
  const rounds = Math.min(MOST_ROUNDS, Math.floor(MOST_OPERATIONS / (unzoned.length * zones.length * rows.length)));
  if (zones.length < 2 || rows.length < 2 || unzoned.length === 0 || rounds < 10) return undefined;

  const zoneWork = zones.map((members) => ticksOf(instance, members));
  let blends = zones.map(() => rows.map(() => 1 / rows.length));
  let best = {blends, total: -1};
  for (let round = 1; round <= rounds; round++) {
    const work = zoneWork.map((own) => own.slice());
    for (const ticks of unzoned) {
      const means = blends.map((blend) => meanOf(blend, ticks));
      const lightest = work[means.indexOf(smallest(means))];
      for (const row of rows) lightest[row] += ticks[row];
    }
    const total = sum(blends.map((blend, zone) => meanOf(blend, work[zone])));
    if (total > best.total) best = {blends, total};
    blends = blends.map((blend, zone) => towardsHeaviest(blend, work[zone], 20 / Math.sqrt(round)));
  }
  const blendOf = new Map(zones.map(([first], zone) => [nodes[first].zone, [best.blends[zone]]]));
  return nodes.map(
    ({zone, ticks}) => SHRINK * smallest((blendOf.get(zone) ?? best.blends).map((own) => meanOf(own, ticks)))
  );
}

function meanOf(blend: readonly number[], ticks: readonly number[]): number {
  let total = 0;
  for (let row = 0; row < blend.length; row++) total += blend[row] * ticks[row];
  return total;
}

function towardsHeaviest(blend: readonly number[], work: readonly number[], rate: number): number[] {
  const most = largest(work) || 1;
  const raised = blend.map((share, row) => Math.max(1e-6, share * Math.exp(rate * (work[row] / most - 1))));
  const total = sum(raised);
  return raised.map((share) => share / total);
}
