// Lists what the next station could hold, and at which place.
import {NO_ZONE} from "../../../line/bundles.js";
import type {Budget} from "../../budget.js";
import type {PartialSolution} from "./partial-solution.js";
import {OpenStation} from "./open-station.js";

export interface LoadRules {
  /** Every node, the most promising first, and never after one of its followers. */
  readonly order: readonly number[];
  /** How many loads to look at for each place and zone. */
  readonly effort: number;
  /**
   * With `strongerNodes`, only loads that can matter for the station count are listed: those to which nothing can be
   * added, since moving a ready node forward harms no balance, and in which no node can be traded for a stronger one.
   */
  readonly stronger?: readonly (readonly number[])[];
  /** For each node, its independent part. Each part is then finished before the next begins. */
  readonly partOf?: readonly number[];
}

/** `skips` counts the usable places that were passed over to reach `place`. */
type Visit = (station: OpenStation, place: number, skips: number) => void;

/** Once nothing is due by any place, the line may as well go on beyond every earliest place. */
const FAR_PLACE = Number.MAX_VALUE;

export class LoadLister {
  private readonly station: OpenStation;
  private readonly rank: Int32Array;
  /** For each open node, the work on the heaviest model of itself and all open nodes after it in the order. */
  private readonly workFrom: Float64Array;
  private open: number[] = [];
  private ready: number[] = [];
  private place = 0;
  private required = 0;
  private leastWork = 0;
  private looked = 0;
  private misfits = 0;
  private isComplete = true;
  private emit = (): void => {};

  constructor(
    private readonly partial: PartialSolution,
    private readonly rules: LoadRules,
    private readonly budget: Budget
  ) {
    this.station = new OpenStation(partial);
    this.rank = new Int32Array(rules.order.length);
    this.workFrom = new Float64Array(rules.order.length);
    for (const [rank, node] of rules.order.entries()) this.rank[node] = rank;
  }

  /** Visits the loads for a station after `lastPlace`. Returns false if effort or time ran out before the last. */
  list(lastPlace: number, stationsLeft: number, visit: Visit): boolean {
    const {partial} = this;
    const {nodes} = partial.instance;
    const deadline = partial.firstDeadline();
    this.gatherOpenNodes();
    const first = deadline === Infinity ? FAR_PLACE : lastPlace + 1;
    this.leastWork = partial.remaining[partial.heaviestModel] - (stationsLeft - 1) * partial.capacity;
    this.isComplete = true;
    let skips = 0;
    for (const place of this.placesBetween(first, deadline)) {
      if (!partial.canMeetDeadlines(place)) break;
      if (skips > this.rules.effort || this.budget.spend(this.open.length >> 2)) return false;
      // A later place is only worth taking for a node that may not come sooner.
      const needsPlace = (node: number): boolean => nodes[node].earliest === place;
      this.emit = () => {
        if (place === first || this.station.load.some(needsPlace)) visit(this.station, place, skips);
      };
      this.place = place;
      this.looked = 0;
      if (this.addRequired(stationsLeft, deadline === Infinity)) this.extend(0);
      while (this.station.load.length > 0) this.station.pop();
      if (this.looked > 0) skips++;
    }
    return this.isComplete;
  }

  private gatherOpenNodes(): void {
    const {isAssigned, weights, stride, heaviestModel} = this.partial;
    const {order, partOf} = this.rules;
    const part = partOf?.reduce((first, own, node) => (isAssigned[node] ? first : Math.min(first, own)), Infinity);
    this.open = order.filter((node) => !isAssigned[node] && partOf?.[node] === part);
    let work = 0;
    for (let index = this.open.length - 1; index >= 0; index--) {
      work += weights[this.open[index] * stride + heaviestModel];
      this.workFrom[this.open[index]] = work;
    }
  }

  private placesBetween(first: number, deadline: number): number[] {
    const later = new Set<number>();
    if (deadline < Infinity)
      for (const node of this.open) {
        const {earliest} = this.partial.instance.nodes[node];
        if (earliest > first && earliest <= deadline) later.add(earliest);
      }
    return [first, ...[...later].sort((a, b) => a - b)];
  }

