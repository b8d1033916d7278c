// From the page's settings to the line's options. A setting counts only where the table gives it a meaning.
import * as v from "valibot";
import {LIMITS} from "../../../../lib/common/limits.js";
import {largest} from "../../../../lib/common/numbers.js";
import {readShare} from "../../../../lib/io/tasks/target.js";
import {machinesOf} from "../../../../lib/line/machines.js";
import {type Line, type LineOptions, modelCount} from "../../../../lib/line/model.js";
import type {Settings} from "../settings.js";

const USUAL_CREW = 3;
const mixSchema = v.pipe(v.string(), v.parseJson(), v.record(v.string(), v.number()));

export function hasMachines({tasks}: Line): boolean {
  return machinesOf(tasks).length > 0;
}

/** Whether the table says which station does each task today. */
export function hasStations({tasks}: Line): boolean {
  return tasks.some(({station}) => station);
}

/** Whether the table has the columns of a sewing bulletin. */
export function isBulletin(line: Line): boolean {
  return hasMachines(line) || line.tasks.some(({operators}) => operators !== undefined);
}

export function lacksPrecedence({tasks}: Line): boolean {
  return tasks.length > 1 && tasks.every(({predecessors}) => predecessors.length === 0);
}

/** Until the user says, a bulletin without precedence keeps its order, since that balance can always be worked. */
export function keepsOrder(line: Line, {order}: Settings): boolean {
  return order === "" ? lacksPrecedence(line) && isBulletin(line) : order === "keep";
}

/** The most operators a station when the user has not said: several if the target or today's line counts them. */
export function usualOperators({tasks}: Line, {target, shape}: Settings): number {
  const today = Math.ceil(largest(tasks.map(({operators = 1}) => operators)));
  if (target === "stations" || shape === "u" || (target !== "operators" && today <= 1)) return 1;
  return Math.min(LIMITS.stationOperators, Math.max(USUAL_CREW, today));
}

/** Each model's demand. One that the user has not given is 1. */
export function mixOf({models = []}: Line, {mix}: Settings): Record<string, number> {
  const read = v.safeParse(mixSchema, mix);
  const given = new Map(Object.entries(read.success ? read.output : {}));
  return Object.fromEntries(models.map((model) => [model, given.get(model) ?? 1]));
}

/** Whether every model still has the demand that it starts with. */
export function isStartingMix(mix: Readonly<Record<string, number>>): boolean {
  return Object.values(mix).every((demand) => demand === 1);
}

/** Throws an `InputError` for a cap on overload that cannot be read. */
export function lineOptionsFrom(line: Line, settings: Settings): LineOptions {
  const {target, maxMachines, shape, models} = settings;
  const maxOperators =
    settings.maxOperators === "needed" ? "needed" : Number(settings.maxOperators) || usualOperators(line, settings);
  const isMixed = models === "mix" && modelCount(line) > 1;
  const cap = settings.maxOverload.replace("%", "").trim();
  return {
    ...((maxOperators !== 1 || target === "operators") && {maxOperators}),
    ...(maxMachines !== "" && hasMachines(line) && {maxMachines: Number(maxMachines)}),
    ...(keepsOrder(line, settings) && {keepOrder: true}),
    ...(isMixed && {mix: mixOf(line, settings)}),
    ...(isMixed && cap !== "" && {maxOverload: readShare(`${cap}%`, "The overload")}),
    ...(shape === "u" && {shape})
  };
}
