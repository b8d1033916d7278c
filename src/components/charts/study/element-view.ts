// One element of a study, worked through: its charts, its formulas with its own numbers, and what they mean.
import {html} from "htl";
import {count, fixed, listed, percent, short} from "../../../lib/common/format.js";
import type {ElementResult, StudyResult} from "../../../lib/study/analyse.js";
import {FEWEST_TO_TEST, formatP, rejectsNormality, SIGNIFICANCE} from "../../../lib/study/normality.js";
import type {SubgroupChart} from "../../../lib/study/subgroups.js";
import {spreadOf, sumsOf} from "../../../lib/study/sufficiency.js";
import {sideBySide} from "../../ui/figure.js";
import {formulaOf, texText} from "../../ui/formula.js";
import {titled} from "../before-after.js";
import {controlChart, subgroupMeansChart} from "./control-chart.js";
import {normalPlot} from "./normal-plot.js";
import {timeFormat} from "./time-format.js";

export function elementCharts(element: ElementResult, {unit}: StudyResult, width: number): HTMLElement {
  const {subgroups} = element;
  return sideBySide(width, [
    ...(subgroups ? [(width: number) => titled("Subgroup means", subgroupMeansChart(subgroups, {width, unit}))] : []),
    (width) => titled("Control chart", controlChart(element, {width, unit})),
    (width) => titled("Normal plot", normalPlot(element, {width, unit}))
  ]);
}

/** The tests in a sentence each. */
export function elementFindings(element: ElementResult, study: StudyResult): Node {
  if (element.isMean) return html`<p>Only this element’s mean is given, so there are no readings to chart or test.</p>`;
  const {subgroups} = element;
  const findings = [
    ...(subgroups ? [{name: "Steady?", isBad: subgroups.outside.length > 0, text: steadiness(subgroups)}] : []),
    {name: "Uniform?", isBad: element.concerns.includes("outliers"), text: uniformity(element)},
    {name: "Enough?", isBad: element.moreReadings > 0, text: sufficiency(element, study)},
    {name: "Normal?", isBad: element.concerns.includes("not-normal"), text: normality(element)}
  ];
  return html`<dl class="findings">${findings.map(
    ({name, isBad, text}) => html`<div class=${isBad ? "is-bad" : null}><dt>${name}</dt><dd>${text}</dd></div>`
  )}</dl>`;
}

function steadiness({outside, dropped}: SubgroupChart): string {
  const named = (groups: readonly number[]): string =>
    `${groups.length === 1 ? "subgroup" : "subgroups"} ${listed(groups.map((group) => group + 1))}`;
  if (outside.length > 0)
    return `No. The mean lies outside the limits in ${named(outside)}. Look for what changed then.`;
  return dropped.length > 0
    ? `Yes, after dropping ${named(dropped)}.`
    : "Yes. Every subgroup’s mean lies within the limits.";
}

function uniformity({outliers, rounds, sd}: ElementResult): string {
  if (sd === null) return "One reading sets no limits.";
  if (outliers.length === 0) return "Yes. Every reading lies within the limits.";
  const stillOutside = rounds[rounds.length - 1].outside.length;
  if (stillOutside === 0) return `Yes, after dropping ${listed(outliers)} in ${count(rounds.length - 1, "round")}.`;
  return `No: the ${outliers.length === 1 ? "value" : "values"} ${listed(outliers)} ${outliers.length === 1 ? "lies" : "lie"} outside the limits. Look for a cause before dropping a reading.`;
}

function sufficiency(element: ElementResult, {conventions, unit = ""}: StudyResult): string {
  const {requiredReadings, moreReadings, confidenceInterval} = element;
  if (requiredReadings === null || !confidenceInterval) return "No. It takes two readings to tell how many are needed.";
  const time = timeFormat(element);
  const verdict = moreReadings > 0 ? `No. Take ${short(moreReadings)} more` : "Yes";
  const interval = `${time(confidenceInterval.lower)} and ${time(confidenceInterval.upper)}\u00a0${unit}`.trim();
  return `${verdict}: N′ is ${fixed(requiredReadings)} and N is ${element.count}. With ${short(100 * conventions.confidence, 2)}\u00a0% confidence, the true mean lies between ${interval}.`;
}

