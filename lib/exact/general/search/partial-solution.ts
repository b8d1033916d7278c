import {range} from "../../../common/numbers.js";
import {NO_ZONE} from "../../../line/bundles.js";
import {type DualFeasibleFunction, dualFeasibleFunctions} from "../bounds/dual-feasible.js";
import {type Tails, tailsOf} from "../bounds/tails.js";
import {type Capacity, wholeOperators} from "../instance/capacity.js";
import type {Instance} from "../instance/instance.js";

/** Which nodes have a station so far, and what the others still need. It moves from one set to the next in place. */
export class PartialSolution {
  readonly tails: Tails;
  readonly rows: number;
  /** The assigned nodes, one bit each. */
  readonly words: Int32Array;
  readonly isAssigned: Uint8Array;
  /** For each node, its predecessors without a station. */
  readonly waiting: Int32Array;
  /** The dual feasible functions in use. The first are the work of each row. */
  readonly functions: number;
  /** `weights[node * functions + function]`. */
  readonly weights: Int32Array;
  readonly perOperator: Float64Array;
  /** The weight of the nodes without a station, under each function. */
  readonly remaining: Float64Array;
  readonly zoneOf: Int32Array;
  /** For each node, whether it calls for several operators. */
  readonly setsCrew: Uint8Array;
  nodesLeft = 0;
  private readonly zones: {readonly remaining: Float64Array; need: number}[] = [];
  private zonesNeed = 0;
  private readonly taken: Float64Array;
  private readonly takenInZone: Float64Array;
  private readonly byDeadline: number[];

  constructor(
    readonly instance: Instance,
    readonly capacity: Capacity,
    functions: readonly DualFeasibleFunction[] = dualFeasibleFunctions(instance, capacity)
  ) {
    const size = instance.nodes.length;
    this.tails = tailsOf(instance, capacity);
    this.rows = instance.nodes[0].ticks.length;
    this.functions = functions.length;
    this.perOperator = Float64Array.from(functions, ({perOperator}) => perOperator);
    this.weights = new Int32Array(size * this.functions);
    for (const [index, {weights}] of functions.entries())
      for (let node = 0; node < size; node++) this.weights[node * this.functions + index] = weights[node];
    [this.remaining, this.taken, this.takenInZone] = range(3).map(() => new Float64Array(this.functions));
    const numbers = new Map([[NO_ZONE, NO_ZONE]]);
    for (const {zone} of instance.nodes)
      if (!numbers.has(zone)) numbers.set(zone, this.zones.push({remaining: this.taken.slice(), need: 0}) - 1);
    this.zoneOf = Int32Array.from(instance.nodes, ({zone}) => numbers.get(zone) ?? NO_ZONE);
    this.setsCrew = Uint8Array.from(instance.nodes, ({crew}) => Number(crew > 1));
    const {latest} = this.tails;
    this.byDeadline = range(size).filter((node) => latest[node] < Infinity);
    this.byDeadline.sort((a, b) => latest[a] - latest[b]);

    this.words = new Int32Array(Math.ceil(size / 32));
    this.isAssigned = new Uint8Array(size).fill(1);
    this.waiting = new Int32Array(size);
    for (let node = 0; node < size; node++) this.toggle(node);
  }

  /** Takes on the set of nodes that starts at an offset in an array of words. */
  moveTo(sets: Int32Array, offset: number): void {
    const {words} = this;
    for (let word = 0; word < words.length; word++) {
      for (let changed = words[word] ^ sets[offset + word]; changed !== 0; changed &= changed - 1)
        this.toggle(word * 32 + 31 - Math.clz32(changed & -changed));
      words[word] = sets[offset + word];
    }
  }

  /** A lower bound on the operators still needed once `load` has a station. Zones add up, since they share none. */
  operatorsAfter(load: ArrayLike<number>, size = load.length): number {
    const {taken, takenInZone, weights, functions, zoneOf} = this;
    for (let index = 0; index < functions; index++) taken[index] = takenInZone[index] = 0;
    let loadZone = NO_ZONE;
    for (let turn = 0; turn < size; turn++) {
      const node = load[turn];
      for (let index = 0; index < functions; index++) taken[index] += weights[node * functions + index];
      if (zoneOf[node] === NO_ZONE) continue;
      loadZone = zoneOf[node];
      for (let index = 0; index < functions; index++) takenInZone[index] += weights[node * functions + index];
    }
    let {zonesNeed} = this;
    if (loadZone !== NO_ZONE)
      zonesNeed += this.need(this.zones[loadZone].remaining, takenInZone) - this.zones[loadZone].need;
    return Math.max(zonesNeed, this.need(this.remaining, taken));
  }

  /** The last place that the next station can take. */
  firstDeadline(): number {
    const first = this.byDeadline.find((node) => !this.isAssigned[node]);
    return first === undefined ? Infinity : this.tails.latest[first];
  }

  /** Whether the work that is due by each place could fit between `place` and there. */
  canMeetDeadlines(place: number): boolean {
    const {taken, weights, functions, perOperator} = this;
    taken.fill(0);
    for (const node of this.byDeadline) {
      if (this.isAssigned[node]) continue;
      const operators = (this.tails.latest[node] - place + 1) * this.instance.rules.maxOperators;
      for (let index = 0; index < functions; index++) {
        taken[index] += weights[node * functions + index];
        if (wholeOperators(taken[index] / perOperator[index]) > operators) return false;
      }
    }
    return true;
  }

  private need(remaining: Float64Array, taken?: Float64Array): number {
    let most = 0;
    for (let index = 0; index < this.functions; index++)
      most = Math.max(most, (remaining[index] - (taken ? taken[index] : 0)) / this.perOperator[index]);
    return wholeOperators(most);
  }

  private toggle(node: number): void {
    const {functions, weights, remaining} = this;
    const change = this.isAssigned[node] ? 1 : -1;
    this.isAssigned[node] ^= 1;
    this.nodesLeft += change;
    for (const next of this.instance.followers[node]) this.waiting[next] += change;
    for (let index = 0; index < functions; index++) remaining[index] += change * weights[node * functions + index];
    if (this.zoneOf[node] === NO_ZONE) return;
    const zone = this.zones[this.zoneOf[node]];
    for (let index = 0; index < functions; index++) zone.remaining[index] += change * weights[node * functions + index];
    this.zonesNeed -= zone.need;
    zone.need = this.need(zone.remaining);
    this.zonesNeed += zone.need;
  }
}
