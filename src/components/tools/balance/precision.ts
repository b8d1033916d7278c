// One precision for each quantity, chosen once for a question and used in every sentence, chart and table.
import {fixed, percent} from "../../../lib/common/format.js";
import {denoise, largest} from "../../../lib/common/numbers.js";
import {convertTime, unitNamed} from "../../../lib/io/tables/time.js";
import {allowsSeveralOperators, type Line, longestTime} from "../../../lib/line/model.js";

export interface Precision {
  /** An hour in the line's unit. It is missing when the times have no unit. */
  readonly hour?: number;
  /** A time without its unit. */
  number(time: number): string;
  time(time: number): string;
  /** Units an hour at a cycle time, or "" when the times have no unit. */
  rate(cycleTime: number): string;
  share(ratio: number): string;
  /** A smoothness index, which is a root and so may need a decimal more than a time. */
  smoothness(index: number): string;
  /** One of the library's sentences, with its times rewritten, unless two that differ would then look equal. */
  sentence(text: string): string;
}

/** Times keep the decimals of the table and of a typed cycle. One that comes from a division shows three digits. */
export function precisionOf(line: Line, cycleTime?: number): Precision {
  const scale = cycleTime ?? largest(line.tasks.map(longestTime));
  const threeDigits = 2 - Math.floor(Math.log10(scale));
  const given = Math.min(threeDigits + 2, largest(line.tasks.flatMap(({time}) => [time].flat().map(decimalsOf))));
  const typed = decimalsOf(cycleTime ?? 0);
  const isDivided =
    allowsSeveralOperators(line) || line.mix !== undefined || line.tasks.some(({operators = 1}) => operators !== 1);
  const wanted = [
    0,
    given,
    typed <= threeDigits + 1 ? typed : threeDigits,
    isDivided ? Math.max(threeDigits, Math.min(given + 1, threeDigits + 1)) : 0
  ];
  const decimals = Math.min(12, largest(wanted));

  const unit = unitNamed(line.unit ?? "");
  const hour = unit && convertTime(1, "h", unit);
  const usualRate = (hour ?? 0) / scale;
  const rateDecimals = usualRate >= 1000 ? 0 : usualRate >= 10 ? 1 : usualRate >= 1 ? 2 : 3;
  const number = (time: number): string => fixed(time, decimals);
  return {
    hour,
    number,
    time: (time) => (line.unit ? `${number(time)}\u00a0${line.unit}` : number(time)),
    rate: (cycle) => (hour ? fixed(hour / cycle, rateDecimals) : ""),
    share: (ratio) => percent(ratio, 1),
    smoothness: (index) => fixed(index, decimals < threeDigits ? decimals + 1 : decimals),
    sentence: (text) => withTimes(text, line.unit, number)
  };
}

function decimalsOf(value: number): number {
  let decimals = 0;
  while (decimals < 12 && !Number.isInteger(denoise(value * 10 ** decimals))) decimals++;
  return decimals;
}

// The library joins a time to its unit with a no-break space, which tells it from a count or an id.
function withTimes(text: string, unit: string | undefined, number: Precision["number"]): string {
  if (!unit) return text;
  const pattern = /\d[\d,]*(?:\.\d+)?(?=\u00a0[^%])/g;
  const rewrite = (digits: string): string => number(Number(digits.replaceAll(",", "")));
  const times = [...new Set(text.match(pattern))];
  return new Set(times.map(rewrite)).size < times.length ? text : text.replace(pattern, rewrite);
}
