import {fixed} from "../../../lib/common/format.js";
import {barChart} from "../bar-chart.js";

/** One element's way from the stopwatch to its standard time, from seconds by label. */
export function standardTimeChart(title: string, seconds: Readonly<Record<string, number>>, width: number): Node {
  const bars = Object.entries(seconds).map(([label, value]) => ({label, value, text: `${fixed(value)} s`}));
  return barChart(bars, {width, title});
}
