// From the mix and the order that the user set, to the sequence in which models arrive.
import {refuse} from "../../../lib/common/errors.js";
import {listed} from "../../../lib/common/format.js";
import {sum} from "../../../lib/common/numbers.js";
import {quoted} from "../../../lib/io/reading.js";
import {deviationOf, inBatches, LONGEST_SEQUENCE, mixOf} from "../../../lib/sequencing/demand.js";
import {type SequenceResult, sequenceModels} from "../../../lib/sequencing/sequence.js";
import {wholeUnits} from "../../../lib/simulation/arrivals.js";
import type {Settings} from "./settings.js";

export interface ModelOrder {
  /** The line's models, or without a line those of the mix. */
  readonly models: readonly string[];
  /** The order of the mix, which batches and ties follow. */
  readonly mixOrder: readonly string[];
  /** The sequence that is set against batches. It is the most level one when the line itself runs in batches. */
  readonly result: SequenceResult;
  readonly isTyped: boolean;
  readonly batches: readonly string[];
  readonly arrivals: readonly string[];
  readonly notes: readonly string[];
}

type OrderSettings = Pick<Settings, "mix" | "order" | "sequence">;

/** What a blank mix stands for. */
export function usualMix(models?: readonly string[]): string {
  return models ? models.map((model) => `${model}=1`).join(", ") : "A=6, B=6, C=1";
}

/** Throws an `InputError` for a mix or a sequence that cannot be read. */
export function modelOrder(settings: OrderSettings, lineModels?: readonly string[]): ModelOrder {
  const {order} = settings;
  const typed = order === "typed" && settings.sequence.trim() ? readSequence(settings.sequence, lineModels) : undefined;
  const given = typed ? new Map(Object.entries(mixOf(typed))) : readMix(settings.mix.trim() || usualMix(lineModels));
  const mixOrder = [...given.keys()];
  const unknown = mixOrder.filter((model) => lineModels && !lineModels.includes(model));
  if (unknown.length > 0)
    refuse(
      "bad-mix",
      `The ${typed ? "sequence" : "mix"} names ${listed(unknown)}, but the line's models are ${listed(lineModels ?? [])}. Correct the name.`
    );

  const {units, notes} = typed ? {units: [...given.values()], notes: []} : unitsOf(given);
  const mix = new Map(mixOrder.map((model, index) => [model, units[index]]));
  const found = sequenceModels(mix, {method: order === "goal-chasing" ? order : "optimal", explain: true});
  const deviation =
    typed &&
    deviationOf(
      typed.map((model) => mixOrder.indexOf(model)),
      units
    );
  const result: SequenceResult =
    typed && deviation !== undefined
      ? {...found, sequence: typed, deviation, status: deviation > found.lowerBound ? "feasible" : "optimal"}
      : found;
  const batches = inBatches(units).map((model) => mixOrder[model]);
  const left = lineModels?.filter((model) => !given.has(model)) ?? [];
  if (!typed && left.length > 0) notes.push(`The mix leaves out ${listed(left)}, so the line makes none.`);
  if (!typed && !settings.mix.trim() && lineModels)
    notes.push("No mix is given, so the line makes as many of one model as of another.");
  if (!typed && order === "typed") notes.push("Until you type a sequence, the most level one is used.");
  const arrivals = order === "batches" ? batches : result.sequence;
  return {models: lineModels ?? mixOrder, mixOrder, result, isTyped: Boolean(typed), batches, arrivals, notes};
}

function readMix(text: string): Map<string, number> {
  const entries = [...text.matchAll(/\s*([^=]+?)\s*=\s*(\d+\.?\d*|\.\d+)\s*%?\s*(?:[,;]|$)/gy)];
  const rest = text.slice(sum(entries.map(([whole]) => whole.length))).trim();
  // In "A=1,200, B=800" the comma would leave "200, B" for a name.
  const stray = rest || entries.map(([, name]) => name).find((name) => /^\d+\s*[,;]/.test(name));
  if (stray)
    refuse(
      "bad-mix",
      `The mix cannot be read at ${quoted(stray)}. Give each model a plain number, as in A=6, B=6, C=1.`
    );
  const mix = new Map(entries.map(([, name, demand]) => [name, Number(demand)]));
  if (mix.size < entries.length) refuse("bad-mix", "The mix names a model twice. Give each model once.");
  return mix;
}

function readSequence(text: string, models: readonly string[] = []): string[] {
  const separator = /[,;]/.test(text) || models.includes(text.trim()) ? /[,;]/ : /\s+/;
  return text
    .split(separator)
    .map((name) => name.trim())
    .filter(Boolean);
}

/** Whole numbers count units. Shares, or more units than a sequence can hold, stand for their proportions. */
function unitsOf(mix: ReadonlyMap<string, number>): {units: number[]; notes: string[]} {
  const demands = [...mix.values()];
  const total = sum(demands);
  if (demands.every(Number.isInteger) && total <= LONGEST_SEQUENCE) return {units: demands, notes: []};
  if (total === Infinity) refuse("bad-mix", "The mix has a number too large to calculate with. Correct it.");
  const {units, isRounded} = wholeUnits(demands.map((demand) => demand / total));
  const counts = listed([...mix.keys()].map((model, index) => `${model} ${units[index]}`));
  return {units, notes: [`The mix is ${isRounded ? "rounded to" : "taken as"} ${counts}, over and over.`]};
}
