// The one station-filling loop. Rules differ only in the order, or the dice, that they bring to it.
import {smallest} from "../common/numbers.js";
import {type Random, randomInteger} from "../common/random.js";
import {type BundledLine, NO_ZONE} from "../line/bundles.js";
import type {AssignStep, CloseStep, Obstacle} from "./steps.js";

export interface FilledStation {
  /** Bundles, in the order they are done. */
  bundles: number[];
  /** Ticks for each model. */
  readonly loads: number[];
  readonly place: number;
}

export interface Filling {
  readonly stations: FilledStation[];
  /** A bundle that found no station by its latest place. The stations are then incomplete. */
  readonly missed?: number;
  /** The least capacity at which some decision would have gone another way. */
  readonly nextCapacity: number;
}

/** One decision of the loop, before it takes effect. */
export interface Choice {
  readonly station: FilledStation;
  readonly number: number;
  readonly ready: readonly number[];
  readonly obstacleOf: (bundle: number) => Obstacle | undefined;
  readonly outcome: {winner: number; forcedBy?: AssignStep["decidedBy"]} | {closedBy: CloseStep["reason"]};
}

export interface FillOptions {
  /** Bundles, most preferred first. */
  readonly order: readonly number[];
  readonly closesAtMisfit: boolean;
  /** Picks at random among the bundles that fit, instead of by order. */
  readonly random?: Random;
  /** Latest places come before the rule's own order and the order of zones. */
  readonly deadlinesFirst?: boolean;
  readonly observe?: (choice: Choice) => void;
}

const BLIND_DRAWS = 40;

export function fillStations(bundled: BundledLine, capacity: number, options: FillOptions): Filling {
  const {bundles, followers, predecessors} = bundled;
  const {closesAtMisfit, random, deadlinesFirst, observe} = options;
  const order = deadlinesFirst ? byDeadline(bundled, options.order) : options.order;
  const rank = new Int32Array(bundles.length);
  order.forEach((bundle, position) => {
    rank[bundle] = position;
  });
  const waiting = predecessors.map((list) => list.length);
  const ready = order.filter((bundle) => waiting[bundle] === 0);
  const barredAt = new Float64Array(bundles.length);
  const hasZones = bundles.some((bundle) => bundle.zone !== NO_ZONE);
  const hasPlaces = bundles.some((bundle) => bundle.earliest > 1 || bundle.latest < Infinity);
  const isRestricted = hasZones || hasPlaces || bundles.some((bundle) => bundle.apart.length > 0);
  // Flat, typed storage, because the fit of a bundle is tested millions of times on a large line.
  const models = bundles[0].ticks.length;
  const ticks = new Int32Array(bundles.length * models);
  bundles.forEach((bundle, index) => {
    ticks.set(bundle.ticks, index * models);
  });
  const room = new Float64Array(models);
  const leastExcess = Float64Array.of(Infinity);
  const stations: FilledStation[] = [];
  let station: FilledStation;
  let zone = NO_ZONE;
  let nextZone = NO_ZONE;

  const restrictionOn = (index: number): Obstacle | undefined => {
    const bundle = bundles[index];
    if (bundle.earliest > station.place) return "place";
    if (bundle.zone !== NO_ZONE && bundle.zone !== zone) {
      if (zone !== NO_ZONE) return "zone";
      if (bundle.zone !== nextZone && !deadlinesFirst && bundle.latest > station.place) return "zone-order";
    }
    return barredAt[index] === station.place ? "apart" : undefined;
  };

  const obstacleOf = (index: number): Obstacle | undefined => {
    const restriction = isRestricted ? restrictionOn(index) : undefined;
    if (restriction) return restriction;
    for (let model = 0; model < models; model++) {
      const excess = ticks[index * models + model] - room[model];
      if (excess <= 0) continue;
      if (excess < leastExcess[0]) leastExcess[0] = excess;
      return "time";
    }
    return undefined;
  };

  // A few blind draws spare a large line from listing all that fit. Every bundle that fits is as likely either way.
  const drawFitting = (draw: Random): number | undefined => {
    for (let tries = deadlinesFirst ? 0 : BLIND_DRAWS; tries > 0; tries--) {
      const bundle = ready[randomInteger(draw, 0, ready.length - 1)];
      if (!obstacleOf(bundle)) return bundle;
    }
    const fitting = ready.filter((bundle) => !obstacleOf(bundle));
    const soonest = deadlinesFirst ? fitting.filter((b) => bundles[b].latest === bundles[fitting[0]].latest) : fitting;
    return soonest[randomInteger(draw, 0, soonest.length - 1)];
  };

  const firstZoneReady = (): number => {
    let first = Infinity;
    for (const index of ready) {
      const bundle = bundles[index];
      if (bundle.zone !== NO_ZONE && bundle.zone < first && bundle.earliest <= station.place) first = bundle.zone;
    }
    return first;
  };

  const decide = (): Choice["outcome"] => {
    if (ready.length === 0) return {closedBy: "finished"};
    if (hasZones && zone === NO_ZONE) nextZone = firstZoneReady();
    const due = hasPlaces ? ready.find((b) => bundles[b].latest === station.place && !obstacleOf(b)) : undefined;
    if (due !== undefined) return {winner: due, forcedBy: "deadline"};
    if (random) {
      const winner = drawFitting(random);
      return winner === undefined ? {closedBy: "nothing-fits"} : {winner, forcedBy: "chance"};
    }
    for (const bundle of ready) {
      const obstacle = obstacleOf(bundle);
      if (!obstacle)
        return {winner: bundle, forcedBy: deadlinesFirst && bundles[bundle].latest < Infinity ? "deadline" : undefined};
      if (obstacle === "time" && closesAtMisfit) return {closedBy: "first-misfit"};
    }
    return {closedBy: "nothing-fits"};
  };

  const assign = (index: number): void => {
    const bundle = bundles[index];
    station.bundles.push(index);
    bundle.ticks.forEach((own, model) => {
      station.loads[model] += own;
      room[model] -= own;
    });
    if (bundle.zone !== NO_ZONE) zone = bundle.zone;
    for (const other of bundle.apart) barredAt[other] = station.place;
    ready.splice(ready.indexOf(index), 1);
    for (const follower of followers[index]) if (--waiting[follower] === 0) insertByRank(ready, follower, rank);
  };

  for (let place = 1; ready.length > 0; place++) {
    if (hasPlaces) place = Math.max(place, smallest(ready.map((bundle) => bundles[bundle].earliest)));
    station = {bundles: [], loads: bundles[0].ticks.map(() => 0), place};
    room.fill(capacity);
    zone = NO_ZONE;
    stations.push(station);
    for (;;) {
      const outcome = decide();
      observe?.({station, number: stations.length, ready, obstacleOf, outcome});
      if ("closedBy" in outcome) break;
      assign(outcome.winner);
    }
    const missed = hasPlaces ? ready.find((bundle) => bundles[bundle].latest <= place) : undefined;
    if (missed !== undefined) return {stations, missed, nextCapacity: capacity + leastExcess[0]};
  }
  return {stations, nextCapacity: capacity + leastExcess[0]};
}

function byDeadline({bundles}: BundledLine, order: readonly number[]): number[] {
  return order.toSorted((a, b) =>
    bundles[a].latest === bundles[b].latest ? 0 : bundles[a].latest - bundles[b].latest
  );
}

function insertByRank(ready: number[], bundle: number, rank: Int32Array): void {
  let low = 0;
  for (let high = ready.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (rank[ready[middle]] < rank[bundle]) low = middle + 1;
    else high = middle;
  }
  ready.splice(low, 0, bundle);
}
