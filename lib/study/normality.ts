// Two tests of whether readings could come from a normal distribution whose mean and deviation are unknown.
import {fixed} from "../common/format.js";
import {largest, mean, sum} from "../common/numbers.js";
import {logNormalCdf, normalCdf, normalQuantile} from "./distributions.js";
import {sampleDeviation} from "./uniformity.js";

export type NormalityTest =
  | {
      readonly statistic: number;
      readonly p: number;
      /** The true p is at least `p`. */
      readonly pIsLowerBound: boolean;
      readonly notTestable?: undefined;
    }
  | {readonly statistic: null; readonly p: null; readonly notTestable: "constant" | "too-few-readings"};

/** The approximations of both p-values start at this many readings. */
export const FEWEST_TO_TEST = 5;
export const SIGNIFICANCE = 0.05;
const LILLIEFORS_CAP = 0.2;

/**
 * Anderson–Darling, which weighs the tails. The statistic is A² unadjusted.
 * p comes from A²(1 + 0.75/N + 2.25/N²), by the formulas of D'Agostino and Stephens (1986).
 *
 * @example
 * ```js
 * import {andersonDarling, rejectsNormality} from "./normality.js";
 *
 * const [even, skewed] = [[8, 9, 10, 10, 11, 12], [9, 9, 10, 10, 10, 30]].map(andersonDarling);
 * console.log(rejectsNormality(even), rejectsNormality(skewed));
 * ```
 * ```text
 * false true
 * ```
 */
export function andersonDarling(values: readonly number[]): NormalityTest {
  return testScores(values, (scores, n) => {
    const terms = scores.map((z, rank) => (2 * rank + 1) * (logNormalCdf(z) + logNormalCdf(-scores[n - 1 - rank])));
    const statistic = -n - sum(terms) / n;
    return {statistic, p: andersonDarlingP(statistic * (1 + 0.75 / n + 2.25 / n ** 2)), pIsLowerBound: false};
  });
}

function andersonDarlingP(adjusted: number): number {
  // The last formula turns upwards beyond 153, where p is long since nil.
  const a = Math.min(adjusted, 150);
  if (a < 0.2) return 1 - Math.exp(-13.436 + 101.14 * a - 223.73 * a ** 2);
  if (a < 0.34) return 1 - Math.exp(-8.318 + 42.796 * a - 59.938 * a ** 2);
  if (a < 0.6) return Math.exp(0.9177 - 4.279 * a - 1.38 * a ** 2);
  return Math.exp(1.2937 - 5.709 * a + 0.0186 * a ** 2);
}

/**
 * Lilliefors: the Kolmogorov–Smirnov distance D, with p by Dallal and Wilkinson (1986).
 * Their formula holds for small p only, so anything larger is reported as "at least 0.2", as SPSS does.
 */
export function lilliefors(values: readonly number[]): NormalityTest {
  return testScores(values, (scores, n) => {
    const gaps = scores.map(normalCdf).flatMap((share, rank) => [(rank + 1) / n - share, share - rank / n]);
    const statistic = largest(gaps);
    const p = dallalWilkinson(statistic, n);
    return {statistic, p: Math.min(p, LILLIEFORS_CAP), pIsLowerBound: p >= LILLIEFORS_CAP};
  });
}

function dallalWilkinson(distance: number, count: number): number {
  // Larger samples are scaled to one of 100.
  const n = Math.min(count, 100);
  const d = distance * (count / n) ** 0.49 * Math.sqrt(n + 2.78019);
  return Math.exp(-7.01256 * d ** 2 + 2.99587 * d - 0.122119 + 0.974598 / Math.sqrt(n) + 1.67997 / n);
}

function testScores(
  values: readonly number[],
  test: (sorted: number[], count: number) => NormalityTest
): NormalityTest {
  if (values.length < FEWEST_TO_TEST) return {statistic: null, p: null, notTestable: "too-few-readings"};
  const [centre, sd] = [mean(values), sampleDeviation(values)];
  if (sd === 0) return {statistic: null, p: null, notTestable: "constant"};
  const scores = values.map((value) => (value - centre) / sd).sort((a, b) => a - b);
  return test(scores, scores.length);
}

export function rejectsNormality({p}: NormalityTest): boolean {
  return p !== null && p < SIGNIFICANCE;
}

/** A test's p as a report prints it: "0.151", "≥ 0.200", "< 0.001" or "not testable". */
export function formatP(test: NormalityTest): string {
  if (test.p === null) return "not testable";
  if (test.p < 0.001) return "< 0.001";
  return `${test.pIsLowerBound ? "≥ " : ""}${fixed(test.p, 3)}`;
}

/** The readings in rising order, each with the z expected at its rank (Blom). Normal readings lie on a line. */
export function normalScores(values: readonly number[]): {value: number; score: number}[] {
  return values
    .toSorted((a, b) => a - b)
    .map((value, rank) => ({value, score: normalQuantile((rank + 0.625) / (values.length + 0.25))}));
}
