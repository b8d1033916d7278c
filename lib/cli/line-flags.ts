// The flags that say how a line may be staffed and shaped.
import {LIMITS} from "../common/limits.js";
import {quoted} from "../io/reading.js";
import type {LineOptions} from "../line/model.js";
import {UsageError} from "./errors.js";
import type {FlagSpec, Flags} from "./flags.js";

const SHAPES = ["straight", "u"] as const;

export const MIX_FLAG: FlagSpec = {
  name: "mix",
  value: "A=60,B=30",
  help: "The demand for each model. A station's load, weighted by it, must fit."
};

export const LINE_FLAGS: readonly FlagSpec[] = [
  {
    name: "max-operators",
    value: "K",
    help: 'The most operators a station, or "needed" for just as many as its longest task needs. Default: 1, or 3 with --operators.'
  },
  {name: "max-machines", value: "N", help: "The most kinds of machine a station."},
  {name: "keep-order", help: "Each task follows the row above it."},
  MIX_FLAG,
  {
    name: "max-overload",
    value: "SHARE",
    help: "With a mix: how far one model may exceed a station's time, such as 20%."
  },
  {name: "shape", choices: SHAPES, help: "The shape of the line. Default: straight."}
];

export function lineOptions(flags: Flags): LineOptions {
  return {
    maxOperators: maxOperators(flags),
    maxMachines: flags.number("max-machines", "count"),
    keepOrder: flags.has("keep-order") || undefined,
    mix: mixOf(flags),
    maxOverload: maxOverload(flags),
    shape: flags.choice("shape", SHAPES)
  };
}

/** Each model's demand from `--mix`, which may be repeated. */
export function mixOf(flags: Flags): Record<string, number> | undefined {
  if (!flags.has("mix")) return undefined;
  const mix = new Map<string, number>();
  for (const part of flags.all("mix").join(",").split(/[,;]/)) {
    const [, name, demand] = /^\s*(.+?)\s*=\s*(\d+\.?\d*|\.\d+)\s*%?\s*$/.exec(part) ?? [];
    if (!name)
      throw new UsageError(
        `--mix has ${quoted(part)}. Give each model a number from 0, with a point for decimals, as in A=60,B=30.`
      );
    if (mix.has(name)) throw new UsageError(`--mix names ${quoted(name)} twice. Give each model once.`);
    mix.set(name, Number(demand));
  }
  return Object.fromEntries(mix);
}

function maxOperators(flags: Flags): LineOptions["maxOperators"] {
  const text = flags.text("max-operators");
  if (text === undefined) return undefined;
  if (text.toLowerCase() === "needed") return "needed";
  if (/^[1-9]\d*$/.test(text) && Number(text) <= LIMITS.stationOperators) return Number(text);
  throw new UsageError(
    `--max-operators is ${quoted(text)}. Give a whole number from 1 to ${LIMITS.stationOperators}, or needed.`
  );
}

function maxOverload(flags: Flags): number | undefined {
  const share = flags.number("max-overload", "from-zero");
  if (share === undefined) return undefined;
  if (!flags.has("mix")) throw new UsageError("--max-overload needs --mix.");
  // A bare 20 is far likelier to mean 20 % than twenty times the cycle.
  if (share > 1 && !flags.text("max-overload")?.includes("%"))
    throw new UsageError(`--max-overload is ${share}. Write it with a per cent sign, as in ${share}%.`);
  return share;
}
