// Upper bounds for the pricing problem: knapsack tables for single rows, and for a surrogate row that blends them all.
import {range, sum} from "../../../common/numbers.js";

const MOST_LEVELS = 1024;
const ROWS_TABULATED = 3;
const FITTING_ROUNDS = 8;

/** The most that the items from each position on can be worth within some room, if only one row had to fit. */
export class PriceTables {
  /** The rows that have a table. The surrogate row comes after the real ones. */
  readonly tabulated: number[];
  /** Each real row's part in the surrogate row. They add up to 1. */
  readonly blend: Float64Array;
  private readonly shift: number;
  private readonly levels: number;
  private readonly values: Int32Array;
  /** For each table and amount of room, a bit set of the items that are no longer. */
  private readonly fitting: Int32Array;
  private readonly words: number;

  static bytesFor(items: number): number {
    return 4 * (ROWS_TABULATED + 1) * (items + 1) * MOST_LEVELS;
  }

  /** `ticks[item][row]`, and whole-numbered `prices[item]`. */
  constructor(ticks: readonly (readonly number[])[], prices: Int32Array, limit: number) {
    const rows = ticks[0].length;
    const blend = fittedBlend(ticks, prices);
    const strongest = range(rows).sort((a, b) => blend[b] - blend[a]);
    this.blend = blend;
    this.tabulated = rows === 1 ? [0] : [rows, ...strongest.slice(0, ROWS_TABULATED)];
    this.shift = Math.max(0, Math.ceil(Math.log2((limit + 1) / MOST_LEVELS)));
    this.levels = (limit >> this.shift) + 1;
    const {levels, tabulated} = this;
    const values = new Int32Array((ticks.length + 1) * tabulated.length * levels);
    const words = Math.ceil(ticks.length / 32);
    const fitting = new Int32Array(tabulated.length * levels * words);
    [this.values, this.fitting, this.words] = [values, fitting, words];
    // Lengths are rounded down, which lets no fewer items fit.
    for (let item = ticks.length - 1; item >= 0; item--)
      tabulated.forEach((row, table) => {
        const length = (row < rows ? ticks[item][row] : this.blended(ticks[item], 0, 0)) >> this.shift;
        const at = (item * tabulated.length + table) * levels;
        const next = at + tabulated.length * levels;
        const price = prices[item];
        if (length < levels) fitting[(table * levels + length) * words + (item >> 5)] |= 1 << item;
        values.copyWithin(at, next, next + levels);
        for (let room = length; room < levels; room++) {
          const taken = values[next + room - length] + price;
          if (taken > values[at + room]) values[at + room] = taken;
        }
      });
    for (let at = 0; at < fitting.length; at++) if (at % (levels * words) >= words) fitting[at] |= fitting[at - words];
  }

  get size(): number {
    return this.values.length;
  }

  /** The surrogate row's whole ticks for these in the real rows. A `margin` errs upwards, for room. */
  blended(ticks: ArrayLike<number>, offset: number, margin: number): number {
    let total = margin;
    for (let row = 0; row < this.blend.length; row++) total += this.blend[row] * ticks[offset + row];
    return total | 0;
  }

  /** Those of the items in one word of a set that may fit the room. */
  sift(bits: number, word: number, rooms: Int32Array, offset: number): number {
    const {tabulated, fitting, levels, shift, words} = this;
    let kept = bits;
    for (let table = 0; table < tabulated.length; table++)
      kept &= fitting[(table * levels + (rooms[offset + tabulated[table]] >> shift)) * words + word];
    return kept;
  }

  /** Whether the items from a position on might be worth more than `least`, given the room in each row. */
  mayExceed(least: number, position: number, rooms: Int32Array, offset: number): boolean {
    const {tabulated, values, levels, shift} = this;
    let at = position * tabulated.length * levels;
    for (let table = 0; table < tabulated.length; table++, at += levels)
      if (values[at + (rooms[offset + tabulated[table]] >> shift)] <= least) return false;
    return true;
  }
}

// The blend of the rows that the prices are nearest to, by least squares. Any blend would give a valid bound.
function fittedBlend(ticks: readonly (readonly number[])[], prices: Int32Array): Float64Array {
  const factors = new Float64Array(ticks[0].length);
  const unexplained = Float64Array.from(prices);
  for (let round = 0; round < FITTING_ROUNDS; round++)
    for (let row = 0; row < factors.length; row++) {
      let [product, square] = [0, 1];
      for (let item = 0; item < ticks.length; item++) {
        product += ticks[item][row] * unexplained[item];
        square += ticks[item][row] ** 2;
      }
      const change = Math.max(-factors[row], product / square / (round < 2 ? factors.length - row : 1));
      factors[row] += change;
      for (let item = 0; item < ticks.length; item++) unexplained[item] -= change * ticks[item][row];
    }
  const total = sum(factors);
  return factors.map((factor) => (total > 0 ? factor / total : 1 / factors.length));
}
