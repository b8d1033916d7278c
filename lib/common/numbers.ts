export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** A sum whose error does not grow with the number of terms (Neumaier's compensation). */
export function preciseSum(values: Iterable<number>): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return total + lost;
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** Like `Math.max`, without its limit on the number of arguments. */
export function largest(values: Iterable<number>): number {
  let best = -Infinity;
  for (const value of values) if (value > best) best = value;
  return best;
}

export function smallest(values: Iterable<number>): number {
  let best = Infinity;
  for (const value of values) if (value < best) best = value;
  return best;
}

/** The whole numbers from 0 up to, and without, `length`. */
export function range(length: number): number[] {
  // `Array.from` takes several times as long, and the searches ask for many short ranges.
  const numbers: number[] = [];
  for (let index = 0; index + 1 <= length; index++) numbers.push(index);
  return numbers;
}

/** Drops binary floating-point noise: 38.270000000000003 becomes 38.27. */
export function denoise(value: number): number {
  // Most numbers have few decimals, and need no slow detour through text.
  const size = Math.abs(value);
  const nearest = Math.round(value * 1e6) / 1e6;
  return size < 1e7 && Math.abs(nearest - value) <= size * 1e-14 ? nearest + 0 : Number(value.toPrecision(13));
}

/** Like `denoise`, but a number that really has many digits, such as 100 ÷ 3, keeps them all. */
export function withoutNoise(value: number): number {
  const rounded = denoise(value);
  return Math.abs(rounded - value) <= Math.abs(value) * 2e-14 ? rounded : value;
}

/** Whether one positive number is greater than another by more than floating-point noise. */
export function exceeds(value: number, limit: number, noise = 1e-12): boolean {
  return value > limit * (1 + noise);
}

export function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** Rounds half away from zero, as people and spreadsheets do: 1.005 becomes 1.01. */
export function roundTo(value: number, decimals: number): number {
  return (Math.sign(value) * Math.round(denoise(Math.abs(value) * 10 ** decimals))) / 10 ** decimals + 0;
}

export function roundDown(value: number, decimals = 0): number {
  return Math.floor(denoise(value * 10 ** decimals)) / 10 ** decimals;
}

export function roundUp(value: number, decimals = 0): number {
  return Math.ceil(denoise(value * 10 ** decimals)) / 10 ** decimals;
}
