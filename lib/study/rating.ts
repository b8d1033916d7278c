import {refuse} from "../common/errors.js";
import {roundTo, sum} from "../common/numbers.js";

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

/** 1 plus the four adjustments. A factor left out is average: `westinghouseRating({skill: "C2"})` is 1.03. */
export function westinghouseRating(codes: Partial<Record<RatingFactor, string>>): number {
  const adjustments = RATING_FACTORS.map((factor) => westinghouseGrade(factor, codes[factor] ?? "D").adjustment);
  return roundTo(1 + sum(adjustments), 2);
}
