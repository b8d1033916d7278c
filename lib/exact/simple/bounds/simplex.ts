const TOLERANCE = 1e-7;
const NUDGE = 1e-6;

/**
 * The revised simplex method for covering each task once with the fewest loads, where a load may be used in part.
 * It starts with one load for each task alone, and is handed better loads one by one.
 */
export class Simplex {
  /** The dual price of each task. A load is an improvement if its prices add up to more than 1. */
  readonly prices: Float64Array;
  /** The loads in use, in all. */
  stations: number;
  private readonly inverse: Float64Array;
  private readonly amounts: Float64Array;
  private readonly rates: Float64Array;
  private readonly nonZero: Int32Array;

  constructor(size: number) {
    this.prices = new Float64Array(size).fill(1);
    this.stations = size;
    // Slightly unequal demands keep the method from circling among equal solutions.
    this.amounts = this.prices.map((_, row) => 1 - NUDGE * ((row * Math.SQRT2) % 1));
    this.rates = new Float64Array(size);
    this.nonZero = new Int32Array(size);
    this.inverse = new Float64Array(size * size);
    for (let row = 0; row < size; row++) this.inverse[row * size + row] = 1;
  }

  /** Brings a load into use. Returns the arithmetic that it took, or 0 if rounding errors make it impossible. */
  enter(load: readonly number[]): number {
    const {inverse, amounts, rates, prices, nonZero} = this;
    const size = amounts.length;
    let leaving = -1;
    for (let row = 0; row < size; row++) {
      let rate = 0;
      for (let turn = 0; turn < load.length; turn++) rate += inverse[row * size + load[turn]];
      rates[row] = rate;
      if (rate > TOLERANCE && (leaving < 0 || amounts[row] * rates[leaving] < amounts[leaving] * rate)) leaving = row;
    }
    if (leaving < 0) return 0;

    let gain = -1;
    for (const task of load) gain += prices[task];
    const pivot = leaving * size;
    const amount = amounts[leaving] / rates[leaving];
    let count = 0;
    for (let column = 0; column < size; column++) {
      if (Math.abs(inverse[pivot + column]) < TOLERANCE ** 2) continue;
      inverse[pivot + column] /= rates[leaving];
      prices[column] -= gain * inverse[pivot + column];
      nonZero[count++] = column;
    }
    let operations = size * (load.length + 2);
    for (let row = 0; row < size; row++) {
      const rate = rates[row];
      if (row === leaving || Math.abs(rate) < TOLERANCE ** 2) continue;
      for (let turn = 0; turn < count; turn++)
        inverse[row * size + nonZero[turn]] -= rate * inverse[pivot + nonZero[turn]];
      amounts[row] = Math.max(0, amounts[row] - rate * amount);
      operations += count;
    }
    amounts[leaving] = amount;
    this.stations -= gain * amount;
    return operations;
  }
}