  /** Puts on the nodes that cannot wait for another station, and finds the others that are ready. */
  private addRequired(stationsLeft: number, isUnhurried: boolean): boolean {
    const {station, partial, open, place} = this;
    const {waiting, chains, instance} = partial;
    // Stations that nothing orders can be listed in any order, so the one with the first node may as well be next.
    const anchor = isUnhurried && open.every((node) => waiting[node] === 0) ? open[0] : -1;
    this.ready = [];
    for (const node of open) {
      const isAllowed = instance.nodes[node].earliest <= place;
      if (node === anchor || chains.latest[node] <= place || chains.tails[node] >= stationsLeft) {
        if (!(isAllowed && station.admitsZoneOf(node) && station.hasRoomFor(node))) return false;
        station.push(node);
      } else if (isAllowed && waiting[node] === 0) this.ready.push(node);
    }
    this.required = station.load.length;
    return true;
  }

  /** Tries each ready node from `from` on as the next addition. Keeping to the order lists each load once. */
  private extend(from: number): void {
    const {station, ready, rules, partial} = this;
    const zonesTried = station.zone === NO_ZONE && station.load.length === this.required ? new Set() : undefined;
    let isLeaf = true;
    for (let index = from; index < ready.length; index++) {
      const node = ready[index];
      if (!station.admitsZoneOf(node)) continue;
      if (!station.hasRoomFor(node)) {
        this.misfits++;
        continue;
      }
      isLeaf = false;
      if (station.ticks[partial.heaviestModel] + this.workFrom[node] < this.leastWork) {
        this.misfits++;
        this.looked++;
        break;
      }
      const {zone} = partial.instance.nodes[node];
      // Each zone gets its own share of the effort, or the first would take it all.
      if (zonesTried && zonesTried.size <= rules.effort && !zonesTried.has(zone)) this.looked = 0;
      zonesTried?.add(zone);
      if (this.looked >= rules.effort || this.budget.stopped) {
        this.isComplete = false;
        if (zonesTried) continue;
        break;
      }
      const misfits = this.misfits;
      if (zone !== NO_ZONE && station.zone === NO_ZONE) this.misfits++;
      this.add(node, index);
      this.extend(index + 1);
      this.takeBack(node, index);
      // Everything else fitted beside this node, so no load without it is full.
      if (rules.stronger && this.misfits === misfits) break;
    }
    this.budget.spend(4 + ((ready.length - from) >> 2));
    if (isLeaf || !rules.stronger) this.finish(from);
  }

  private finish(from: number): void {
    if (this.station.load.length === 0) return;
    // The first load is always kept, so that a search with little effort is never left without one.
    if (this.looked++ === 0 || !this.rules.stronger || !this.isDominated(from, this.rules.stronger)) this.emit();
  }

  private isDominated(from: number, stronger: readonly (readonly number[])[]): boolean {
    const {station, ready, partial} = this;
    for (let index = 0; index < from; index++) {
      const node = ready[index];
      if (!station.holds[node] && station.admitsZoneOf(node) && station.hasRoomFor(node)) return true;
    }
    for (let turn = this.required; turn < station.load.length; turn++)
      for (const other of stronger[station.load[turn]]) {
        if (partial.isAssigned[other] || station.holds[other] || !this.isReady(other)) continue;
        if (station.hasRoomFor(other, station.load[turn])) return true;
      }
    return false;
  }

  private isReady(node: number): boolean {
    return this.partial.waiting[node] === 0 && this.partial.instance.nodes[node].earliest <= this.place;
  }

  private isFreedBy(node: number, next: number): boolean {
    return this.isReady(next) && this.rules.partOf?.[next] === this.rules.partOf?.[node];
  }

  private add(node: number, index: number): void {
    const {ready, rank} = this;
    this.station.push(node);
    for (const next of this.partial.instance.followers[node]) {
      if (!this.isFreedBy(node, next)) continue;
      let at = ready.length;
      for (; at > index + 1 && rank[ready[at - 1]] > rank[next]; at--) ready[at] = ready[at - 1];
      ready[at] = next;
    }
  }

  private takeBack(node: number, index: number): void {
    const {ready} = this;
    for (const next of this.partial.instance.followers[node]) {
      if (!this.isFreedBy(node, next)) continue;
      for (let at = ready.indexOf(next, index); at < ready.length - 1; at++) ready[at] = ready[at + 1];
      ready.pop();
    }
    this.station.pop();
  }
}
