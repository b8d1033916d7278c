// Enumerates the ways to fill a station whose place, crew and required nodes are settled. With the maximal load rule
// and Jackson's dominance rule, both from Jackson (1956), Management Science 2.
import {NO_ZONE} from "../../../line/bundles.js";
import type {Budget} from "../../budget.js";
import {FitMasks} from "./fit-masks.js";
import {LeastLoad} from "./least-load.js";
import type {OpenStation} from "./open-station.js";
import type {PartialSolution} from "./partial-solution.js";

export interface LoadRules {
  /** Every node, the most promising first, and never after one of its followers. */
  readonly order: readonly number[];
  /** How many loads to look at for each place, crew and zone. */
  readonly effort: number;
  /**
   * With `dominatingNodes`, only loads that can matter for the count of operators are listed: those to which nothing
   * can be added, since moving a ready node forward harms no balance, and in which no node can be traded.
   */
  readonly dominating?: readonly (readonly number[])[];
  /** For each node, its independent part. Each part is then finished before the next begins. */
  readonly partOf?: readonly number[];
}

export class Fillings {
  /** Which nodes may join the station once they are ready. */
  readonly isEligible: Uint8Array;
  /** The loads looked at in the last call, and whether they were all. */
  looked = 0;
  isComplete = true;
  private readonly masks: FitMasks;
  private readonly order: Int32Array;
  private readonly positionOf: Int32Array;
  /** The eligible nodes that are ready and not in the station, by position. */
  private readonly ready: Int32Array;
  /** For each depth, the ready nodes that are still to be tried there. */
  private candidates: Int32Array;
  private readonly least: LeastLoad;
  private required = 0;
  private misfits = 0;
  private visit = (): void => {};

  constructor(
    private readonly partial: PartialSolution,
    private readonly station: OpenStation,
    private readonly rules: LoadRules,
    private readonly budget: Budget
  ) {
    const size = rules.order.length;
    this.masks = new FitMasks(partial, rules.order);
    this.order = Int32Array.from(rules.order);
    this.positionOf = new Int32Array(size);
    for (const [position, node] of rules.order.entries()) this.positionOf[node] = position;
    this.isEligible = new Uint8Array(size);
    this.least = new LeastLoad(partial, station);
    this.ready = new Int32Array(this.masks.words);
    this.candidates = new Int32Array(16 * this.masks.words);
  }

  /**
   * Visits each way to add to what the station holds now that leaves no more work than `operatorsAfter` can do.
   * `open` lists the unassigned nodes in the rules' order.
   */
  list(open: readonly number[], operatorsAfter: number, visit: () => void): void {
    const {station, ready, isEligible, positionOf} = this;
    ready.fill(0);
    for (const node of open)
      if (isEligible[node] && !station.holds[node] && this.partial.waiting[node] === 0)
        ready[positionOf[node] >> 5] |= 1 << positionOf[node];
    for (let word = 0; word < ready.length; word++) this.candidates[word] = this.masks.sift(ready[word], word, station);
    this.budget.spend(8 + 2 * open.length);
    this.required = station.size;
    this.looked = 0;
    this.isComplete = true;
    this.visit = visit;
    this.extend(0, this.least.begin(open, isEligible, operatorsAfter));
  }

  /** Tries each candidate as the next addition. Keeping to the order lists each load once. */
  private extend(frame: number, room: number): void {
    const {station, rules, order} = this;
    const {words} = this.masks;
    const lacking = room - this.least.spare;
    const zonesTried = frame === 0 && station.zone === NO_ZONE ? new Set<number>() : undefined;
    let within = lacking > 0 ? this.weightWithin(frame, room) : 0;
    let isFull = true;
    this.budget.spend(6 + words);
    for (let word = 0; word < words; word++)
      for (let bits = this.candidates[frame + word]; bits !== 0; ) {
        const lowest = bits & -bits;
        const node = order[word * 32 + 31 - Math.clz32(lowest)];
        bits ^= lowest;
        if (within < lacking) {
          this.misfits++;
          this.looked++;
          return;
        }
        if (lacking > 0) within -= this.least.weightWith(node, room);
        if (!station.admits(node)) {
          this.misfits++;
          continue;
        }
        const isOptional = this.partial.setsCrew[node] === 1;
        isFull &&= isOptional;
        if (zonesTried) this.shareEffort(zonesTried, this.partial.zoneOf[node]);
        if (this.looked >= rules.effort || this.budget.stopped) {
          this.isComplete = false;
          this.misfits++;
          if (zonesTried) continue;
          return;
        }
        const misfits = this.misfits;
        this.add(node, frame, word, bits);
        this.extend(frame + words, room - this.least.weightOf(node));
        this.takeBack(node);
        // Everything else fitted beside this node, so no load without it is maximal.
        if (rules.dominating && !isOptional && this.misfits === misfits) return;
      }
    if (isFull || !rules.dominating) this.finish(lacking);
  }

