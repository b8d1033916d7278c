// A series of stopwatch readings as one text input, so that only an edited series enters the address.
import {short} from "../../../lib/common/format.js";
import type {Reading} from "../../../lib/study/model.js";
import type {TextField} from "../../ui/fields.js";

const MISSED = "x";
const FEWEST = 2;
const LONGEST = 100_000;

export function readingsOf(text: string): Reading[] {
  return text
    .trim()
    .split(/\s+/)
    .map((word) => (word === MISSED ? null : Number(word)));
}

export function textOf(readings: readonly Reading[]): string {
  return readings.map((reading) => reading ?? MISSED).join(" ");
}

/** `cycles` is how many boxes there are. It may exceed the readings, to leave room for the reader's own. */
export function readingsField(label: string, readings: readonly Reading[], cycles = readings.length): TextField {
  // A reading of 0 is an error, except in a series that the paper itself prints with one.
  const least = readings.includes(0) ? 0 : Number.MIN_VALUE;
  const objection = (text: string): string | undefined => {
    const given = readingsOf(text);
    const bad = given.findIndex((reading) => reading !== null && !(reading >= least && reading <= LONGEST));
    if (bad >= 0)
      return `Reading ${bad + 1} must be a time above 0 and at most ${short(LONGEST)}. Correct it, or leave it blank.`;
    if (given.length !== cycles) return `Give ${cycles} readings, with “${MISSED}” for a missed one.`;
    return given.filter((reading) => reading !== null).length < FEWEST
      ? `Keep at least ${FEWEST} readings.`
      : undefined;
  };
  return {label, initial: textOf(Array.from({length: cycles}, (_, cycle) => readings[cycle] ?? null)), objection};
}
