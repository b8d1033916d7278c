// A problem as the end of an address. Every part is written out, so a link never relies on a default.
import * as v from "valibot";
import {refuse} from "../common/errors.js";
import {range} from "../common/numbers.js";
import {longestTime} from "../line/model.js";
import {GENERATOR_VERSION, generateGivens, type Recipe, versionOf} from "./generate/givens.js";
import {DIFFICULTIES, EXERCISE_RULES, type Givens, KINDS, type Kind} from "./givens.js";
import {LINE_KINDS, type OwnRecipe, ownGivens} from "./own-table.js";

export type AnyRecipe = Recipe | OwnRecipe;

const VERSIONS = range(GENERATOR_VERSION).map((before) => `${before + 1}`);
const NUMBER = v.pipe(v.string(), v.decimal(), v.transform(Number));
const RULE = v.optional(v.picklist(EXERCISE_RULES), "rpw");
const DRAWN = v.object({kind: v.picklist(KINDS), difficulty: v.picklist(DIFFICULTIES), seed: NUMBER, rule: RULE});
const OWN = v.object({
  kind: v.picklist(LINE_KINDS),
  rule: RULE,
  cycle: v.optional(NUMBER, "0"),
  unit: v.optional(v.string()),
  tasks: v.pipe(v.string(), v.parseJson(), v.array(v.tuple([v.string(), v.number(), v.array(v.string()), v.string()])))
});

export function usesRule(kind: Kind): boolean {
  return kind === "rule" || kind === "beat-the-rule" || kind === "whole-line";
}

export function givensOf(recipe: AnyRecipe): Givens {
  return "line" in recipe ? ownGivens(recipe) : generateGivens(recipe);
}

/** "?v=1&kind=…", with the oldest version that has the kind. A lecturer's table goes after the #, which browsers do not send to the server. */
export function linkTo(recipe: AnyRecipe): string {
  const query = (parts: Record<string, string>): string =>
    `?${new URLSearchParams({v: `${versionOf(recipe.kind)}`, kind: recipe.kind, ...parts})}`;
  const {kind, rule} = recipe;
  if (!("line" in recipe))
    return query({difficulty: recipe.difficulty, seed: `${recipe.seed}`, ...(usesRule(kind) && {rule})});
  const {tasks, unit} = recipe.line;
  const rows = tasks.map((task) => [task.id, longestTime(task), task.predecessors, task.name ?? ""]);
  const table = new URLSearchParams({...(unit && {unit}), tasks: JSON.stringify(rows)});
  return `${query(kind === "weights" ? {} : {rule, cycle: `${recipe.cycleTime}`})}#${table}`;
}

/** The recipe in an address, or `undefined` if it asks for no problem. Throws an `InputError` for a damaged link. */
export function recipeIn({search, hash}: {search: string; hash: string}): AnyRecipe | undefined {
  const parts = Object.fromEntries([...new URLSearchParams(search), ...new URLSearchParams(hash.slice(1))]);
  if (!("kind" in parts || "v" in parts)) return undefined;
  if (parts.v !== undefined && !VERSIONS.includes(parts.v))
    refuse(
      "unknown-version",
      `This link is for version ${parts.v} of the exercises, which this copy of Taktbook does not have. Open it in a newer copy.`
    );
  if ("seed" in parts || "difficulty" in parts) return parsed(DRAWN, parts);
  const {kind, rule, cycle, unit, tasks: rows} = parsed(OWN, parts);
  const tasks = rows.map(([id, time, predecessors, name]) => ({id, time, predecessors, ...(name && {name})}));
  return {kind, rule, cycleTime: cycle, line: {tasks, ...(unit && {unit})}};
}

function parsed<Schema extends v.GenericSchema>(schema: Schema, parts: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, parts);
  if (result.success) return result.output;
  return refuse(
    "bad-link",
    `The “${result.issues[0].path?.[0].key}” part of this link is missing or damaged. Check that the whole link was copied.`
  );
}
