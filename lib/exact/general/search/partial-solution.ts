import {range} from "../../../common/numbers.js";
import {NO_ZONE} from "../../../line/bundles.js";
import {type Tails, tailsOf, heaviestModel} from "../bounds/tails.js";
import {dualFeasibleFunctions} from "../bounds/dual-feasible.js";
import type {Instance} from "../instance/instance.js";

/** A set of nodes, sixteen to a character, so that a `Map` compares sets exactly. */
export type NodeSet = string;

/** Which nodes have a station so far, and what the others still need. It moves from one set to the next in place. */
export class PartialSolution {
  readonly instance: Instance;
  readonly capacity: number;
  readonly chains: Tails;
  readonly models: number;
  readonly heaviestModel: number;
  readonly isAssigned: Uint8Array;
  /** For each node, its predecessors without a station. */
  readonly waiting: Int32Array;
  /** The weight left under each measure. The first are the work of each model. */
  readonly remaining: Float64Array;
  /** `weights[node * stride + measure]`. */
  readonly weights: Int32Array;
  readonly stride: number;
  nodesLeft: number;
  private readonly capacities: number[];
  private readonly words: number[];
  private readonly zones = new Map<number, {readonly remaining: Float64Array; need: number}>();
  private zonesNeed = 0;
  private readonly taken: Float64Array;
  private readonly takenInZone: Float64Array;
  private readonly byDeadline: number[];

  constructor(instance: Instance, capacity: number) {
    const size = instance.nodes.length;
    const measures = dualFeasibleFunctions(instance, capacity);
    this.instance = instance;
    this.capacity = capacity;
    this.chains = tailsOf(instance, capacity);
    this.models = instance.nodes[0].ticks.length;
    this.heaviestModel = heaviestModel(instance);
    this.stride = measures.length;
    this.capacities = measures.map((measure) => measure.capacity);
    this.weights = new Int32Array(size * this.stride);
    for (const [index, {weights}] of measures.entries())
      for (let node = 0; node < size; node++) this.weights[node * this.stride + index] = weights[node];
    [this.remaining, this.taken, this.takenInZone] = range(3).map(() => new Float64Array(this.stride));
    for (const {zone} of instance.nodes)
      if (zone !== NO_ZONE) this.zones.set(zone, {remaining: new Float64Array(this.stride), need: 0});
    const {latest} = this.chains;
    this.byDeadline = range(size).filter((node) => latest[node] < Infinity);
    this.byDeadline.sort((a, b) => latest[a] - latest[b]);

    this.isAssigned = new Uint8Array(size).fill(1);
    this.waiting = new Int32Array(size);
    this.words = range(Math.ceil(size / 16)).map((word) => 2 ** Math.min(16, size - word * 16) - 1);
    this.nodesLeft = 0;
    this.moveTo(this.emptySet());
  }

  emptySet(): NodeSet {
    return "\0".repeat(this.words.length);
  }

  moveTo(set: NodeSet): void {
    for (let word = 0; word < this.words.length; word++) {
      for (let changed = this.words[word] ^ set.charCodeAt(word); changed !== 0; changed &= changed - 1)
        this.toggle(word * 16 + 31 - Math.clz32(changed & -changed));
      this.words[word] = set.charCodeAt(word);
    }
  }

  /** A lower bound on the stations still needed once `load` has one. Zones add up, since they share no station. */
  stationsAfter(load: readonly number[]): number {
    const {taken, takenInZone, weights, stride} = this;
    for (let measure = 0; measure < stride; measure++) taken[measure] = takenInZone[measure] = 0;
    let loadZone = NO_ZONE;
    for (const node of load) {
      for (let measure = 0; measure < stride; measure++) taken[measure] += weights[node * stride + measure];
      if (this.instance.nodes[node].zone === NO_ZONE) continue;
      loadZone = this.instance.nodes[node].zone;
      for (let measure = 0; measure < stride; measure++) takenInZone[measure] += weights[node * stride + measure];
    }
    const zone = this.zones.get(loadZone);
    const zonesNeed = this.zonesNeed + (zone ? this.need(zone.remaining, takenInZone) - zone.need : 0);
    return Math.max(zonesNeed, this.need(this.remaining, taken));
  }

  /** The last place that the next station can take. */
  firstDeadline(): number {
    return this.chains.latest[this.byDeadline.find((node) => !this.isAssigned[node]) ?? -1] ?? Infinity;
  }

  /** Whether the work that is due by each place could fit between `place` and there. */
  canMeetDeadlines(place: number): boolean {
    const {taken, weights, stride, capacities} = this;
    taken.fill(0);
    for (const node of this.byDeadline) {
      if (this.isAssigned[node]) continue;
      const places = this.chains.latest[node] - place + 1;
      for (let measure = 0; measure < stride; measure++) {
        taken[measure] += weights[node * stride + measure];
        if (taken[measure] > places * capacities[measure]) return false;
      }
    }
    return true;
  }

  private need(remaining: Float64Array, taken?: Float64Array): number {
    let most = 0;
    for (let measure = 0; measure < this.stride; measure++)
      most = Math.max(most, (remaining[measure] - (taken ? taken[measure] : 0)) / this.capacities[measure]);
    return Math.ceil(most);
  }

  private toggle(node: number): void {
    const change = this.isAssigned[node] ? 1 : -1;
    const zone = this.zones.get(this.instance.nodes[node].zone);
    this.isAssigned[node] ^= 1;
    this.nodesLeft += change;
    for (const next of this.instance.followers[node]) this.waiting[next] += change;
    for (let measure = 0; measure < this.stride; measure++) {
      const weight = change * this.weights[node * this.stride + measure];
      this.remaining[measure] += weight;
      if (zone) zone.remaining[measure] += weight;
    }
    if (!zone) return;
    this.zonesNeed -= zone.need;
    zone.need = this.need(zone.remaining);
    this.zonesNeed += zone.need;
  }
}

export function withNodes(set: NodeSet, nodes: readonly number[]): NodeSet {
  const words: number[] = [];
  for (let word = 0; word < set.length; word++) words.push(set.charCodeAt(word));
  for (const node of nodes) words[node >>> 4] |= 1 << (node & 15);
  return String.fromCharCode(...words);
}
