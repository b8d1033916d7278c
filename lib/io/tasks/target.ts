import {taktTime} from "../../capacity/takt.js";
import {refuse, requirePositive} from "../../common/errors.js";
import {duration} from "../../common/format.js";
import {denoise} from "../../common/numbers.js";
import type {Target} from "../../line/model.js";
import {quoted} from "../reading.js";
import {parseNumeral} from "../tables/numerals.js";
import {convertTime, parseTime, unitNamed, type WrittenTime} from "../tables/time.js";
import {tidyCell} from "../tables/words.js";

/** A target as it was typed. Give `cycle`, `stations`, `operators`, or `demand` with `available`. */
export interface TargetText {
  /** Such as "55", "0.9 min" or "1:30". */
  readonly cycle?: string;
  readonly stations?: string;
  readonly operators?: string;
  /** Units wanted in the working time. */
  readonly demand?: string;
  /** The working time, such as "7.5 h". With a colon it is hours and minutes. */
  readonly available?: string;
}

/** Reads a target into the unit of the line's times. Throws an `InputError`. */
export function readTarget(text: TargetText, unit?: string): {target: Target; warnings: string[]} {
  const warnings: string[] = [];
  const lineUnit = unitNamed(unit ?? "");

  // A demand of 1,200 is surely whole; a time of 1,200 could be either.
  function whole(typed: string, what: string): number {
    const written = parse(typed, what, "a number");
    if (written.unit) refuse("bad-target", `${what} is ${quoted(typed)}. Give a number without a unit.`);
    if (!written.isDoubtful) return written.value;
    const value = Math.round(written.value * 1000);
    if (written.mark === ".") warnings.push(`${what} ${typed} was read as ${value}.`);
    return value;
  }

  function time(typed: string, what: string, isPeriod: boolean): number {
    const written = parse(typed, what, "a time, such as 55, 55 s, 7.5 h or 1:30");
    if (written.isDoubtful && written.mark === ",") {
      const spellings = `${written.value} or ${Math.round(written.value * 1000)}`;
      refuse("doubtful-number", `${what} ${typed} could be ${spellings}. Write it as one of these.`);
    }
    const isHours = isPeriod && written.clockParts === 2;
    if (isHours) warnings.push(`${what} ${typed} was read as hours and minutes.`);
    if (!written.unit) return written.value;
    if (lineUnit) return convertTime(written.value, isHours ? "min" : written.unit, lineUnit);
    if (isPeriod)
      refuse(
        "no-unit",
        `${what} is ${typed}, but the task times have no unit. Say which unit they are in, as in the heading “time (s)”.`
      );
    warnings.push(`The task times have no unit, so they were taken to be in ${written.unit}, like the cycle time.`);
    return written.value;
  }

  if (text.cycle !== undefined) return {target: {cycleTime: time(text.cycle, "The cycle time", false)}, warnings};
  if (text.stations !== undefined)
    return {target: {stations: whole(text.stations, "The number of stations")}, warnings};
  if (text.operators !== undefined)
    return {target: {operators: whole(text.operators, "The number of operators")}, warnings};
  if (text.demand === undefined || text.available === undefined)
    refuse("bad-target", "Give a cycle time, a number of stations, or both a demand and a working time.");
  const available = time(text.available, "The working time", true);
  if (lineUnit && !parseTime(tidyCell(text.available))?.unit)
    warnings.push(`The working time has no unit and was read as ${duration(available, unit)}.`);
  return {target: {cycleTime: taktTime(available, whole(text.demand, "The demand"))}, warnings};
}

/** A share as it was typed: "20%", "20 %" or "0.2". Throws an `InputError`. */
export function readShare(typed: string, what: string): number {
  const text = tidyCell(typed);
  const numeral = parseNumeral(text.replace(/ ?%$/, ""));
  if (!numeral || numeral.value < 0)
    refuse("bad-share", `${what} is ${text ? quoted(text) : "blank"}. Give a share such as 20% or 0.2.`);
  return text.endsWith("%") ? denoise(numeral.value / 100) : numeral.value;
}

function parse(typed: string, what: string, wanted: string): WrittenTime {
  const text = tidyCell(typed);
  const written =
    parseTime(text) ?? refuse("bad-target", `${what} is ${text ? quoted(text) : "blank"}. Give ${wanted}.`);
  requirePositive(written.value, what);
  return written;
}
