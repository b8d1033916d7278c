// One pass of beam search, station by station, which remembers the sets of nodes that it has reached. A pass that drops
// nothing is the breadth-first form of branch, bound and remember (Sewell and Jacobson 2012, INFORMS Journal on
// Computing 24), and so a complete search.
import {range, sum} from "../../../common/numbers.js";
import {membersOf} from "../../../line/graph.js";
import type {Budget} from "../../budget.js";
import type {Assignment} from "../instance/instance.js";
import {BeamNodes, BOUND, RANK} from "./beam-nodes.js";
import type {LoadRules} from "./fillings.js";
import {LoadLister} from "./loads.js";
import type {OpenStation} from "./open-station.js";
import type {PartialSolution} from "./partial-solution.js";

/**
 * What a beam minimises. A score starts with a `BOUND`, which no completion of the partial solution beats and which
 * for a whole balance is its value, and a `RANK`, which orders those with the same bound, smallest first.
 */
export interface BeamRules extends LoadRules {
  readonly mostOperators: number;
  /** How many partial solutions to extend for each count of operators. */
  readonly width: number;
  readonly start: Float64Array;
  /** Writes the score with `station` added, which brings the operators to `used`. False if it is of no interest. */
  score(before: Float64Array, station: OpenStation, used: number, skips: number, after: Float64Array): boolean;
  /** Of two scores for the same nodes, whether the first, with no more operators, ends at least as well. Default: yes. */
  dominates?(first: Float64Array, second: Float64Array): boolean;
}

export interface Pass {
  readonly found?: Assignment;
  /** The smallest bound among the partial solutions that were dropped; `Infinity` after a complete search. */
  readonly droppedBound: number;
  readonly lacked: {readonly width: boolean; readonly effort: boolean; readonly memory: boolean};
}

/** Many candidates turn out to be repeats or dead ends, so more are held than will be extended. */
const CANDIDATES_PER_KEPT = 4;
/** The rest is for the searches that wait their turn, and for arrays that are not yet collected. */
const SHARE_OF_MEMORY = 1 / 3;

export function beamPass(partial: PartialSolution, rules: BeamRules, budget: Budget): Pass {
  return new Beam(partial, rules, budget).run();
}

/** The candidates with one count of operators. Once it has been trimmed, a newcomer must beat the first one dropped. */
interface Layer {
  readonly nodes: BeamNodes;
  cutoff: readonly [bound: number, rank: number];
}

class Beam {
  private readonly lister: LoadLister;
  private readonly extended: BeamNodes;
  /** A ring, by the count of operators. */
  private readonly layers: Layer[];
  private readonly mostCandidates: number;
  private readonly set: Int32Array;
  private readonly score: Float64Array;
  private readonly lacked = {width: false, effort: false, memory: false};
  private droppedBound = Infinity;
  private finished: {readonly parent: number; readonly load: number[]; readonly value: number} | undefined;

  constructor(
    private readonly partial: PartialSolution,
    private readonly rules: BeamRules,
    private readonly budget: Budget
  ) {
    const newNodes = (): BeamNodes => new BeamNodes(partial.words.length, rules.start.length);
    this.lister = new LoadLister(partial, rules, budget);
    this.extended = newNodes();
    this.layers = range(partial.instance.rules.maxOperators + 1).map(() => ({
      nodes: newNodes(),
      cutoff: [Infinity, 0]
    }));
    this.mostCandidates = rules.width * CANDIDATES_PER_KEPT + 16;
    this.set = new Int32Array(partial.words.length);
    this.score = rules.start.slice();
  }

  run(): Pass {
    const {layers, lacked, budget} = this;
    layers[0].nodes.add(this.set, 0, this.score, -Infinity, -1);
    for (let used = 0; layers.some(({nodes}) => nodes.size > 0) && !lacked.memory && !budget.stopped; used++) {
      const layer = layers[used % layers.length];
      this.extendLayer(layer.nodes, used);
      layer.nodes.keepOnly(new Int32Array(0));
      layer.cutoff = [Infinity, 0];
    }
    this.partial.moveTo(this.set.fill(0), 0);
    const isBrokenOff = lacked.memory || budget.stopped !== undefined;
    return {found: this.stationsFound(), droppedBound: isBrokenOff ? -Infinity : this.droppedBound, lacked};
  }

