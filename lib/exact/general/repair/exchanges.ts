import {NO_ZONE} from "../../../line/bundles.js";
import type {LooseBalance} from "./loose-balance.js";

/** How many positions beyond what precedence allows a node may go, and how many from its own in any case. */
const OVERSHOOT = 4;
const FURTHEST = 32;
/** Of a larger station only so many nodes are tried, since the pairs among them grow as the square. */
const MOST_TRIED = 12;
const MOST_TICKS = 2 ** 30;

/** The nodes that could leave one station for another, their ticks in one row, and the change in the cost of pair rules. */
class Movers {
  size = 0;
  leastCost = 0;
  readonly nodes = new Int32Array(MOST_TRIED);
  readonly ticks = new Int32Array(MOST_TRIED);
  readonly costs = new Float64Array(MOST_TRIED);
}

/** Finds the best exchange between a station and any other: one node for none, one or two, or two for one. */
export class Exchanges {
  /** The moves evaluated so far. */
  steps = 0;
  /** The best one found: its change of cost, its two stations, and its nodes, with −1 for none. */
  private change = 0;
  private from = -1;
  private to = -1;
  private readonly nodes = new Int32Array(4);
  /** A node may not return to the station that it last left until an iteration has come. */
  private readonly lastLeft: Int32Array;
  private readonly tabuUntil: Float64Array;
  private readonly isFixed: Uint8Array;
  private iteration = 0;
  private readonly going = new Movers();
  private readonly coming = new Movers();
  /** The row in which the station that is being tried is fullest. */
  private keyRow = 0;

  constructor(private readonly balance: LooseBalance) {
    const {nodes} = balance.instance;
    this.lastLeft = new Int32Array(nodes.length);
    this.tabuUntil = new Float64Array(nodes.length);
    // A node that sets its station's crew stays there.
    this.isFixed = Uint8Array.from(nodes, ({crew}) => Number(crew > 1));
  }

  /** Starts an iteration, in which only an exchange that changes the cost by less than `most` counts. */
  begin(most: number): void {
    this.iteration++;
    this.change = most;
    this.from = -1;
  }

  /** Tries the exchanges in which a station gives up a node, or just the node `only`. */
  tryStation(from: number, only = -1): void {
    const {balance} = this;
    const {pairs, members, zones, zonedNodes, zoneOf} = balance;
    const here = pairs.positionOf[from];
    let first = here;
    let last = here;
    let hasUnzoned = false;
    this.keyRow = balance.fullestRow(from);
    for (const node of members[from]) {
      if (only >= 0 && node !== only) continue;
      first = Math.min(first, pairs.earliest[node] - OVERSHOOT);
      last = Math.max(last, pairs.latest[node] + OVERSHOOT);
      hasUnzoned ||= zoneOf[node] === NO_ZONE;
    }
    const cost = balance.overloadCost(from);
    last = Math.min(last, here + FURTHEST, members.length - 1);
    for (let position = Math.max(first, here - FURTHEST, 0); position <= last; position++) {
      const to = pairs.stationAt[position];
      if (to === from || (!hasUnzoned && zones[to] !== zones[from] && zonedNodes[to] > 2)) continue;
      this.tryPair(from, to, only, cost + balance.overloadCost(to));
    }
  }

  /** Makes the best exchange, if there is one, and returns its change of cost. */
  apply(tenure: number): number {
    const {from, to, nodes} = this;
    if (from < 0) return Infinity;
    const going = nodes[1] < 0 ? [nodes[0]] : [nodes[0], nodes[1]];
    const coming = nodes[2] < 0 ? [] : nodes[3] < 0 ? [nodes[2]] : [nodes[2], nodes[3]];
    for (let turn = 0; turn < 4; turn++) {
      if (nodes[turn] < 0) continue;
      this.lastLeft[nodes[turn]] = turn < 2 ? from : to;
      this.tabuUntil[nodes[turn]] = this.iteration + tenure;
    }
    this.balance.exchange(from, to, going, coming);
    this.steps += 40;
    return this.change;
  }

