import {refuse} from "../common/errors.js";
import {mean, roundTo, sum, withoutNoise} from "../common/numbers.js";

export interface Grade {
  readonly code: string;
  readonly name: string;
  readonly adjustment: number;
}

const grades = (...rows: [code: string, name: string, adjustment: number][]): Grade[] =>
  rows.map(([code, name, adjustment]) => ({code, name, adjustment}));

/** The Westinghouse system (Lowry, Maynard and Stegemerten): what each grade adds to a rating of 1. */
export const WESTINGHOUSE = {
  skill: grades(
    ["A1", "Superskill", 0.15],
    ["A2", "Superskill", 0.13],
    ["B1", "Excellent", 0.11],
    ["B2", "Excellent", 0.08],
    ["C1", "Good", 0.06],
    ["C2", "Good", 0.03],
    ["D", "Average", 0],
    ["E1", "Fair", -0.05],
    ["E2", "Fair", -0.1],
    ["F1", "Poor", -0.16],
    ["F2", "Poor", -0.22]
  ),
  effort: grades(
    ["A1", "Excessive", 0.13],
    ["A2", "Excessive", 0.12],
    ["B1", "Excellent", 0.1],
    ["B2", "Excellent", 0.08],
    ["C1", "Good", 0.05],
    ["C2", "Good", 0.02],
    ["D", "Average", 0],
    ["E1", "Fair", -0.04],
    ["E2", "Fair", -0.08],
    ["F1", "Poor", -0.12],
    ["F2", "Poor", -0.17]
  ),
  conditions: grades(
    ["A", "Ideal", 0.06],
    ["B", "Excellent", 0.04],
    ["C", "Good", 0.02],
    ["D", "Average", 0],
    ["E", "Fair", -0.03],
    ["F", "Poor", -0.07]
  ),
  consistency: grades(
    ["A", "Perfect", 0.04],
    ["B", "Excellent", 0.03],
    ["C", "Good", 0.01],
    ["D", "Average", 0],
    ["E", "Fair", -0.02],
    ["F", "Poor", -0.04]
  )
} as const;

export type RatingFactor = keyof typeof WESTINGHOUSE;
export const RATING_FACTORS = Object.keys(WESTINGHOUSE) as RatingFactor[];

export function westinghouseGrade(factor: RatingFactor, code: string): Grade {
  const known = WESTINGHOUSE[factor];
  return (
    known.find((grade) => grade.code === code.toUpperCase()) ??
    refuse("unknown-grade", `"${code}" is no ${factor} grade. Use one of ${known.map((g) => g.code).join(", ")}.`)
  );
}

/** What each factor adds to a rating of 1, such as `{skill: 0.06, effort: -0.04}`. A factor left out is average. */
export type Grades = Readonly<Partial<Record<RatingFactor, number>>>;

export function ratingOfGrades(adjustments: Grades): number {
  return roundTo(1 + sum(RATING_FACTORS.map((factor) => adjustments[factor] ?? 0)), 6);
}

/**
 * 1 plus the adjustments of the four grades. A factor left out is average.
 *
 * @example
 * ```js
 * import {westinghouseRating} from "./rating.js";
 *
 * console.log(westinghouseRating({skill: "B2", effort: "C2", conditions: "E"}));
 * ```
 * ```text
 * 1.07
 * ```
 */
export function westinghouseRating(codes: Partial<Record<RatingFactor, string>>): number {
  const adjustments = RATING_FACTORS.map((factor) => [
    factor,
    westinghouseGrade(factor, codes[factor] ?? "D").adjustment
  ]);
  return ratingOfGrades(Object.fromEntries(adjustments));
}

/** The Westinghouse adjustments add up to between −0.5 and 0.38, and no observer rates a pace so low. */
export function isWestinghouseSum(value: number): boolean {
  return value >= -0.5 && value < 0.4;
}

/**
 * Where each reading has its own rating, the normal time is the mean of reading × rating. This is the one factor that
 * gives the same from the mean reading. A reading without a rating takes `usual`, or else the mean of the others.
 *
 * @example
 * ```js
 * import {ratingOfReadings} from "./rating.js";
 *
 * console.log((8.5 * ratingOfReadings([10, 7], [0.8, 1.2])).toFixed(2));
 * ```
 * ```text
 * 8.20
 * ```
 */
export function ratingOfReadings(
  readings: readonly (number | null)[],
  ratings: readonly (number | null)[],
  usual = mean(ratings.filter((rating) => rating !== null))
): number {
  const observed = sum(readings.map((reading) => reading ?? 0));
  const rated = sum(readings.map((reading, cycle) => (reading ?? 0) * (ratings[cycle] ?? usual)));
  return observed > 0 ? withoutNoise(rated / observed) : usual;
}