function normality({andersonDarling, lilliefors}: ElementResult): string {
  if (andersonDarling.notTestable === "constant") return "Not testable: all readings are equal.";
  if (andersonDarling.p === null || lilliefors.p === null)
    return `Not testable with fewer than ${FEWEST_TO_TEST} readings.`;
  const rejections = [andersonDarling, lilliefors].filter(rejectsNormality).length;
  const level = percent(SIGNIFICANCE, 0);
  const verdict = [
    `Yes, as far as two tests can tell at the ${level} level.`,
    `Doubtful: one of two tests rejects it at the ${level} level.`,
    `No: two tests reject it at the ${level} level.`
  ][rejections];
  const [a, d] = [andersonDarling, lilliefors].map(
    (test) => `${fixed(test.statistic ?? 0, 3)}, p${/^\d/.test(formatP(test)) ? " =" : ""} ${formatP(test)}`
  );
  return `${verdict} Anderson–Darling A² = ${a}. Lilliefors D = ${d}.`;
}

const tex = (strings: TemplateStringsArray, ...values: string[]): string => String.raw(strings, ...values.map(texText));

export function testsWorking(element: ElementResult, {conventions: {sigma, k, accuracy}}: StudyResult): Node {
  const {mean, sd, lowerLimit, upperLimit, requiredReadings} = element;
  if (sd === null || requiredReadings === null) return document.createTextNode("");
  const time = timeFormat(element);
  const sums = sumsOf(element.kept);
  const [n, sum, squares, spread] = [sums.count, sums.sum, sums.sumOfSquares, spreadOf(sums)].map((value) =>
    short(value, mean < 10 ? 6 : 4)
  );
  const {subgroups: groups} = element;
  const grouped = groups
    ? tex`${time(groups.grandMean)} \pm ${short(sigma)} \times \frac{${time(groups.standardError * Math.sqrt(groups.size))}}{\sqrt{${short(groups.size)}}} = ${time(groups.lowerLimit)} \text{ to } ${time(groups.upperLimit)} \qquad `
    : "";
  return formulaOf(
    grouped +
      tex`${time(mean)} \pm ${short(sigma)} \times ${time(sd)} = ${time(lowerLimit)} \text{ to } ${time(upperLimit)}` +
      tex`\qquad ${n} \times ${squares} - ${sum}^2 = ${spread}` +
      tex`\qquad N' = \left(\frac{${short(k / accuracy, 2)} \sqrt{${spread}}}{${sum}}\right)^2 = ${fixed(requiredReadings)}`
  );
}

export function standardTimeWorking(element: ElementResult, {conventions, unit}: StudyResult): Node {
  const {mean, rating, grades, ratings, allowance, contingency, normalTime, standardTime, frequency, timePerUnit} =
    element;
  const time = timeFormat(element);
  const shares = (sign: string): string =>
    [allowance, ...(contingency > 0 ? [contingency] : [])].map((share) => ` ${sign} ${texText(short(share))}`).join("");
  const allowed = conventions.allowanceBasis === "job" ? `\\times (1${shares("+")})` : `\\div (1${shares("-")})`;
  const adjustments = Object.values(grades ?? {}).map(
    (value) => ` ${value < 0 ? "-" : "+"} ${texText(short(Math.abs(value)))}`
  );
  const suffix = unit ? tex`\text{ ${unit}}` : "";
  const parts = [
    ...(grades ? [`\\text{rating} = 1${adjustments.join("")} = ${texText(short(rating))}`] : []),
    ...(ratings
      ? [
          tex`\text{rating} = \frac{\sum \text{reading} \times \text{its rating}}{\sum \text{reading}} = ${short(rating)}`
        ]
      : []),
    tex`W_n = ${time(mean)} \times ${short(rating)} = ${time(normalTime)}`,
    tex`W_b = ${time(normalTime)} ` + allowed + tex` = ${time(standardTime)}` + suffix,
    ...(frequency === 1
      ? []
      : [tex`\text{a unit: } ${time(standardTime)} \times ${short(frequency)} = ${time(timePerUnit)}` + suffix])
  ];
  return formulaOf(parts.join("\\qquad "));
}
