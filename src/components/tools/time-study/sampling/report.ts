// The printed work-sampling study.
import {html} from "htl";
import {count, duration, listed, percent, short} from "../../../../lib/common/format.js";
import {barChart} from "../../../charts/bar-chart.js";
import {allowanceSentence} from "../../shell/fields.js";
import {REPORT_WIDTH, type Report} from "../../shell/report/report.js";
import {spanText, whoAndWhen} from "../advice.js";
import type {TallyScene} from "./tally-table.js";
import {activityTable, dayChart, tallyAnswer} from "./views.js";

const MOST_BARS = 10;

export function tallyReport(scene: TallyScene): Report {
  const {result, values} = scene;
  const bars = result.activities
    .toSorted((a, b) => b.share - a.share)
    .slice(0, MOST_BARS)
    .map(({id, share, isIdle}) => ({label: id, value: share, text: percent(share, 1), isMuted: isIdle}));
  const chart = dayChart(scene, REPORT_WIDTH);
  return {
    kind: "Work sampling",
    question: `How is the working time spent${result.timePerUnit === null ? "" : ", and how long should one unit take"}? ${whoAndWhen(values)}`,
    answer: tallyAnswer(scene),
    picture: barChart(bars, {width: REPORT_WIDTH, title: "Share of the time"}),
    assumptions: [...assumptionsOf(scene), ...result.warnings],
    details: [
      {title: "Activities", content: activityTable(scene)},
      ...(chart ? [{title: "Day by day", content: html`<div class="report-picture">${chart}</div>`}] : [])
    ]
  };
}

function assumptionsOf({result: {activities, conventions, timePerUnit}, values}: TallyScene): string[] {
  const {accuracy, accuracyBasis, confidence, allowance, allowanceBasis} = conventions;
  const idle = activities.filter(({isIdle}) => isIdle).map(({id}) => id);
  const ratings = activities.flatMap(({isIdle, rating}) => (isIdle ? [] : rating));
  const margin =
    accuracyBasis === "absolute" ? count(100 * accuracy, "percentage point") : `${spanText([accuracy])} of itself`;
  return [
    "The observations were made at random moments, and each found exactly one activity.",
    idle.length > 0 && `Counted as idle: ${listed(idle)}.`,
    `Enough observations put each share within ${margin}, with ${short(100 * confidence, 2)}\u00a0% confidence.`,
    timePerUnit !== null &&
      ratings.length > 0 &&
      `${count(values.units, "unit was", "units were")} made in ${duration(values.totalTime, values.unit)}. The work is rated at ${spanText(ratings)} and has an allowance of ${spanText([allowance])}. ${allowanceSentence(allowanceBasis)}`
  ].filter((text) => text !== false);
}
