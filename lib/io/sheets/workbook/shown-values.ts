// A spreadsheet stores dates, durations and percentages as bare numbers. Only a cell's format tells them apart.
import {denoise} from "../../../common/numbers.js";
import {numberCell} from "../../tables/numerals.js";

/** `hours` is a format without seconds, which is what a typed 1:23 gets. */
export type FormatKind = "number" | "percent" | "date" | "duration" | "hours";

const DAY = 86_400_000;
const MOST_DAYS = 30;

/** By ECMA-376, part 1, 18.8.30. The dates from 27 on are those of East Asian locales. */
export function builtInKind(id: number): FormatKind {
  if (id === 9 || id === 10) return "percent";
  if (id === 18 || id === 20 || id === 32) return "hours";
  if ([19, 21, 33, 45, 46, 47].includes(id)) return "duration";
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : "number";
}

export function formatKind(code: string): FormatKind {
  const signs = code
    .split(";")[0]
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm|a\/p/gi, "")
    .toLowerCase();
  if (/[dy]/.test(signs)) return "date";
  if (signs.includes("s")) return "duration";
  if (signs.includes("h")) return "hours";
  if (signs.includes("m")) return signs.includes("[m") ? "duration" : "date";
  return signs.includes("%") ? "percent" : "number";
}

export function shownValue(value: number, kind: FormatKind, isFrom1904 = false): string {
  if (kind === "number") return numberCell(value);
  if (kind === "percent") return `${numberCell(denoise(value * 100))}%`;
  // A time of day may come with its date.
  if (kind !== "date" && value >= 0)
    return clockText((value < MOST_DAYS ? value : value % 1) * 86_400, kind === "hours");
  if (value >= 0 && value < 1) return clockText(value * 86_400, false);
  const dayZero = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return (value < 0 ? undefined : new Date(dayZero + value * DAY).toJSON()?.slice(0, 10)) ?? "#NUM!";
}

/** Seconds as h:mm:ss.sss, or as h:mm where the sheet shows that and no seconds are lost by it. */
export function clockText(seconds: number, isShownAsHours: boolean): string {
  const thousandths = Math.round(seconds * 1000);
  const twoDigits = (part: number): string => (part < 10 ? `0${part}` : String(part));
  const [minutes, rest] = [Math.floor(thousandths / 60_000), denoise((thousandths % 60_000) / 1000)];
  const hours = `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`;
  return isShownAsHours && rest === 0 ? hours : `${hours}:${twoDigits(rest)}`;
}
