import {count, listed} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import type {ElementResult} from "../../../lib/study/analyse.js";
import type {SubgroupChart} from "../../../lib/study/subgroups.js";
import {INK} from "../plot.js";
import {type ChartedPoint, limitsChart, type StudyChartOptions} from "./limits-chart.js";
import {timeFormat} from "./time-format.js";

export const CONTROL_KEY = [
  {label: "within the limits", colour: INK.accent, mark: "dot"},
  {label: "outside", colour: INK.bad, mark: "cross"},
  {label: "control limit", colour: INK.limit, mark: "dashes"},
  {label: "mean", colour: INK.muted, mark: "line"}
] as const;

/** The readings in the order they were taken, between the control limits. */
export function controlChart(element: ElementResult, options: StudyChartOptions): SVGSVGElement {
  const {id, readings, rounds, mean, lowerLimit, upperLimit, outliers, struck = []} = element;
  const time = timeFormat(element);
  const outside = new Set(rounds.flatMap((round) => round.outside));
  const points = [
    ...readings.flatMap((value, cycle): ChartedPoint[] =>
      value === null
        ? []
        : [{position: cycle + 1, value, text: String(value), state: outside.has(cycle) ? "outside" : "inside"}]
    ),
    ...struck.map(
      ({cycle, reading}): ChartedPoint => ({
        position: cycle + 1,
        value: reading,
        text: `${reading} struck`,
        state: "struck"
      })
    )
  ];
  const between = lowerLimit === null ? "" : `, limits ${time(lowerLimit)} and ${time(upperLimit)}`;
  const description = `Control chart of element ${id}: ${count(element.count, "reading")}, mean ${time(mean)}${between}. ${found(outliers)}`;
  const limits = element.sd && lowerLimit !== null && upperLimit !== null ? [lowerLimit, upperLimit] : [];
  const length = largest([readings.length, ...points.map(({position}) => position)]);
  return limitsChart({description, noun: "Reading", length, points, mean, limits, time}, options);
}

/** The means of an element's subgroups, between the narrower limits that hold for a mean. */
export function subgroupMeansChart(subgroups: SubgroupChart, options: StudyChartOptions): SVGSVGElement {
  const {means, size, grandMean: mean, lowerLimit, upperLimit, standardError} = subgroups;
  const time = timeFormat({mean});
  const outside = [...subgroups.dropped, ...subgroups.outside];
  const points = means.flatMap((value, index): ChartedPoint[] =>
    value === null
      ? []
      : [{position: index + 1, value, text: time(value), state: outside.includes(index) ? "outside" : "inside"}]
  );
  const description = `Control chart of the means of ${count(points.length, "subgroup")} of ${size}: mean ${time(mean)}, limits ${time(lowerLimit)} and ${time(upperLimit)}. ${found(outside.map((index) => `subgroup ${index + 1}`))}`;
  const limits = standardError > 0 ? [lowerLimit, upperLimit] : [];
  return limitsChart({description, noun: "Subgroup", length: means.length, points, mean, limits, time}, options);
}

function found(outside: readonly (number | string)[]): string {
  return outside.length === 0 ? "None lies outside." : `Outside: ${listed(outside)}.`;
}
