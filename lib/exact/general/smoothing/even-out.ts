import {largest, range, sum} from "../../../common/numbers.js";
import {type Random, randomInteger} from "../../../common/random.js";
import {NO_ZONE} from "../../../line/bundles.js";
import {type Arrangement, stationOfEach} from "../instance/arrange.js";
import {type Assignment, ticksOf} from "../instance/instance.js";
import {isSmoother, type SmoothingTask, smoothnessOf} from "./spread.js";

const TRIES_PER_PAIR = 20;
const MOST_TRIES_PER_NODE = 600;
const MOST_TRIES = 300_000;
const ROUNDS = 30;

/**
 * Evens out the loads by moving and swapping nodes between stations, which keep their order and places.
 * A change may make the index slightly worse at first, less so each round, and the best round is returned.
 */
export function evenOut(task: SmoothingTask, arrangement: Arrangement, random: Random): Assignment {
  const {nodes} = task.instance;
  const layout = new Layout(task, arrangement);
  const triesPerNode = Math.min(nodes.length * TRIES_PER_PAIR, MOST_TRIES_PER_NODE);
  const tries = Math.min(nodes.length * triesPerNode, MOST_TRIES / Math.sqrt(nodes[0].ticks.length));
  let best = arrangement.stations;
  let bestIndex = smoothnessOf(task, best);
  for (let round = ROUNDS - 1; round >= 0 && bestIndex > 0 && best.length > 1; round--) {
    const tolerance = (layout.index() / best.length) * 0.3 * (Math.max(0, round - 4) / ROUNDS) ** 2;
    for (let turn = 0; turn < tries / ROUNDS; turn++) layout.tryChange(random, tolerance);
    if (layout.index() >= bestIndex) continue;
    const stations = layout.members.map((station) => station.slice());
    const index = smoothnessOf(task, stations);
    if (isSmoother(index, bestIndex)) [best, bestIndex] = [stations, index];
  }
  return best;
}

class Layout {
  readonly members: number[][];
  private readonly stationOf: Int32Array;
  /** `loads[model][station]`. */
  private readonly loads: number[][];
  private readonly totals: number[];
  private readonly squares: number[];
  private readonly busiest: number[];

  constructor(
    private readonly task: SmoothingTask,
    private readonly arrangement: Arrangement
  ) {
    const {stations} = arrangement;
    const ticks = stations.map((station) => ticksOf(task.instance, station));
    this.members = stations.map((station) => station.slice());
    this.stationOf = stationOfEach(task.instance, stations);
    this.loads = range(ticks[0].length).map((model) => ticks.map((load) => load[model]));
    this.totals = this.loads.map(sum);
    this.squares = this.loads.map((loads) => sum(loads.map((load) => load ** 2)));
    this.busiest = this.loads.map(largest);
  }

  index(): number {
    let total = 0;
    for (let model = 0; model < this.loads.length; model++) {
      const top = this.task.basis ?? this.busiest[model];
      total += Math.sqrt(Math.max(0, top * (this.members.length * top - 2 * this.totals[model]) + this.squares[model]));
    }
    return total / this.loads.length;
  }

  tryChange(random: Random, tolerance: number): void {
    const node = randomInteger(random, 0, this.stationOf.length - 1);
    const from = this.stationOf[node];
    // Near stations are tried most, because precedence and zones seldom allow a long way.
    const distance = Math.floor(this.members.length ** (random() ** 2));
    const to = random() < 0.5 ? from - distance : from + distance;
    if (to < 0 || to >= this.members.length) return;
    const other = this.members[to][randomInteger(random, 0, this.members[to].length)] ?? -1;
    if (other < 0 && this.members[from].length === 1) return;
    if (!this.hasRoom(node, other, from, to) || !this.allows(node, to, other)) return;
    if (other >= 0 && !this.allows(other, from, node)) return;

    const before = this.index();
    this.shiftLoad(node, other, from, to);
    if (this.index() > before + tolerance * random()) this.shiftLoad(node, other, to, from);
    else {
      this.move(node, to);
      if (other >= 0) this.move(other, from);
    }
  }

  private netTicks(node: number, other: number, model: number): number {
    const {nodes} = this.task.instance;
    return nodes[node].ticks[model] - (other < 0 ? 0 : nodes[other].ticks[model]);
  }

  private hasRoom(node: number, other: number, from: number, to: number): boolean {
    return this.loads.every((loads, model) => {
      const ticks = this.netTicks(node, other, model);
      return Math.max(loads[to] + ticks, loads[from] - ticks) <= this.task.capacity;
    });
  }

  /** Whether the node may go to a station that `leaving` leaves for the node's own. */
  private allows(node: number, station: number, leaving: number): boolean {
    const {nodes, predecessors, followers} = this.task.instance;
    const {zone, apart, earliest, latest} = nodes[node];
    const place = this.arrangement.places[station];
    const at = (other: number): number => this.stationOf[other === leaving ? node : other];
    const isStranger = (other: number): boolean =>
      other !== leaving && nodes[other].zone !== NO_ZONE && nodes[other].zone !== zone;
    return (
      earliest <= place &&
      place <= latest &&
      (zone === NO_ZONE || !this.members[station].some(isStranger)) &&
      predecessors[node].every((other) => at(other) <= station) &&
      followers[node].every((other) => at(other) >= station) &&
      apart.every((other) => at(other) !== station)
    );
  }

  private shiftLoad(node: number, other: number, from: number, to: number): void {
    this.loads.forEach((loads, model) => {
      const ticks = this.netTicks(node, other, model);
      const wasBusiest = Math.max(loads[from], loads[to]) === this.busiest[model];
      this.squares[model] += 2 * ticks * (loads[to] - loads[from] + ticks);
      loads[from] -= ticks;
      loads[to] += ticks;
      this.busiest[model] = wasBusiest ? largest(loads) : Math.max(this.busiest[model], loads[from], loads[to]);
    });
  }

  private move(node: number, to: number): void {
    const station = this.members[this.stationOf[node]];
    station.splice(station.indexOf(node), 1);
    this.members[to].push(node);
    this.stationOf[node] = to;
  }
}
