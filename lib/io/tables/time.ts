// Times with units: 20 s, 1,5 menit, 1:30, 1 min 30 s.
import {denoise, sum} from "../../common/numbers.js";
import {type Numeral, parseNumeral} from "./numerals.js";
import {fold, plainWords} from "./words.js";

const UNITS = {
  ms: {seconds: 0.001, names: "ms msec millisecond milliseconds"},
  TMU: {seconds: 0.036, names: "tmu"},
  cmin: {seconds: 0.6, names: "cmin centiminute centiminutes"},
  s: {
    seconds: 1,
    names: 's " ″ sec secs second seconds detik dtk det sn saniye seg segundo segundos seconde secondes sek 초 秒'
  },
  min: {seconds: 60, names: "min ' ′ m mins minute minutes menit mnt dk dak dakika minuto minutos 분 分 分钟"},
  h: {seconds: 3600, names: "h hr hrs hour hours jam saat hora horas heure heures 小时"}
} as const;

export type TimeUnit = keyof typeof UNITS;
export const TIME_UNITS = Object.keys(UNITS) as TimeUnit[];

const unitByName = new Map(
  TIME_UNITS.flatMap((unit) => UNITS[unit].names.split(" ").map((name) => [fold(name), unit]))
);

/** The unit that a word such as "sec", "menit" or "dk." names. */
export function unitNamed(word: string): TimeUnit | undefined {
  return unitByName.get(fold(word.trim()).replace(/\.$/, ""));
}

export function convertTime(value: number, from: TimeUnit, to: TimeUnit): number {
  return from === to ? value : denoise((value * UNITS[from].seconds) / UNITS[to].seconds);
}

/** The unit that a heading states: "Time (s)", "waktu_detik", "Time in minutes", or SAM, which is in minutes. */
export function headingUnit(heading: string): TimeUnit | undefined {
  if (/(1\/100|0[.,]01) ?min/i.test(heading)) return "cmin";
  const bracketed = [...heading.slice(0, 200).matchAll(/(?<!\p{L}(?=\(s\)\p{L}))[([]([^()[\]]*)[)\]]/gu)];
  const inBrackets = bracketed.flatMap(([, text]) => plainWords(text).split(" ").flatMap(longUnit(true)))[0];
  if (inBrackets || /^(time|sd)\s*:/i.test(heading)) return inBrackets;
  const words = plainWords(heading).split(" ");
  // "Min time" is a minimum, and "Time S" a model.
  const stated = words
    .slice(words[0] === "min" && words.length > 1 ? 1 : 0)
    .flatMap(longUnit(/(^|[ _/])s$/.test(heading)));
  return stated[0] ?? (words.includes("sam") || words.includes("smv") ? "min" : undefined);
}

function longUnit(allowLetter: boolean): (word: string) => TimeUnit | never[] {
  return (word) => ((allowLetter || !/^[a-z]$/.test(word)) && unitNamed(word)) || [];
}

export interface WrittenTime extends Numeral {
  readonly unit?: TimeUnit;
  /** For a time with colons, how many parts it has. Two parts are read as minutes and seconds. */
  readonly clockParts?: number;
}

export function parseTime(text: string): WrittenTime | undefined {
  const bare = parseNumeral(text);
  if (bare || text.length > 40) return bare;
  const clock = /^(?:(\d+):(?=[0-5]?\d:))?(\d+):([0-5]\d(?:[.,]\d+)?)(?: ?(?:min|s))?$/.exec(text);
  if (clock) {
    const [hours, minutes, seconds] = clock.slice(1).map((part = "0") => Number(part.replace(",", ".")));
    return {value: denoise(hours * 3600 + minutes * 60 + seconds), unit: "s", clockParts: clock[1] ? 3 : 2};
  }
  const pieces = [...text.matchAll(/([+−-]?[\d.,]*\d) ?([^\d\s.,]+\.?) ?/g)];
  if (pieces.length === 0 || pieces.map(([piece]) => piece).join("") !== text) return undefined;
  const parts = pieces.flatMap(([, number, word]) => {
    const [numeral, unit] = [parseNumeral(number), unitNamed(word)];
    return numeral && unit ? [{...numeral, unit}] : [];
  });
  if (parts.length < pieces.length) return undefined;
  if (parts.length === 1) return parts[0];
  if (parts.some(({value, isDoubtful}) => value < 0 || isDoubtful)) return undefined;
  return {value: denoise(sum(parts.map(({value, unit}) => convertTime(value, unit, "s")))), unit: "s"};
}
