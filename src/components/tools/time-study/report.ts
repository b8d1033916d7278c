// The printed time study.
import {html} from "htl";
import {count, listed, percent, short} from "../../../lib/common/format.js";
import {sum} from "../../../lib/common/numbers.js";
import type {ElementResult, StudyResult} from "../../../lib/study/analyse.js";
import {barChart} from "../../charts/bar-chart.js";
import {axisLabel} from "../../charts/plot.js";
import {elementLabel} from "../../charts/study/element-picker.js";
import {timeFormat} from "../../charts/study/time-format.js";
import {fitted} from "../../charts/task-marks.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";
import {allowanceSentence} from "../shell/fields.js";
import {REPORT_WIDTH, type Report} from "../shell/report/report.js";
import {answerSentence, concernText, hourlyText, spanText, timeText, whoAndWhen} from "./advice.js";
import {timeColumn} from "./overview.js";
import type {StudyValues} from "./settings.js";

const MOST_BARS = 10;

export function studyReport(study: StudyResult, values: StudyValues): Report {
  const {elements, timePerUnit, unit} = study;
  const observed = sum(elements.map(({mean, frequency}) => mean * frequency));
  const hourly = [observed, timePerUnit].flatMap((time) => hourlyText(time, study) ?? []);
  const struck = elements.flatMap((element) => (element.struck ?? []).map((strike) => ({element, ...strike})));
  const readings = sum(elements.map((element) => (element.isMean ? 0 : element.count)));
  return {
    kind: "Time study",
    question: `How long should one unit take? The job has ${count(elements.length, "element")}${readings > 0 ? `, with ${count(readings, "reading")}` : ""}. ${whoAndWhen(values)}`,
    answer: answerSentence(study),
    comparison: {
      titles: ["As observed", "With rating and allowances"],
      rows: [
        ["Time a unit", timeText(observed, study), timeText(timePerUnit, study)],
        ...(hourly.length === 2 ? [["Units an hour, for one operator", hourly[0], hourly[1]] as const] : [])
      ]
    },
    picture: longestElements(study),
    assumptions: assumptionsOf(study, struck.length),
    details: [
      {title: axisLabel("Elements", unit), content: elementTable(elements)},
      ...(readings > 0 ? [{title: axisLabel("Readings", unit), content: readingList(elements)}] : []),
      ...(struck.length > 0
        ? [
            {
              title: "Readings struck out",
              content: html`<ul>${struck.map(({element, cycle, reading, reason}) => html`<li>${elementLabel(element)}, reading ${cycle + 1}, ${short(reading, 6)}: ${reason || "no reason given"}.</li>`)}</ul>`
            }
          ]
        : [])
    ]
  };
}

function longestElements({elements, timePerUnit, unit}: StudyResult): Node {
  const longest = new Set(elements.toSorted((a, b) => b.timePerUnit - a.timePerUnit).slice(0, MOST_BARS));
  const time = timeFormat({mean: timePerUnit / elements.length});
  const bars = elements.flatMap((element, index) =>
    longest.has(element)
      ? {
          // The number keeps apart two names that are cut to the same text.
          label: `${index + 1}. ${fitted(element.name ?? element.id, 260)}`,
          value: element.timePerUnit,
          text: `${time(element.timePerUnit)} (${percent(element.timePerUnit / (timePerUnit || 1), 0)})`
        }
      : []
  );
  const which = longest.size < elements.length ? `, for the ${longest.size} longest elements` : "";
  return barChart(bars, {width: REPORT_WIDTH, title: axisLabel("Standard time a unit", unit) + which});
}

function assumptionsOf({elements, conventions}: StudyResult, struck: number): string[] {
  const {sigma, dropOutliers, accuracy, confidence, contingency, allowanceBasis} = conventions;
  const manual = elements.filter(({machinePaced}) => !machinePaced);
  const names = (chosen: readonly ElementResult[]): string =>
    listed(
      chosen.map(({id, name = id}) => name),
      5
    );
  const [paced, means] = [elements.filter(({machinePaced}) => machinePaced), elements.filter(({isMean}) => isMean)];
  return [
    manual.length > 0 &&
      `Manual work is rated at ${spanText(manual.map(({rating}) => rating))} and has an allowance of ${spanText(manual.map(({allowance}) => allowance))}${contingency > 0 ? `, plus ${spanText([contingency])} for contingencies` : ""}. ${allowanceSentence(allowanceBasis)}`,
    paced.length > 0 && `A machine sets the pace of ${names(paced)}, so no rating or allowance applies there.`,
    means.length < elements.length &&
      `Enough readings put a mean within ${spanText([accuracy])}, with ${short(100 * confidence, 2)}\u00a0% confidence. Readings beyond ${short(sigma)} σ are ${dropOutliers ? "dropped, and the rest tested again" : "flagged, but still count"}.`,
    means.length > 0 && `Only a mean was given for ${names(means)}, so it could not be tested.`,
    struck > 0 && `The observer struck out ${count(struck, "reading")}, listed below with the reasons.`
  ].filter((text) => text !== false);
}

function elementTable(elements: readonly ElementResult[]): HTMLElement {
  const columns = [
    textColumn<ElementResult>("Element", elementLabel),
    numberColumn<ElementResult>("N", (element) => (element.isMean ? "–" : element.count)),
    timeColumn("Observed", "mean"),
    numberColumn<ElementResult>("Rating", ({rating}) => percent(rating, 0)),
    timeColumn("Normal", "normalTime"),
    numberColumn<ElementResult>("Allowance", ({allowance, contingency}) => percent(allowance + contingency, 1)),
    timeColumn("Standard", "standardTime"),
    numberColumn<ElementResult>("Times", ({frequency}) => short(frequency, 3)),
    timeColumn("A unit", "timePerUnit"),
    textColumn<ElementResult>("Attention", (element) =>
      element.concerns.map((concern) => concernText(concern, element)).join(", ")
    )
  ];
  return table(elements, columns, {label: "The elements and their times"});
}

function readingList(elements: readonly ElementResult[]): Node {
  const cells = ({readings, ratings, struck = [], rounds}: ElementResult): (Node | string)[] =>
    readings.flatMap((reading, cycle) => {
      const strike = struck.find((other) => other.cycle === cycle);
      const rating = ratings?.[cycle] ? ` (${percent(ratings[cycle], 0)})` : "";
      const text = reading === null ? "–" : short(reading, 6) + rating;
      const isOutside = rounds.some(({outside}) => outside.includes(cycle));
      return [strike ? html`<s>${short(strike.reading, 6)}</s>` : isOutside ? html`<b>${text}</b>` : text, "\u2003"];
    });
  const timed = elements.filter(({isMean}) => !isMean);
  const columns = [
    textColumn<ElementResult>("Element", elementLabel),
    textColumn("In the order taken. Bold is outside the limits, and a dash was missed", cells)
  ];
  return table(timed, columns, {label: "Readings"});
}