  // Each zone gets its own share of the effort, or the first would take it all.
  private shareEffort(zonesTried: Set<number>, zone: number): void {
    if (zonesTried.size <= this.rules.effort && !zonesTried.has(zone)) this.looked = 0;
    zonesTried.add(zone);
  }

  /** The most weight that the candidates and their followers could add. */
  private weightWithin(frame: number, room: number): number {
    let weight = 0;
    for (let word = 0; word < this.masks.words; word++)
      for (let bits = this.candidates[frame + word]; bits !== 0; bits &= bits - 1)
        weight += this.least.weightWith(this.order[word * 32 + 31 - Math.clz32(bits & -bits)], room);
    return weight;
  }

  private finish(lacking: number): void {
    const {station, rules} = this;
    if (station.size === 0) return;
    const isFirst = this.looked++ === 0;
    if (lacking > 0 || !this.least.isMet()) return;
    // The first load is always kept, so that a search with little effort is never left without one.
    if (isFirst || !rules.dominating || !(this.hasRoomForMore() || this.canTrade(rules.dominating))) this.visit();
  }

  private hasRoomForMore(): boolean {
    const {station, ready} = this;
    for (let word = 0; word < ready.length; word++)
      for (let bits = this.masks.sift(ready[word], word, station); bits !== 0; bits &= bits - 1) {
        const node = this.order[word * 32 + 31 - Math.clz32(bits & -bits)];
        if (station.admits(node) && !this.partial.setsCrew[node]) return true;
      }
    return false;
  }

  private canTrade(dominating: readonly (readonly number[])[]): boolean {
    const {station, ready, positionOf} = this;
    for (let turn = this.required; turn < station.size; turn++) {
      const node = station.load[turn];
      for (const other of dominating[node])
        if (ready[positionOf[other] >> 5] & (1 << positionOf[other]) && station.admitsInstead(other, node)) return true;
    }
    return false;
  }

  /** Puts a node on the station, and makes the next frame of candidates from those after it and those it frees. */
  private add(node: number, frame: number, firstWord: number, bitsAfter: number): void {
    const {station, ready, positionOf, masks} = this;
    const {words} = masks;
    const next = frame + words;
    if (next + words > this.candidates.length) {
      const grown = new Int32Array(2 * this.candidates.length);
      grown.set(this.candidates);
      this.candidates = grown;
    }
    const {candidates} = this;
    station.push(node);
    ready[positionOf[node] >> 5] ^= 1 << positionOf[node];
    for (let word = 0; word < words; word++) candidates[next + word] = word > firstWord ? candidates[frame + word] : 0;
    candidates[next + firstWord] = bitsAfter;
    for (const follower of this.partial.instance.followers[node]) {
      if (this.partial.waiting[follower] > 0 || !this.isEligible[follower]) continue;
      const position = positionOf[follower];
      ready[position >> 5] |= 1 << position;
      candidates[next + (position >> 5)] |= 1 << position;
    }
    for (let word = firstWord; word < words; word++) {
      const bits = candidates[next + word];
      if (bits === 0) continue;
      candidates[next + word] = masks.sift(bits, word, station);
      if (candidates[next + word] !== bits) this.misfits++;
    }
  }

  private takeBack(node: number): void {
    const {ready, positionOf} = this;
    for (const follower of this.partial.instance.followers[node])
      ready[positionOf[follower] >> 5] &= ~(1 << positionOf[follower]);
    ready[positionOf[node] >> 5] ^= 1 << positionOf[node];
    this.station.pop();
  }
}
