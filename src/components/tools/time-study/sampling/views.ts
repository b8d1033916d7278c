// What a tally says: each activity's share of the time, whether there are enough observations, and standard times.
import {html} from "htl";
import {count, percent, short} from "../../../../lib/common/format.js";
import type {OutputRows} from "../../../../lib/io/write/write-table.js";
import {tallyRows} from "../../../../lib/io/write/write-tally.js";
import type {ActivityResult} from "../../../../lib/study/sampling/analyse-tally.js";
import {titled} from "../../../charts/before-after.js";
import {axisLabel} from "../../../charts/plot.js";
import {CONTROL_KEY} from "../../../charts/study/control-chart.js";
import {pChartPicture} from "../../../charts/study/p-chart.js";
import {timeFormat} from "../../../charts/study/time-format.js";
import {notice} from "../../../ui/notice.js";
import {numberColumn, table, textColumn} from "../../../ui/table.js";
import {settingsSheet} from "../../shell/own-workbook.js";
import {exportable} from "../../shell/report/chart-export.js";
import {sheetWriters, takeAway} from "../../shell/report/take-away.js";
import {timeText} from "../advice.js";
import {SETTINGS} from "../settings.js";
import type {TallyScene} from "./tally-table.js";

const WIDEST_CHART = 720;
const TIMES = [
  ["observedTime", "Observed"],
  ["normalTime", "Normal"],
  ["standardTime", "Standard"]
] as const;

export function tallyView(scene: TallyScene, width: number): Node {
  const {title, result} = scene;
  const chart = dayChart(scene, Math.min(width, WIDEST_CHART));
  const hint =
    "For standard times, give the working time that the observations were spread over, and the units made in it.";
  return html.fragment`<p class="answer">${tallyAnswer(scene)}</p>${activityTable(scene)}
    ${result.timePerUnit === null ? html`<p class="hint">${hint}</p>` : null}${notice(result.warnings, "warning")}
    ${chart && exportable(`${title} p-chart`, chart, {title, key: CONTROL_KEY})}
    <p>${takeAway(
      () => `${title} sampling`,
      sheetWriters(() => tallySheets(scene))
    )}</p>`;
}

export function tallyAnswer({result, values: {unit}}: TallyScene): Node {
  const {activities, observations, workingShare, moreObservations, timePerUnit} = result;
  const [largest] = activities.toSorted((a, b) => b.share - a.share);
  const [subject, share] = activities.some(({isIdle}) => isIdle)
    ? ["Work", workingShare]
    : [`The most frequent activity, ${largest.id},`, largest.share];
  return html.fragment`${subject} takes <strong>${percent(share, 1)}</strong> of the time, going by ${count(observations, "observation")}.
    ${timePerUnit === null ? null : html.fragment`One unit takes a standard time of <strong>${timeText(timePerUnit, {timePerUnit, unit})}</strong>.`}
    ${moreObservations > 0 ? `The accuracy asked for takes ${count(moreObservations, "more observation")}.` : "There are enough observations."}`;
}

/** Nothing for a tally of one day. */
export function dayChart({result: {chart}}: TallyScene, width: number): HTMLElement | undefined {
  return chart ? titled("p-chart of the days", pChartPicture(chart, {width, of: chart.of})) : undefined;
}

export function activityTable({result: {activities, timePerUnit}, values: {unit}}: TallyScene): HTMLElement {
  const time = timeFormat({mean: (timePerUnit ?? 0) / activities.length});
  const columns = [
    textColumn<ActivityResult>("Activity", ({id, isIdle}) => (isIdle && !/idle/i.test(id) ? `${id} (idle)` : id)),
    numberColumn<ActivityResult>("Seen", (activity) => short(activity.count)),
    numberColumn<ActivityResult>("Share", ({share}) => percent(share, 1)),
    numberColumn<ActivityResult>(
      "Interval",
      ({confidenceInterval: {lower, upper}}) => `${percent(lower, 1)} to ${percent(upper, 1)}`
    ),
    numberColumn<ActivityResult>("N′", ({requiredObservations}) =>
      requiredObservations === null ? "–" : short(requiredObservations, 1)
    ),
    ...(timePerUnit === null ? [] : TIMES).map(([key, title]) =>
      numberColumn<ActivityResult>(axisLabel(title, unit), (activity) => time(activity[key]))
    )
  ];
  return table(activities, columns, {label: "The activities and their shares"});
}

// The first sheet, which is also the CSV file, holds only the tally, so that it reads back as it was.
export function tallySheets({tally, result, values}: TallyScene): Record<string, OutputRows> {
  const timed = TIMES.map(([, title]) => axisLabel(`${title.toLowerCase()} time`, values.unit));
  return {
    Tally: tallyRows(tally),
    Results: [
      ["activity", "seen", "share", "lower", "upper", "observations needed", ...timed],
      ...result.activities.map((activity) => {
        const {id, share, confidenceInterval: interval, requiredObservations} = activity;
        const figures = [
          share,
          interval.lower,
          interval.upper,
          requiredObservations,
          ...TIMES.map(([key]) => activity[key])
        ];
        return [id, activity.count, ...figures.map((figure) => figure ?? "")];
      })
    ],
    ...settingsSheet(SETTINGS, values)
  };
}
