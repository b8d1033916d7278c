import {range} from "../../../common/numbers.js";
import type {Instance} from "../instance/instance.js";
import {setMembership} from "./unordered.js";

/** A broken rule first costs as much as an overload of this share of the cycle. */
const FIRST_WEIGHT = 0.05;
const RAISE = 0.6;
/** What each further station between a node and its predecessor adds to the cost. */
const SLOPE = 0.5;

/** The rules between two nodes, precedence and `apart`, with the order of the stations and the weight of each rule. */
export class PairRules {
  readonly firstWeight: number;
  readonly positionOf: Int32Array;
  readonly stationAt: Int32Array;
  /** For each node, the first and last position that its predecessors and followers leave it. */
  readonly earliest: Int32Array;
  readonly latest: Int32Array;
  /** The rules that do not hold, in no order. */
  readonly broken: number[] = [];
  /** The two nodes of each rule. The rules of precedence come first. */
  readonly firsts: Int32Array;
  readonly seconds: Int32Array;
  readonly arcs: number;
  private readonly weights: Float64Array;
  private readonly rulesOf: number[][];
  private readonly hasApart: Uint8Array;

  constructor(
    {nodes, followers}: Instance,
    private readonly stationOf: Int32Array,
    stations: number,
    cycle: number
  ) {
    const arcs = followers.flatMap((after, node) => after.map((next) => [node, next]));
    const aparts = nodes.flatMap(({apart}, node) => apart.flatMap((other) => (node < other ? [[node, other]] : [])));
    const rules = [...arcs, ...aparts];
    this.arcs = arcs.length;
    this.firsts = Int32Array.from(rules, ([first]) => first);
    this.seconds = Int32Array.from(rules, ([, second]) => second);
    this.rulesOf = nodes.map(() => []);
    for (const [rule, pair] of rules.entries()) for (const node of pair) this.rulesOf[node].push(rule);
    this.hasApart = Uint8Array.from(nodes, ({apart}) => Number(apart.length > 0));
    this.firstWeight = FIRST_WEIGHT * cycle;
    this.weights = new Float64Array(rules.length).fill(this.firstWeight);
    this.positionOf = Int32Array.from(range(stations));
    this.stationAt = this.positionOf.slice();
    this.earliest = new Int32Array(nodes.length);
    this.latest = new Int32Array(nodes.length);
    for (let node = 0; node < nodes.length; node++) this.refresh(node);
  }

  /** The cost of the rules that a node would break at a position, with all others where they are. */
  costAt(node: number, position: number): number {
    if (position >= this.earliest[node] && position <= this.latest[node] && !this.hasApart[node]) return 0;
    const rules = this.rulesOf[node];
    let cost = 0;
    for (let turn = 0; turn < rules.length; turn++) {
      const rule = rules[turn];
      const first = this.firsts[rule] === node ? position : this.positionOfNode(this.firsts[rule]);
      cost += this.cost(rule, first, this.seconds[rule] === node ? position : this.positionOfNode(this.seconds[rule]));
    }
    return cost;
  }

  /** What the sum of `costAt` gets wrong about the rules between two nodes when both move. */
  correction(node: number, position: number, other: number, otherPosition: number): number {
    const rules = this.rulesOf[node];
    let total = 0;
    for (let turn = 0; turn < rules.length; turn++) {
      const rule = rules[turn];
      if (this.firsts[rule] + this.seconds[rule] !== node + other) continue;
      const first = this.firsts[rule] === node ? position : otherPosition;
      const second = position + otherPosition - first;
      const firstNow = this.positionOfNode(this.firsts[rule]);
      const secondNow = this.positionOfNode(this.seconds[rule]);
      total += this.cost(rule, first, second) - this.cost(rule, first, secondNow);
      total += this.cost(rule, firstNow, secondNow) - this.cost(rule, firstNow, second);
    }
    return total;
  }

  /** To be called when a node has changed its station. */
  update(node: number): void {
    this.refresh(node);
    for (const rule of this.rulesOf[node]) this.refresh(this.firsts[rule] + this.seconds[rule] - node);
  }

  /** Whether a station could go to another position and break no rule of precedence that holds now. */
  mayRelocate(members: readonly number[], position: number): boolean {
    const station = this.stationOf[members[0]];
    const from = this.positionOf[station];
    return members.every((node) =>
      this.rulesOf[node].every((rule) => {
        const other = this.positionOfNode(this.firsts[rule] + this.seconds[rule] - node);
        if (rule >= this.arcs || other === from) return true;
        return this.firsts[rule] === node ? other < from || other > position : other > from || other < position;
      })
    );
  }

  relocate(station: number, position: number, members: readonly (readonly number[])[]): void {
    const {stationAt, positionOf} = this;
    const from = positionOf[station];
    if (from < position) stationAt.copyWithin(from, from + 1, position + 1);
    else stationAt.copyWithin(position + 1, position, from);
    stationAt[position] = station;
    const [first, last] = [Math.min(from, position), Math.max(from, position)];
    for (let at = first; at <= last; at++) positionOf[stationAt[at]] = at;
    for (let at = first; at <= last; at++) for (const node of members[stationAt[at]]) this.update(node);
  }

  raiseWeight(rule: number): void {
    this.weights[rule] += RAISE * this.firstWeight;
  }

  fadeWeights(kept: number): void {
    const {weights, firstWeight} = this;
    for (let rule = 0; rule < weights.length; rule++)
      weights[rule] = firstWeight + (weights[rule] - firstWeight) * kept;
  }

  positionOfNode(node: number): number {
    return this.positionOf[this.stationOf[node]];
  }

  private cost(rule: number, first: number, second: number): number {
    if (rule >= this.arcs) return first === second ? this.weights[rule] : 0;
    return first > second ? this.weights[rule] * (1 + SLOPE * (first - second - 1)) : 0;
  }

  private refresh(node: number): void {
    let earliest = 0;
    let latest = this.positionOf.length - 1;
    for (const rule of this.rulesOf[node]) {
      const first = this.positionOfNode(this.firsts[rule]);
      const second = this.positionOfNode(this.seconds[rule]);
      setMembership(this.broken, rule, rule < this.arcs ? first > second : first === second);
      if (rule >= this.arcs) continue;
      if (this.firsts[rule] === node) latest = Math.min(latest, second);
      else earliest = Math.max(earliest, first);
    }
    this.earliest[node] = earliest;
    this.latest[node] = latest;
  }
}