  private tryPair(from: number, to: number, only: number, before: number): void {
    const {going, coming, keyRow} = this;
    const {excess, weights, rows} = this.balance;
    if (this.gather(from, to, only, before, going) === 0) return;
    this.gather(to, from, -1, before, coming);
    // Most exchanges are ruled out by one row alone: the net ticks that go across must lie within a range.
    const slack = this.change + before - 2 * Math.min(going.leastCost, 0) - 2 * Math.min(coming.leastCost, 0);
    const least = Math.max(-MOST_TICKS, excess[from * rows + keyRow] - slack / weights[from * rows + keyRow]) | 0;
    const most = Math.min(MOST_TICKS, slack / weights[to * rows + keyRow] - excess[to * rows + keyRow]) | 0;
    const goingTicks = going.ticks;
    const comingTicks = coming.ticks;
    for (let i = 0; i < going.size; i++) {
      if (goingTicks[i] >= least && goingTicks[i] <= most) this.evaluate(from, to, i, -1, -1, -1, before);
      for (let j = 0; j < coming.size; j++) {
        const net = goingTicks[i] - comingTicks[j];
        if (net >= least && net <= most) this.evaluate(from, to, i, -1, j, -1, before);
        if (net >= least)
          for (let k = 0; k < j; k++)
            if (net - comingTicks[k] >= least && net - comingTicks[k] <= most)
              this.evaluate(from, to, i, -1, j, k, before);
        if (net <= most)
          for (let k = 0; k < i; k++)
            if (net + goingTicks[k] >= least && net + goingTicks[k] <= most)
              this.evaluate(from, to, i, k, j, -1, before);
      }
    }
    this.steps += going.size * coming.size;
  }

  /** Lists the nodes that might move from one station to another at a cost of pair rules that could be made up. */
  private gather(from: number, to: number, only: number, mostGain: number, movers: Movers): number {
    const {pairs, zones, zonedNodes, zoneOf, ticks, rows} = this.balance;
    const members = this.balance.members[from];
    const here = pairs.positionOf[from];
    const there = pairs.positionOf[to];
    const isClosed = zones[to] !== zones[from] && zonedNodes[to] > 2;
    const offset = members.length > MOST_TRIED ? this.iteration : 0;
    movers.size = 0;
    movers.leastCost = 0;
    for (let turn = 0; turn < members.length && movers.size < MOST_TRIED; turn++) {
      const node = members[offset === 0 ? turn : (turn + offset) % members.length];
      if ((only >= 0 && node !== only) || this.isFixed[node] || (isClosed && zoneOf[node] !== NO_ZONE)) continue;
      if (there < pairs.earliest[node] - OVERSHOOT || there > pairs.latest[node] + OVERSHOOT) continue;
      if (this.lastLeft[node] === to && this.tabuUntil[node] > this.iteration) continue;
      const cost = pairs.costAt(node, there) - pairs.costAt(node, here);
      if (cost - mostGain >= this.change) continue;
      if (cost < movers.leastCost) movers.leastCost = cost;
      movers.costs[movers.size] = cost;
      movers.ticks[movers.size] = ticks[node * rows + this.keyRow];
      movers.nodes[movers.size++] = node;
    }
    this.steps += 2 + members.length;
    return movers.size;
  }

  /** The movers at `i` and `i2` go, and those at `j` and `j2` come. */
  private evaluate(from: number, to: number, i: number, i2: number, j: number, j2: number, before: number): void {
    const {going, coming} = this;
    const {excess, weights, ticks, rows, surcharge} = this.balance;
    const a = going.nodes[i];
    const a2 = i2 < 0 ? -1 : going.nodes[i2];
    const b = j < 0 ? -1 : coming.nodes[j];
    const b2 = j2 < 0 ? -1 : coming.nodes[j2];
    let change = going.costs[i] - before;
    if (j >= 0) change += coming.costs[j] + (i2 < 0 ? 0 : going.costs[i2]) + (j2 < 0 ? 0 : coming.costs[j2]);
    this.steps += 2;
    for (let row = 0; row < rows && change < this.change; row++) {
      let net = ticks[a * rows + row];
      if (b >= 0) net -= ticks[b * rows + row];
      if (a2 >= 0) net += ticks[a2 * rows + row];
      if (b2 >= 0) net -= ticks[b2 * rows + row];
      const left = excess[from * rows + row] - net;
      const joined = excess[to * rows + row] + net;
      if (left > 0) change += weights[from * rows + row] * (left + surcharge);
      if (joined > 0) change += weights[to * rows + row] * (joined + surcharge);
    }
    if (change < this.change) this.consider(from, to, a, a2, b, b2, change);
  }

  /** `a` and `a2` go, and `b` and `b2` come. */
  private consider(from: number, to: number, a: number, a2: number, b: number, b2: number, estimate: number): void {
    const {balance, nodes} = this;
    const {pairs} = balance;
    const here = pairs.positionOf[from];
    const there = pairs.positionOf[to];
    let change = estimate;
    if (b >= 0) change += pairs.correction(a, there, b, here);
    if (a2 >= 0) change += pairs.correction(a2, there, b, here) + pairs.correction(a2, there, a, there);
    if (b2 >= 0) change += pairs.correction(b2, here, a, there) + pairs.correction(b2, here, b, here);
    this.steps += 6;
    if (change >= this.change || !balance.allows(to, a, a2, b, b2) || !balance.allows(from, b, b2, a, a2)) return;
    this.change = change;
    this.from = from;
    this.to = to;
    nodes[0] = a;
    nodes[1] = a2;
    nodes[2] = b;
    nodes[3] = b2;
  }
}
