import {fixed} from "../../../lib/common/format.js";

/** Writes an element's times with the decimals that suit its size: 590.4, 12.05, 0.074. `null` is a dash. */
export function timeFormat({mean}: {readonly mean: number}): (time: number | null) => string {
  const decimals =
    mean >= 100 ? 1 : mean >= 1 || mean === 0 ? 2 : Math.min(8, 1 - Math.floor(Math.log10(mean)) + Number(mean >= 0.1));
  return (time) => (time === null ? "–" : fixed(time, decimals));
}
