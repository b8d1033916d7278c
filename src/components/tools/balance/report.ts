// What is printed: a page for the manager, then a sheet for each station.
import {html} from "htl";
import {count, duration, fixed, listed} from "../../../lib/common/format.js";
import type {LoadedStation, MeasuredBalance} from "../../../lib/line/indicators.js";
import {type Task, timeOf} from "../../../lib/line/model.js";
import {beforeAfter} from "../../charts/before-after.js";
import {CONVENTION_CHOICES} from "../../charts/conventions.js";
import {axisLabel} from "../../charts/plot.js";
import {stationTable} from "../../charts/station-table.js";
import {taskChip, taskLooks} from "../../charts/task-marks.js";
import {notice} from "../../ui/notice.js";
import {stats} from "../../ui/stats.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";
import type {Candidate, Scene} from "./candidates.js";
import {comparison} from "./comparison.js";
import {BALANCE_NAMES} from "./settings.js";
import {badge, brokenRules, cycleText, headlineFigures, modelKey, sceneChart} from "./summary.js";

const WIDTH = 680;

export function report(title: string, scene: Scene, candidates: readonly Candidate[]): HTMLElement {
  const {line, target, shown, today, optimum, options} = scene;
  const {balance} = shown;
  const name = BALANCE_NAMES[shown.key];
  const goal =
    target.cycleTime === undefined
      ? `the shortest cycle with ${count(target.stations ?? target.operators, "station")}`
      : `the fewest stations for a cycle time of ${cycleText(target.cycleTime, line.unit)}`;
  const conventions = Object.entries(CONVENTION_CHOICES).map(([key, {label, options: words}]) => {
    const value = options[key as keyof typeof CONVENTION_CHOICES] ?? "";
    return `${label}: ${(words as Record<string, string>)[value]}.`;
  });
  const stationOf = new Map(balance.stations.flatMap(({tasks}, index) => tasks.map((id) => [id, index + 1])));
  const compared = (before: MeasuredBalance): {title: string; balance: MeasuredBalance}[] => [
    {title: BALANCE_NAMES.today, balance: before},
    {title: "Proposed", balance}
  ];
  return html`<article class="report">
    <h1>${title}: line balance</h1>
    <p>${count(line.tasks.length, "task")}, balanced for ${goal}. ${new Date().toLocaleDateString("en-GB", {dateStyle: "long"})}.</p>
    <p><b>${name}</b> ${badge(shown, scene)} ${optimum?.proof ?? ""}</p>
    ${brokenRules(shown)}${notice(balance.warnings ?? [], "warning")}${headlineFigures(scene)}
    ${
      today && shown.key !== "today"
        ? [beforeAfter(line, compared(today), {width: WIDTH}), modelKey(line)]
        : sceneChart(scene, WIDTH)
    }
    ${stationTable(line, balance)}
    <section class="alternatives"><h2>Alternatives</h2>${comparison(candidates, scene, shown.key)}<p class="hint">${conventions.join(" ")}</p></section>
    ${balance.stations.map((station, index) => stationSheet(title, scene, station, index + 1, stationOf))}
  </article>`;
}

function stationSheet(
  title: string,
  {line, target, shown}: Scene,
  station: LoadedStation,
  number: number,
  stationOf: ReadonlyMap<string, number>
): HTMLElement {
  const {cycleTime = shown.balance.cycleTime} = target;
  const tasks = station.tasks.flatMap((id) => taskLooks(line).get(id)?.task ?? []);
  const after = ({predecessors}: Task): string =>
    predecessors.map((id) => (stationOf.get(id) === number ? id : `${id} (S${stationOf.get(id)})`)).join(", ");
  const notes = ({zone, together = [], apart = []}: Task): string =>
    [
      zone && `zone ${zone}`,
      together.length > 0 && `with ${listed(together)}`,
      apart.length > 0 && `apart from ${listed(apart)}`
    ]
      .filter(Boolean)
      .join("; ");
  const columns = [
    numberColumn<Task>("Step", (_, index) => index + 1),
    textColumn<Task>("Task", ({id, name = ""}) => [taskChip(line, id), ` ${name}`]),
    ...(line.models ?? ["Time"]).map((model, at) =>
      numberColumn<Task>(axisLabel(model, line.unit), (task) => fixed(timeOf(task, at)))
    ),
    textColumn("After", after),
    ...(tasks.some(notes) ? [textColumn("Restrictions", notes)] : [])
  ];
  const violations = shown.violations?.filter((violation) => violation.station === number);
  return html`<section class="station-sheet">
    <p class="hint">${title}</p>
    <h2>Station ${number} of ${shown.balance.stations.length}${(station.place ?? number) === number ? "" : `, at place ${station.place}`}</h2>
    ${stats([
      {label: "Work", value: duration(station.load, line.unit)},
      {label: "Cycle time", value: cycleText(cycleTime, line.unit)},
      {
        label: station.load > cycleTime ? "Over" : "Idle",
        value: cycleText(Math.abs(cycleTime - station.load), line.unit)
      }
    ])}
    ${brokenRules({...shown, violations})}${table(tasks, columns, {label: `Tasks of station ${number}`})}
    <p class="signatures"><span>Operator</span><span>Checked by</span><span>Date</span></p>
  </section>`;
}
