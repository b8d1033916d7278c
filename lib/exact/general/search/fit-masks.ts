import {largest} from "../../../common/numbers.js";
import {NO_ZONE} from "../../../line/bundles.js";
import type {OpenStation} from "./open-station.js";
import type {PartialSolution} from "./partial-solution.js";

const MOST_WORDS_A_TABLE = 1 << 14;
const WORDS_A_NODE = 128;

/**
 * Bit sets over the positions of an order, which sift out at once most of the nodes that a station cannot take.
 * They may let through a node that does not fit, but never hold back one that does.
 */
export class FitMasks {
  readonly words: number;
  /** For each row and amount of room, the nodes that are no longer. Room is counted in steps of 2^`shift` ticks. */
  private readonly byRoom: Int32Array;
  private readonly shift: number;
  private readonly levels: number;
  /** For each zone, its nodes and those without one. Left empty when there are too many zones. */
  private readonly byZone: Int32Array;
  private readonly rows: number;

  constructor({weights, functions, rows, capacity, zoneOf}: PartialSolution, order: readonly number[]) {
    const words = Math.ceil(order.length / 32);
    const mostLevels = Math.min(MOST_WORDS_A_TABLE, WORDS_A_NODE * order.length) / (rows * words);
    this.shift = Math.min(31, Math.max(0, Math.ceil(Math.log2((largest(capacity) + 1) / mostLevels))));
    this.levels = (largest(capacity) >> this.shift) + 1;
    this.words = words;
    this.rows = rows;
    this.byRoom = new Int32Array(rows * this.levels * words);
    for (let row = 0; row < rows; row++) {
      const table = this.byRoom.subarray(row * this.levels * words, (row + 1) * this.levels * words);
      for (let position = 0; position < order.length; position++) {
        const level = weights[order[position] * functions + row] >> this.shift;
        if (level < this.levels) table[level * words + (position >> 5)] |= 1 << position;
      }
      for (let at = words; at < table.length; at++) table[at] |= table[at - words];
    }
    const zones = largest(zoneOf) + 1;
    this.byZone = new Int32Array(zones * words <= MOST_WORDS_A_TABLE ? zones * words : 0);
    for (let zone = 0; zone * words < this.byZone.length; zone++)
      for (let position = 0; position < order.length; position++)
        if (zoneOf[order[position]] === zone || zoneOf[order[position]] === NO_ZONE)
          this.byZone[zone * words + (position >> 5)] |= 1 << position;
  }

  /** Those of the nodes in one word of a set that the station may have room for. */
  sift(bits: number, word: number, {ticks, limit, zone}: OpenStation): number {
    const {byRoom, byZone, words, levels, shift} = this;
    let kept = zone === NO_ZONE || byZone.length === 0 ? bits : bits & byZone[zone * words + word];
    for (let row = 0; row < this.rows && kept !== 0; row++)
      kept &= byRoom[(row * levels + ((limit - ticks[row]) >> shift)) * words + word];
    return kept;
  }
}
