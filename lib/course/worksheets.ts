import {refuse} from "../common/errors.js";
import {range} from "../common/numbers.js";
import {ASSIGNMENT_LIMITS} from "./assignments/assignment.js";
import {generateGivens, LARGEST_SEED, type Recipe} from "./generate/givens.js";
import type {Givens, Kind} from "./givens.js";
import type {AnyRecipe} from "./link.js";

export const MOST_SHEETS = 100;
const MOST_PROBLEMS = ASSIGNMENT_LIMITS.problems;

export interface SetProblem {
  /** For opening the same problem on screen. */
  readonly recipe: AnyRecipe;
  readonly givens: Givens;
}

export type Worksheet = readonly SetProblem[];

export interface WorksheetOrder extends Omit<Recipe, "kind"> {
  /** One problem of each goes on every sheet. */
  readonly kinds: readonly Kind[];
  readonly sheets: number;
}

/** Sheets of like difficulty on which no problem occurs twice. Problem numbers run on from `seed`. */
export function worksheets({kinds, sheets, ...first}: WorksheetOrder): Worksheet[] {
  if (kinds.length === 0) refuse("no-kinds", "The worksheets have no problems. Choose at least one kind.");
  if (kinds.length > MOST_PROBLEMS)
    refuse(
      "too-large",
      `${kinds.length} problems do not fit a sheet's two sides. Choose at most ${MOST_PROBLEMS} kinds.`
    );
  if (!(Number.isInteger(sheets) && sheets >= 1 && sheets <= MOST_SHEETS))
    refuse("bad-count", `The number of worksheets is ${sheets}. Give a whole number from 1 to ${MOST_SHEETS}.`);
  const byKind = kinds.map((kind) => {
    const distinct = new Map<string, SetProblem>();
    for (let {seed} = first; distinct.size < sheets; seed = (seed % LARGEST_SEED) + 1) {
      const recipe = {...first, kind, seed};
      const givens = generateGivens(recipe);
      const content = JSON.stringify(givens);
      if (!distinct.has(content)) distinct.set(content, {recipe, givens});
    }
    return [...distinct.values()];
  });
  return range(sheets).map((sheet) => byKind.map((problems) => problems[sheet]));
}
