import {duration, fixed, listed, percent, short} from "../../common/format.js";
import {largest, roundTo} from "../../common/numbers.js";
import type {ElementResult, StudyResult} from "../../study/analyse.js";
import {formatP} from "../../study/normality.js";
import type {ActivityResult, TallyResult} from "../../study/sampling/analyse-tally.js";
import {timed} from "../balance-text.js";
import {type Column, pairs, paragraph, table} from "../text-layout.js";

export function studyText(result: StudyResult, width: number): string[] {
  const {elements, conventions, unit} = result;
  const decimals = largest(elements.map(({mean}) => (mean < 1 ? 4 : mean < 10 ? 3 : 2)));
  const time = (value: number | null): string => (value === null ? "–" : fixed(value, decimals));
  const hasFrequencies = elements.some(({frequency}) => frequency !== 1);
  const element: Column<ElementResult> = ["Element", ({id}) => id, "text"];
  const tests: Column<ElementResult>[] = [
    element,
    ["N", ({count}) => count],
    [timed("Mean", result), ({mean}) => time(mean)],
    ["SD", ({sd}) => time(sd)],
    ["Lower", ({lowerLimit}) => time(lowerLimit)],
    ["Upper", ({upperLimit}) => time(upperLimit)],
    ["N′", ({requiredReadings}) => (requiredReadings === null ? "–" : fixed(requiredReadings, 1))],
    ["Anderson–Darling p", ({andersonDarling}) => formatP(andersonDarling)],
    ["Lilliefors p", ({lilliefors}) => formatP(lilliefors)]
  ];
  const times: (Column<ElementResult> | false)[] = [
    element,
    elements.some(({isMean}) => isMean) && [timed("Mean", result), ({mean}) => time(mean)],
    ["Rating", ({rating}) => fixed(rating)],
    [timed("Normal", result), ({normalTime}) => time(normalTime)],
    ["Allowance", ({allowance}) => percent(allowance, 1)],
    conventions.contingency > 0 && ["Contingency", ({contingency}) => percent(contingency, 1)],
    [timed("Standard", result), ({standardTime}) => time(standardTime)],
    hasFrequencies && ["Frequency", ({frequency}) => short(frequency)],
    hasFrequencies && [timed("A unit", result), ({timePerUnit}) => time(timePerUnit)],
    ["Name", ({name}) => name ?? "", "text"]
  ];
  const notes = elements
    .map((own) => [own.id, attention(own, conventions.dropOutliers)] as const)
    .filter(([, text]) => text);
  const summary =
    `The standard time of one unit is ${duration(roundTo(result.timePerUnit, decimals), unit)}. ` +
    `Limits at ${short(conventions.sigma)} σ; N′ for k = ${short(conventions.k, 3)} and an accuracy of ${percent(conventions.accuracy, 1)}; ` +
    `the allowance ${conventions.allowanceBasis === "job" ? "multiplies by 1 + a" : "divides by 1 − a"}.`;
  return [
    elements.every(({isMean}) => isMean) ? "" : table(elements, tests, width),
    ...elements.flatMap((own) => subgroupText(own, time, width)),
    table(elements, times, width),
    notes.length > 0 ? `Needs attention:\n${pairs(notes, width)}` : "",
    paragraph(summary, width)
  ];
}

function attention({outliers, moreReadings, concerns, struck = []}: ElementResult, wereDropped: boolean): string {
  const beyond = `${wereDropped ? "Dropped" : "Beyond the limits"}: ${listed(outliers.map((value) => short(value)))}.`;
  return [
    outliers.length > 0 && beyond,
    concerns.includes("uneven-subgroups") && "A subgroup's mean is beyond the limits.",
    struck.length > 0 &&
      `Struck out: ${listed(struck.map(({reading, reason}) => (reason ? `${short(reading)} (${reason})` : short(reading))))}.`,
    moreReadings > 0 && `Take ${short(moreReadings)} more ${moreReadings === 1 ? "reading" : "readings"}.`,
    concerns.includes("not-normal") && "The readings do not look normal."
  ]
    .filter(Boolean)
    .join(" ");
}

function subgroupText({id, subgroups}: ElementResult, time: (value: number | null) => string, width: number): string[] {
  if (!subgroups) return [];
  const {size, means, grandMean, lowerLimit, upperLimit, outside, dropped} = subgroups;
  const standing = (at: number): string =>
    dropped.includes(at) ? "dropped" : outside.includes(at) ? "beyond the limits" : "";
  const columns: Column<number>[] = [
    ["Subgroup", (at) => at + 1],
    ["Mean", (at) => time(means[at])],
    ["Standing", standing, "text"]
  ];
  const limits = `their means have the centre ${time(grandMean)} and the limits ${time(lowerLimit)} and ${time(upperLimit)}`;
  return [
    paragraph(`Element ${id} was timed in subgroups of ${size}; ${limits}.`, width),
    table([...means.keys()], columns, width)
  ];
}

export function tallyText(result: TallyResult, unit: string | undefined, width: number): string[] {
  const {activities, observations, moreObservations, workingShare, timePerUnit, conventions} = result;
  const time = (title: string, key: "normalTime" | "standardTime"): Column<ActivityResult> | false =>
    timePerUnit !== null && [
      unit ? `${title} (${unit})` : title,
      (own) => (own[key] === null ? "–" : fixed(own[key], 4))
    ];
  const columns: (Column<ActivityResult> | false)[] = [
    ["Activity", ({id, isIdle}) => (isIdle ? `${id} (idle)` : id), "text"],
    ["Seen", ({count}) => short(count)],
    ["Share", ({share}) => percent(share, 1)],
    ["From", ({confidenceInterval}) => percent(confidenceInterval.lower, 1)],
    ["To", ({confidenceInterval}) => percent(confidenceInterval.upper, 1)],
    ["N′", ({requiredObservations}) => (requiredObservations === null ? "–" : fixed(requiredObservations, 0))],
    time("Normal", "normalTime"),
    time("Standard", "standardTime")
  ];
  const precision = `k = ${short(conventions.k, 3)} and ${conventions.accuracyBasis === "absolute" ? "an absolute" : "a relative"} accuracy of ${percent(conventions.accuracy, 1)}`;
  const summary = [
    `${percent(workingShare, 1)} of ${short(observations)} observations found work going on.`,
    moreObservations > 0
      ? `Take ${short(moreObservations)} more for ${precision}.`
      : `That is enough for ${precision}.`,
    timePerUnit === null
      ? "For standard times, add --total-time and --units."
      : `The standard time of one unit is ${duration(timePerUnit, unit)}.`
  ];
  return [table(activities, columns, width), paragraph(summary.join(" "), width)];
}
