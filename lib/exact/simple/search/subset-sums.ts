import type {CandidateForest} from "./candidates.js";

const MOST_BITS = 1 << 15;
const MOST_WORDS = 1 << 19;

/**
 * For each position among the candidates, the totals that tasks from there on can add to a load, one bit a total.
 * It respects the forest's arcs and ignores the others, so it holds every total that is possible and a few more.
 * When the room is too large for that, one bit stands for a range of totals, and a sum may fall in either of two.
 */
export class SubsetSums {
  isBuilt = false;
  private bits = new Int32Array(0);
  private words = 0;
  private shift = 0;

  /** Starts afresh, and returns the number of words that `build` will write. */
  plan(count: number, room: number): number {
    this.isBuilt = false;
    const mostBits = Math.min(MOST_BITS, Math.floor(MOST_WORDS / (count + 1)) * 32);
    for (this.shift = 0; room >>> this.shift >= mostBits; ) this.shift++;
    this.words = ((room >>> this.shift) >>> 5) + 1;
    return (count + 1) * this.words;
  }

  /** Returns the number of words written. */
  build({count, times, skips}: CandidateForest): number {
    const {words, shift} = this;
    if (this.bits.length < (count + 1) * words) this.bits = new Int32Array(2 * (count + 1) * words);
    const {bits} = this;
    bits.fill(0, count * words, (count + 1) * words);
    bits[count * words] = 1;
    for (let position = count - 1; position >= 0; position--) {
      const row = position * words;
      const amount = times[position] >>> shift;
      this.merge(row, skips[position] * words, amount);
      if (amount << shift !== times[position]) this.merge(row, row, amount + 1);
    }
    this.isBuilt = true;
    return (count + 1) * words;
  }

  /** Whether the tasks from a position on may add up to something from `least` to `most`. */
  reaches(position: number, least: number, most: number): boolean {
    if (least <= 0) return true;
    const {bits, shift} = this;
    const row = position * this.words;
    const low = least >>> shift;
    const high = most >>> shift;
    let word = high >>> 5;
    let found = bits[row + word] & (-1 >>> (31 - (high & 31)));
    for (; word > low >>> 5; found = bits[row + --word]) if (found !== 0) return true;
    return found >>> low !== 0;
  }

  // Writes into a row the totals of `kept`, and those of the next row raised by an amount.
  private merge(row: number, kept: number, amount: number): void {
    const {bits, words} = this;
    const whole = Math.min(words, amount >>> 5);
    const part = amount & 31;
    const source = row + words - whole;
    for (let word = 0; word < whole; word++) bits[row + word] = bits[kept + word];
    let carry = 0;
    for (let word = whole; word < words; word++) {
      const next = bits[source + word];
      bits[row + word] = bits[kept + word] | (next << part) | carry;
      carry = (next >>> 1) >>> (31 - part);
    }
  }
}
