import {largest} from "../../../common/numbers.js";
import {NO_ZONE} from "../../../line/bundles.js";
import type {PartialSolution} from "./partial-solution.js";

/** The station that is being filled. Nodes come off in the reverse of the order they went on. */
export class OpenStation {
  /** Its first `size` entries are the nodes here. */
  readonly load: Int32Array;
  size = 0;
  crew = 1;
  /** The ticks that it may hold with this crew. */
  limit = 0;
  /** The ticks used in each row. */
  readonly ticks: Int32Array;
  readonly holds: Uint8Array;
  zone = NO_ZONE;
  private zonedNodes = 0;
  /** For each node, how many nodes here it must be apart from. */
  private readonly foes: Int32Array;
  /** For each kind of machine, how many nodes here need it. */
  private readonly machineUse: Int32Array;
  private machineKinds = 0;
  private readonly hasMachineLimit: boolean;
  /** For each node, whether it has an `apart` or a machine that counts. */
  private readonly isRestricted: Uint8Array;

  constructor(private readonly partial: PartialSolution) {
    const {nodes} = partial.instance;
    this.load = new Int32Array(nodes.length);
    this.ticks = new Int32Array(partial.rows);
    this.holds = new Uint8Array(nodes.length);
    this.foes = new Int32Array(nodes.length);
    this.machineUse = new Int32Array(Math.max(0, largest(nodes.flatMap((node) => node.machines)) + 1));
    this.hasMachineLimit = this.machineUse.length > 0;
    this.isRestricted = Uint8Array.from(nodes, ({apart, machines}) => Number(apart.length + machines.length > 0));
  }

  staff(crew: number): void {
    this.crew = crew;
    this.limit = this.partial.capacity[crew - 1];
  }

  /** Whether time, zones, machines and `apart` allow the node. */
  admits(node: number): boolean {
    const {ticks, limit} = this;
    const {weights, functions, rows, zoneOf} = this.partial;
    for (let row = 0; row < rows; row++) if (ticks[row] + weights[node * functions + row] > limit) return false;
    if (this.zone !== NO_ZONE && zoneOf[node] !== NO_ZONE && zoneOf[node] !== this.zone) return false;
    return this.foes[node] === 0 && (!this.hasMachineLimit || this.hasMachinesFor(node));
  }

  /** Whether a node could replace one of the same zone that is here. */
  admitsInstead(node: number, leaving: number): boolean {
    const {ticks, limit} = this;
    const {weights, functions, rows} = this.partial;
    for (let row = 0; row < rows; row++)
      if (ticks[row] + weights[node * functions + row] - weights[leaving * functions + row] > limit) return false;
    return this.foes[node] === 0 && (!this.hasMachineLimit || this.hasMachinesFor(node));
  }

  push(node: number): void {
    this.load[this.size++] = node;
    this.count(node, 1);
  }

  pop(): void {
    this.count(this.load[--this.size], -1);
  }

  popTo(size: number): void {
    while (this.size > size) this.pop();
  }

  private hasMachinesFor(node: number): boolean {
    const {nodes, rules} = this.partial.instance;
    let kinds = this.machineKinds;
    for (const machine of nodes[node].machines) if (this.machineUse[machine] === 0) kinds++;
    return kinds <= rules.maxMachines;
  }

  private count(node: number, change: number): void {
    const {instance, waiting, weights, functions, rows, zoneOf} = this.partial;
    const followers = instance.followers[node];
    this.holds[node] += change;
    for (let row = 0; row < rows; row++) this.ticks[row] += change * weights[node * functions + row];
    for (let turn = 0; turn < followers.length; turn++) waiting[followers[turn]] -= change;
    if (this.isRestricted[node]) this.countRestrictions(node, change);
    if (zoneOf[node] === NO_ZONE) return;
    this.zonedNodes += change;
    this.zone = this.zonedNodes > 0 ? zoneOf[node] : NO_ZONE;
  }

  private countRestrictions(node: number, change: number): void {
    const {apart, machines} = this.partial.instance.nodes[node];
    for (const other of apart) this.foes[other] += change;
    for (const machine of machines) {
      const before = this.machineUse[machine];
      this.machineUse[machine] += change;
      if (before === 0 || before + change === 0) this.machineKinds += change;
    }
  }
}