  private extendLayer(nodes: BeamNodes, used: number): void {
    const {extended, rules, partial, budget} = this;
    let kept = 0;
    budget.spend(nodes.size * 8);
    for (const node of nodes.ranked()) {
      const [offset, score, place] = [node * nodes.words, nodes.scoreOf(node), nodes.places[node]];
      if (score[BOUND] >= (this.finished?.value ?? Infinity)) return;
      if (kept === rules.width) {
        this.drop(score[BOUND], "width");
        return;
      }
      if (budget.spend(16 + nodes.words) || !this.hasRoom(extended)) return;
      if (this.isDominated(extended, nodes.sets, offset, score, place)) continue;
      const parent = extended.add(nodes.sets, offset, score, place, nodes.parents[node]);
      partial.moveTo(nodes.sets, offset);
      let isAlive = false;
      const isComplete = this.lister.list(place, rules.mostOperators - used, (station, at, skips) => {
        budget.spend(station.size + partial.functions);
        if (!rules.score(score, station, used + station.crew, skips, this.score)) return;
        isAlive = true;
        this.offer(station, at, parent, this.layers[(used + station.crew) % this.layers.length]);
      });
      if (!isComplete) this.drop(score[BOUND], "effort");
      if (isAlive) kept++;
    }
  }

  private offer(station: OpenStation, place: number, parent: number, layer: Layer): void {
    const {score, set} = this;
    const {nodes, cutoff} = layer;
    if (score[BOUND] >= (this.finished?.value ?? Infinity)) return;
    if (station.size === this.partial.nodesLeft) {
      this.finished = {parent, load: [...station.load.subarray(0, station.size)], value: score[BOUND]};
      return;
    }
    if ((score[BOUND] - cutoff[0] || score[RANK] - cutoff[1]) >= 0) return;
    for (let word = 0; word < set.length; word++) set[word] = this.partial.words[word];
    for (let turn = 0; turn < station.size; turn++) set[station.load[turn] >> 5] |= 1 << station.load[turn];
    if (this.isDominated(nodes, set, 0, score, place)) return;
    for (let twin = nodes.find(set, 0); twin >= 0; twin = nodes.find(set, 0, twin))
      if (place <= nodes.places[twin] && (this.rules.dominates?.(score, nodes.scoreOf(twin)) ?? true)) {
        nodes.update(twin, score, place, parent);
        return;
      }
    if (this.hasRoom(nodes)) nodes.add(set, 0, score, place, parent);
    if (nodes.size >= 2 * this.mostCandidates) this.trim(layer);
  }

  private trim(layer: Layer): void {
    this.budget.spend(layer.nodes.size * 8);
    const ranked = layer.nodes.ranked();
    const [bound, rank] = layer.nodes.scoreOf(ranked[this.mostCandidates]);
    layer.cutoff = [bound, rank];
    layer.nodes.keepOnly(ranked.subarray(0, this.mostCandidates));
    this.drop(bound, "width");
  }

  private isDominated(known: BeamNodes, set: Int32Array, offset: number, score: Float64Array, place: number): boolean {
    for (let twin = known.find(set, offset); twin >= 0; twin = known.find(set, offset, twin)) {
      this.budget.spend(score.length);
      if (known.places[twin] <= place && (this.rules.dominates?.(known.scoreOf(twin), score) ?? true)) return true;
    }
    return false;
  }

  private hasRoom(nodes: BeamNodes): boolean {
    if (nodes.bytesToGrow === 0) return true;
    const held = this.extended.bytes + sum(this.layers.map((layer) => layer.nodes.bytes));
    this.lacked.memory ||= held + nodes.bytesToGrow > this.budget.memoryBytes * SHARE_OF_MEMORY;
    return !this.lacked.memory;
  }

  private drop(bound: number, lack: "width" | "effort"): void {
    this.droppedBound = Math.min(this.droppedBound, bound);
    this.lacked[lack] = true;
  }

  private stationsFound(): Assignment | undefined {
    if (!this.finished) return undefined;
    const {sets, parents, words} = this.extended;
    const stations = [this.finished.load];
    for (let node = this.finished.parent; parents[node] >= 0; node = parents[node]) {
      const added = Uint32Array.from(
        range(words),
        (word) => sets[node * words + word] ^ sets[parents[node] * words + word]
      );
      stations.push(membersOf(added));
    }
    return stations.reverse();
  }
}

/** The width and effort of passes in one direction. Each grows when a pass ran short of it. */
export class BeamSize {
  width = 1;
  effort = 4;
  isOutOfMemory = false;

  grow({lacked}: Pass): void {
    if (lacked.width) this.width *= lacked.effort ? 2 : 4;
    if (lacked.effort) this.effort *= lacked.width ? 3 : 4;
    this.isOutOfMemory = lacked.memory;
  }
}
