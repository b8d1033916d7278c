import {NO_ZONE} from "../../../line/bundles.js";
import type {Capacity} from "../instance/capacity.js";
import {type Assignment, hasWindows, type Instance} from "../instance/instance.js";
import {PairRules} from "./pair-rules.js";
import {removeFrom, setMembership} from "./unordered.js";

/** Stations in their order along the line, with their operators and places. They may be overloaded. */
export interface Draft {
  readonly stations: Assignment;
  readonly crews: readonly number[];
  /** Only on a line with windows. */
  readonly places?: readonly number[];
}

/** Any overload counts as if it were greater by this share of the cycle, so that a few large ones are preferred. */
const SURCHARGE = 0.01;

/**
 * A balance that may overload stations and break precedence or `apart`, each at a cost with a weight of its own.
 * Zones, machines and windows always hold. Stations keep their numbers when their order changes.
 */
export class LooseBalance {
  readonly rows: number;
  /** `ticks[node * rows + row]`. */
  readonly ticks: Int32Array;
  readonly members: number[][];
  readonly stationOf: Int32Array;
  /** Load less capacity, and the weight of an overload, as `[station * rows + row]`. */
  readonly excess: Int32Array;
  readonly weights: Float64Array;
  readonly surcharge: number;
  readonly pairs: PairRules;
  readonly zoneOf: Int32Array;
  /** For each station, its zone and the nodes that have it. */
  readonly zones: Int32Array;
  readonly zonedNodes: Int32Array;
  /** The stations with an overload, in no order. */
  readonly overloaded: number[] = [];
  private readonly isRestricted: boolean;

  constructor(
    readonly instance: Instance,
    capacity: Capacity,
    private readonly start: Draft
  ) {
    const {nodes, rules} = instance;
    const {stations, crews} = start;
    this.rows = nodes[0].ticks.length;
    this.ticks = Int32Array.from(nodes.flatMap((node) => node.ticks));
    this.zoneOf = Int32Array.from(nodes, (node) => node.zone);
    this.members = stations.map(() => []);
    this.stationOf = new Int32Array(nodes.length);
    this.excess = new Int32Array(stations.length * this.rows).map(
      (_, at) => -capacity[crews[(at / this.rows) | 0] - 1]
    );
    this.weights = new Float64Array(this.excess.length).fill(1);
    this.surcharge = (SURCHARGE * capacity[capacity.length - 1]) / capacity.length;
    this.zones = new Int32Array(stations.length).fill(NO_ZONE);
    this.zonedNodes = new Int32Array(stations.length);
    this.isRestricted = hasWindows(instance) || rules.maxMachines < Infinity;
    for (const [station, load] of stations.entries()) for (const node of load) this.count(node, station, 1);
    this.pairs = new PairRules(
      instance,
      this.stationOf,
      stations.length,
      capacity[capacity.length - 1] / capacity.length
    );
  }

  get draft(): Draft {
    const order = [...this.pairs.stationAt];
    const {crews, places} = this.start;
    return {stations: order.map((at) => this.members[at].slice()), crews: order.map((at) => crews[at]), places};
  }

  /** How far it is from a balance, in ticks and without the weights. */
  get distance(): number {
    let total = this.pairs.broken.length * this.pairs.firstWeight;
    for (const station of this.overloaded)
      for (let at = station * this.rows; at < (station + 1) * this.rows; at++)
        if (this.excess[at] > 0) total += this.excess[at] + this.surcharge;
    return total;
  }

  overloadCost(station: number): number {
    let cost = 0;
    for (let at = station * this.rows; at < (station + 1) * this.rows; at++)
      if (this.excess[at] > 0) cost += this.weights[at] * (this.excess[at] + this.surcharge);
    return cost;
  }

  fullestRow(station: number): number {
    const {excess, rows} = this;
    let fullest = 0;
    for (let row = 1; row < rows; row++)
      if (excess[station * rows + row] > excess[station * rows + fullest]) fullest = row;
    return fullest;
  }

  /** Whether zones, machines and windows allow a station with some nodes more and some less. −1 stands for none. */
  allows(station: number, first: number, second: number, leaving: number, alsoLeaving: number): boolean {
    const {zoneOf} = this;
    let staying = this.zonedNodes[station];
    if (leaving >= 0 && zoneOf[leaving] !== NO_ZONE) staying--;
    if (alsoLeaving >= 0 && zoneOf[alsoLeaving] !== NO_ZONE) staying--;
    // Nodes that arrive together come from one station, and so agree on their zone.
    const arriving = Math.max(first < 0 ? NO_ZONE : zoneOf[first], second < 0 ? NO_ZONE : zoneOf[second]);
    if (staying > 0 && arriving !== NO_ZONE && arriving !== this.zones[station]) return false;
    if (!this.isRestricted) return true;
    const {nodes, rules} = this.instance;
    const place = this.start.places?.[station];
    const kinds = new Set<number>();
    for (const node of [first, second, ...this.members[station]]) {
      if (node < 0 || node === leaving || node === alsoLeaving) continue;
      if (place !== undefined && (place < nodes[node].earliest || place > nodes[node].latest)) return false;
      for (const machine of nodes[node].machines) kinds.add(machine);
    }
    return kinds.size <= rules.maxMachines;
  }

  /** Sends some nodes of one station to another, and some back. */
  exchange(from: number, to: number, going: readonly number[], coming: readonly number[]): void {
    for (const node of going) this.count(node, from, -1);
    for (const node of coming) this.count(node, to, -1);
    for (const node of going) this.count(node, to, 1);
    for (const node of coming) this.count(node, from, 1);
    for (const node of going) this.pairs.update(node);
    for (const node of coming) this.pairs.update(node);
  }

  raiseWeights(station: number): void {
    for (let at = station * this.rows; at < (station + 1) * this.rows; at++)
      if (this.excess[at] > 0) this.weights[at]++;
  }

  /** Takes every weight part of the way back to where it began. */
  fadeWeights(kept: number): void {
    for (let at = 0; at < this.weights.length; at++) this.weights[at] = 1 + (this.weights[at] - 1) * kept;
    this.pairs.fadeWeights(kept);
  }

  private count(node: number, station: number, change: 1 | -1): void {
    const {rows, excess} = this;
    const members = this.members[station];
    if (change === 1) members.push(node);
    else removeFrom(members, node);
    this.stationOf[node] = station;
    let isOverloaded = false;
    for (let row = 0; row < rows; row++) {
      excess[station * rows + row] += change * this.ticks[node * rows + row];
      isOverloaded ||= excess[station * rows + row] > 0;
    }
    setMembership(this.overloaded, station, isOverloaded);
    if (this.zoneOf[node] === NO_ZONE) return;
    this.zonedNodes[station] += change;
    this.zones[station] = this.zonedNodes[station] > 0 ? this.zoneOf[node] : NO_ZONE;
  }
}
