import {fixed, percent} from "../../lib/common/format.js";
import type {LoadedStation, MeasuredBalance} from "../../lib/line/indicators.js";
import type {Line} from "../../lib/line/model.js";
import {type Column, numberColumn, table, textColumn} from "../ui/table.js";
import {axisLabel} from "./plot.js";
import {taskChips} from "./task-marks.js";

/** Each station's tasks, load and idle time, with any further columns. */
export function stationTable(
  line: Line,
  {stations, cycleTime}: MeasuredBalance,
  more: readonly Column<LoadedStation>[] = []
): HTMLElement {
  const loads = (line.models ?? ["Load"]).map((name, model) =>
    numberColumn<LoadedStation>(axisLabel(name, line.unit), (station) => fixed(station.loads[model]))
  );
  const columns: Column<LoadedStation>[] = [
    textColumn("Station", ({place}, index) => `S${index + 1}${place === undefined ? "" : ` (place ${place})`}`),
    textColumn("Tasks", ({tasks}) => taskChips(line, tasks)),
    ...loads,
    numberColumn(axisLabel("Idle", line.unit), ({load}) => fixed(cycleTime - load)),
    ...more
  ];
  return table(stations, columns, {label: "Stations"});
}

/** Balances side by side. The rows that tie for fewest stations, then least smoothness index, are marked. */
export function comparisonTable<Row extends {readonly name: string | Node; readonly balance: MeasuredBalance}>(
  rows: readonly Row[],
  more: readonly Column<Row>[] = []
): HTMLElement {
  const [best] = rows
    .map((row) => row.balance)
    .sort((a, b) => a.stations.length - b.stations.length || a.smoothnessIndex - b.smoothnessIndex);
  const isBest = ({balance}: Row): boolean =>
    balance.stations.length === best.stations.length && balance.smoothnessIndex - best.smoothnessIndex < 1e-9;
  const columns: Column<Row>[] = [
    textColumn("Balance", (row) => row.name),
    numberColumn("Stations", ({balance}) => balance.stations.length),
    numberColumn("Efficiency", ({balance}) => percent(balance.efficiency)),
    numberColumn("Smoothness", ({balance}) => fixed(balance.smoothnessIndex, 3)),
    ...more
  ];
  return table(rows, columns, {
    label: "Balances compared",
    rowAttributes: (row) => ({class: isBest(row) ? "is-best" : null})
  });
}
