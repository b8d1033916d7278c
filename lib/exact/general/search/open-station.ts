import {NO_ZONE} from "../../../line/bundles.js";
import type {PartialSolution} from "./partial-solution.js";

/** The station that is being filled. Nodes come off in the reverse of the order they went on. */
export class OpenStation {
  readonly load: number[] = [];
  /** The ticks used on each model. */
  readonly ticks: Int32Array;
  readonly holds: Uint8Array;
  zone = NO_ZONE;
  private zonedNodes = 0;
  /** For each node, how many nodes here it must be apart from. */
  private readonly foes: Int32Array;
  private readonly partial: PartialSolution;

  constructor(partial: PartialSolution) {
    this.partial = partial;
    this.ticks = new Int32Array(partial.models);
    this.holds = new Uint8Array(partial.isAssigned.length);
    this.foes = new Int32Array(partial.isAssigned.length);
  }

  admitsZoneOf(node: number): boolean {
    if (this.zone === NO_ZONE) return true;
    const {zone} = this.partial.instance.nodes[node];
    return zone === NO_ZONE || zone === this.zone;
  }

  /** Whether time and `apart` allow the node, perhaps instead of one that is here. */
  hasRoomFor(node: number, insteadOf = -1): boolean {
    const {weights, stride, capacity, models} = this.partial;
    for (let model = 0; model < models; model++) {
      const freed = insteadOf < 0 ? 0 : weights[insteadOf * stride + model];
      if (this.ticks[model] + weights[node * stride + model] - freed > capacity) return false;
    }
    return this.foes[node] === 0;
  }

  push(node: number): void {
    this.load.push(node);
    this.count(node, 1);
  }

  pop(): void {
    this.count(this.load.pop() as number, -1);
  }

  private count(node: number, change: number): void {
    const {instance, waiting, weights, stride, models} = this.partial;
    const {zone, apart} = instance.nodes[node];
    this.holds[node] += change;
    for (let model = 0; model < models; model++) this.ticks[model] += change * weights[node * stride + model];
    for (const other of apart) this.foes[other] += change;
    for (const next of instance.followers[node]) waiting[next] -= change;
    if (zone === NO_ZONE) return;
    this.zonedNodes += change;
    this.zone = this.zonedNodes > 0 ? zone : NO_ZONE;
  }
}
