import {fixed, percent, short} from "../../lib/common/format.js";
import type {LoadedStation, MeasuredBalance} from "../../lib/line/indicators.js";
import type {Line} from "../../lib/line/model.js";
import {type Column, numberColumn, table, textColumn} from "../ui/table.js";
import {axisLabel} from "./shape.js";
import {stationName, taskChips} from "./task-marks.js";

/** Each station's tasks, load and idle time. Operators, machines, a mix and a U's return leg show where there are any. */
export function stationTable(
  line: Line,
  {stations, cycleTime}: MeasuredBalance,
  more: readonly Column<LoadedStation>[] = []
): HTMLElement {
  const loads = (line.models ?? ["Load"]).map((name, model) =>
    numberColumn<LoadedStation>(axisLabel(name, line.unit), (station) => fixed(station.loads[model]))
  );
  const ifAny = (has: (station: LoadedStation) => boolean, column: Column<LoadedStation>): Column<LoadedStation>[] =>
    stations.some(has) ? [column] : [];
  const columns: Column<LoadedStation>[] = [
    textColumn(
      "Station",
      (station, index) => stationName(station, index) + (station.place === undefined ? "" : ` (place ${station.place})`)
    ),
    textColumn("Tasks", ({tasks, back}) =>
      taskChips(
        line,
        tasks.filter((id) => !back.includes(id))
      )
    ),
    ...ifAny(
      ({back}) => back.length > 0,
      textColumn("On the return leg", ({back}) => taskChips(line, back))
    ),
    ...ifAny(
      ({machines}) => machines.length > 0,
      textColumn("Machines", ({machines}) => machines.join(", "))
    ),
    ...ifAny(
      ({operators}) => operators !== 1,
      numberColumn("Operators", ({operators}) => short(operators))
    ),
    ...loads,
    ...ifAny(
      () => line.mix !== undefined,
      numberColumn(axisLabel("By the mix", line.unit), ({load}) => fixed(load))
    ),
    numberColumn(axisLabel("Idle", line.unit), ({load, operators}) => fixed(operators * cycleTime - load)),
    ...more
  ];
  return table(stations, columns, {label: "Stations"});
}

/** Balances side by side. The rows that tie for fewest operators, then least smoothness index, are marked. */
export function comparisonTable<Row extends {readonly name: string | Node; readonly balance: MeasuredBalance}>(
  rows: readonly Row[],
  more: readonly Column<Row>[] = []
): HTMLElement {
  const [best] = rows
    .map((row) => row.balance)
    .sort((a, b) => a.operators - b.operators || a.smoothnessIndex - b.smoothnessIndex);
  const isBest = ({balance}: Row): boolean =>
    balance.operators === best.operators && balance.smoothnessIndex - best.smoothnessIndex < 1e-9;
  const isShared = rows.some(({balance}) => balance.operators !== balance.stations.length);
  const columns: Column<Row>[] = [
    textColumn("Balance", (row) => row.name),
    numberColumn("Stations", ({balance}) => balance.stations.length),
    ...(isShared ? [numberColumn<Row>("Operators", ({balance}) => short(balance.operators))] : []),
    numberColumn("Efficiency", ({balance}) => percent(balance.efficiency)),
    numberColumn("Smoothness", ({balance}) => fixed(balance.smoothnessIndex, 3)),
    ...more
  ];
  return table(rows, columns, {
    label: "Balances compared",
    rowAttributes: (row) => ({class: isBest(row) ? "is-best" : null})
  });
}
