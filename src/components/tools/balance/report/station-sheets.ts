// A page to hang at each station.
import {html} from "htl";
import {listed, short} from "../../../../lib/common/format.js";
import {stationLabel, type Task, timeOf} from "../../../../lib/line/model.js";
import {axisLabel} from "../../../charts/plot.js";
import {taskLooks} from "../../../charts/task-marks.js";
import {stats} from "../../../ui/stats.js";
import {numberColumn, table, textColumn} from "../../../ui/table.js";
import {brokenRules} from "../answer/figures.js";
import type {Scene} from "../answer/scene.js";
import {slackOf} from "../details/tables.js";
import {shortName} from "../words.js";

export function stationSheets(title: string, scene: Scene): HTMLElement[] {
  const {line, shown, cycleTime, precision, moves = []} = scene;
  const {stations} = shown.balance;
  const placeOf = new Map(
    stations.flatMap((station, index) => station.tasks.map((id) => [id, shortName(station, index)]))
  );
  const cameFrom = new Map(moves.map(({task, from}) => [task, stationLabel({name: from}, 0)]));

  return stations.map((station, index) => {
    const tasks = station.tasks.flatMap((id) => taskLooks(line).get(id)?.task ?? []);
    const after = ({predecessors}: Task): string =>
      predecessors.map((id) => (station.tasks.includes(id) ? id : `${id} (${placeOf.get(id)})`)).join(", ");
    const notes = ({id, machine, zone, together = [], apart = []}: Task): string =>
      [
        machine,
        station.back.includes(id) && "on the return leg",
        cameFrom.has(id) && `new here, from ${cameFrom.get(id)}`,
        zone && `zone ${zone}`,
        together.length > 0 && `with ${listed(together)}`,
        apart.length > 0 && `apart from ${listed(apart)}`
      ]
        .filter(Boolean)
        .join("; ");
    const columns = [
      numberColumn<Task>("Step", (_, step) => step + 1),
      textColumn<Task>("Task", ({id, name = ""}) => [html`<b>${id}</b>`, ` ${name}`]),
      ...(line.models ?? ["Time"]).map((model, at) =>
        numberColumn<Task>(axisLabel(model, line.unit), (task) => precision.number(timeOf(task, at)))
      ),
      ...(tasks.some(after) ? [textColumn("After", after)] : []),
      ...(tasks.some(notes) ? [textColumn("Notes", notes)] : [])
    ];
    const violations = shown.violations?.filter((violation) => violation.station === index + 1);
    const label = stationLabel(station, index);
    return html`<div class="station-sheet">
      <p class="hint">${title}</p>
      <h2>${label}${station.place === undefined ? "" : `, at place ${station.place}`}</h2>
      ${stats([
        {label: "People", value: short(station.operators)},
        {label: "Work", value: precision.time(station.load)},
        {label: "Cycle time", value: precision.time(cycleTime)},
        {label: "Against the cycle", value: slackOf(station, scene)}
      ])}
      ${brokenRules({violations}, scene)}${table(tasks, columns, {label: `Tasks of ${label}`})}
      <p class="signatures"><span>Operator</span><span>Checked by</span><span>Date</span></p>
    </div>`;
  });
}
