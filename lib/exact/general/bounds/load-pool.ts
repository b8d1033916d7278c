// The master problem of column generation: cover every node with fractions of the loads found so far, using the fewest
// operators. An entropy term makes its dual smooth, so that iterative scaling solves it with no matrix to invert
// (Darroch and Ratcliff 1972, Annals of Mathematical Statistics 43).
import {range} from "../../../common/numbers.js";

interface Column {
  readonly load: Int32Array;
  readonly crew: number;
  readonly key: number;
}

/** Each step goes this many times as far as would be exact for its node alone, which speeds up convergence. */
const OVER_RELAXATION = 1.5;
const LARGEST_EXPONENT = 200;

export class LoadPool {
  private columns: Column[] = [];
  private readonly keys = new Set<number>();

  /** `prices` are the dual prices of the nodes, in operators, which `settle` changes in place. */
  constructor(readonly prices: Float64Array) {}

  /** Returns whether the load was new. Two loads seldom have the same key, and one that is lost only weakens prices. */
  add(load: Int32Array, crew: number): boolean {
    let key = 0;
    for (const node of load) key = (key + Math.imul(Math.imul(node + 1, 0x9e3779b1) >>> 7, node * 0x85eb + 0xca6b)) | 0;
    if (this.keys.has(key)) return false;
    this.keys.add(key);
    this.columns.push({load: load.slice(), crew, key});
    return true;
  }

  keepOnly(isKept: (load: Int32Array, crew: number, index: number) => boolean): void {
    this.columns = this.columns.filter(
      ({load, crew, key}, index) => isKept(load, crew, index) || !this.keys.delete(key)
    );
  }

  /** The loads that are worth most, and so are used most. */
  dearest(count: number): Int32Array[] {
    const gains = Float64Array.from(this.columns, (column) => this.gainOf(column));
    const least = gains.toSorted()[Math.max(0, gains.length - count)];
    return this.columns.filter((_, index) => gains[index] >= least).map(({load}) => load);
  }

  /** Keeps the loads of one node, and the others that are worth most. */
  trim(most: number): void {
    if (this.columns.length <= most) return;
    const gains = this.columns.map((column) => (column.load.length === 1 ? Infinity : this.gainOf(column)));
    const least = Float64Array.from(gains).sort()[gains.length - most];
    this.keepOnly((_load, _crew, index) => gains[index] >= least);
  }

  /**
   * A load is used in the amount exp((its prices − its operators) ÷ temperature). This adjusts each price in turn until
   * its node is covered once. Returns the arithmetic that it took.
   */
  settle(temperature: number, sweeps: number): number {
    const {prices, columns} = this;
    const amounts = Float64Array.from(columns, (column) =>
      Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, this.gainOf(column) / temperature)))
    );
    const starts = new Int32Array(prices.length + 1);
    for (const {load} of columns) for (const node of load) starts[node + 1]++;
    for (const node of range(prices.length)) starts[node + 1] += starts[node];
    const holding = new Int32Array(starts[prices.length]);
    const filled = starts.slice();
    for (let index = 0; index < columns.length; index++)
      for (const node of columns[index].load) holding[filled[node]++] = index;

    for (let sweep = 0; sweep < sweeps; sweep++)
      for (let node = 0; node < prices.length; node++) {
        const end = starts[node + 1];
        let cover = 0;
        for (let at = starts[node]; at < end; at++) cover += amounts[holding[at]];
        if (cover === 0) continue;
        const exact = -Math.log(cover);
        const change = Math.max(-prices[node] / temperature, Math.abs(exact) < 0.5 ? exact * OVER_RELAXATION : exact);
        const factor = Math.exp(change);
        prices[node] += change * temperature;
        for (let at = starts[node]; at < end; at++) amounts[holding[at]] *= factor;
      }
    return holding.length * (sweeps + 10);
  }

  private gainOf({load, crew}: Column): number {
    let gain = -crew;
    for (let turn = 0; turn < load.length; turn++) gain += this.prices[load[turn]];
    return gain;
  }
}
