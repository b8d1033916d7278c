// How numbers and lists read in messages, on pages and in the terminal.
import {roundTo} from "./numbers.js";

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, fewest: number, most: number): string {
  const rounded = roundTo(value, most);
  // A chart prints hundreds of small numbers a frame, and these need nothing that the slower Intl offers.
  if (rounded >= 0.001 && rounded < 1000 && most <= 9) return fewest === 0 ? String(rounded) : rounded.toFixed(most);
  const key = `${fewest} ${most}`;
  const numberFormat =
    formats.get(key) ?? new Intl.NumberFormat("en-US", {minimumFractionDigits: fewest, maximumFractionDigits: most});
  formats.set(key, numberFormat);
  return numberFormat.format(rounded).replace("-", "−");
}

/** Exactly `decimals` places: `fixed(1234.5)` is "1,234.50". */
export function fixed(value: number, decimals = 2): string {
  return format(value, decimals, decimals);
}

/** At most `decimals` places, without trailing zeros: `short(12.5)` is "12.5". */
export function short(value: number, decimals = 4): string {
  return format(value, 0, decimals);
}

/** A ratio as a percentage: `percent(0.9491)` is "94.91 %". */
export function percent(ratio: number, decimals = 2): string {
  return `${fixed(ratio * 100, decimals)}\u00a0%`;
}

/** A time with its unit, if it has one: `duration(12.5, "s")` is "12.5 s". */
export function duration(value: number, unit?: string): string {
  return unit ? `${short(value, 6)}\u00a0${unit}` : short(value, 6);
}

/** `count(1, "station")` is "1 station"; `count(6, "station")` is "6 stations". */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${short(amount)} ${amount === 1 ? singular : plural}`;
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** "A, B and C". Past `most` items, the rest are counted. */
export function listed(items: readonly (string | number)[], most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${short(items.length - most + 1)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
