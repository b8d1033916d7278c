// Our value for each figure that the paper prints.
import {operatorsNeeded} from "../../capacity/operators.js";
import type {MeasuredBalance} from "../../line/indicators.js";
import {type Line, timeOf} from "../../line/model.js";
import type {Cause} from "../causes.js";
import type {Recomputation, Recomputations} from "../ledger.js";
import {type LedAnalysis, lineOperators} from "./analysis.js";
import type {Plant} from "./plant.js";

type Entries = Generator<[string, number | Recomputation]>;

export const MISPRINTED_YEAR: Cause = {
  cause: "Misprinted years",
  what:
    "Table 5 dates the January overtime a year early, and one sentence dates the start of production a year late. " +
    "The paper has the right years elsewhere, and no calculation uses them.",
  changesConclusion: false,
  slip: true
};

/** With the half digit that every figure is allowed, this makes one unit of a ratio's third decimal. */
const ROUNDED_UP = {within: 0.0005, reason: "the last printed digit is one off"};

export function* ledFigures(led: LedAnalysis): Recomputations {
  yield* plantFigures(led.plant);
  yield ["shift1_min", led.minutes];
  yield ["takt", led.takt.exact];
  yield ["work_content", led.today.workContent];
  yield ["initial_cycle", led.today.cycleTime];
  for (const {id, priority} of led.weights) yield [`pw_${id}`, priority];
  for (const {id, priority} of led.columnRanking) yield [`region_${id}`, priority];
  yield* balanceFigures("initial", led.line, led.today);
  yield* balanceFigures("rpw", led.line, led.rpw);
  yield* balanceFigures("moodie_young", led.line, led.given);
  yield* balanceFigures("kilbridge_wester", led.line, led.kilbridgeWester);
  yield ["goal", led.given.goal];
  yield* savingFigures(led);
}

function* plantFigures(plant: Plant): Entries {
  const yearOf = (session: number): number => Number(plant.sessions.at(session)?.date.slice(0, 4));
  yield ["shift2_min", plant.shiftMinutes[1]];
  for (const {operator, rating} of plant.ratings) yield [`rating_${operator}`, rating - 1];
  yield ["allowance", plant.allowance * 100];
  for (const {date, minutes} of plant.sessions) {
    yield [`overtime_min_${date}`, minutes];
    yield [`overtime_h_${date}`, minutes / 60];
  }
  for (const {month, hours} of plant.months) yield [`overtime_month_${month}`, hours];
  yield ["overtime_mean_h", plant.overtimeHours];
  yield ["overtime_mean_min", plant.overtimeHours * 60];
  yield ["overtime_pct", plant.overtimeShare * 100];
  yield [
    "overtime_year",
    {value: yearOf(-1), cause: MISPRINTED_YEAR.cause, note: "The table's title has the later year."}
  ];
  yield [
    "start_year",
    {value: yearOf(0), cause: MISPRINTED_YEAR.cause, note: "Section 2.1.3 and Table 5 have the earlier year."}
  ];
}

function* balanceFigures(prefix: string, line: Line, balance: MeasuredBalance): Entries {
  const {stations, cycleTime} = balance;
  const times = new Map(line.tasks.map((task) => [task.id, timeOf(task)]));
  for (const [index, {tasks, load}] of stations.entries()) {
    const need = operatorsNeeded(load, cycleTime);
    yield [`${prefix}_time_${index + 1}`, load];
    yield [`${prefix}_idle_${index + 1}`, cycleTime - load];
    yield [`${prefix}_ratio_${index + 1}`, {value: need.exact, tolerance: ROUNDED_UP}];
    yield [`${prefix}_operators_${index + 1}`, need.operators];
    let running = 0;
    for (const id of tasks) {
      running += times.get(id) ?? 0;
      yield [`${prefix}_cum_${id}`, running];
    }
  }
  yield [`${prefix}_stations`, stations.length];
  yield [`${prefix}_le`, balance.efficiency * 100];
  yield [`${prefix}_bd`, balance.balanceDelay * 100];
  yield [`${prefix}_si`, balance.smoothnessIndex];
  yield [`${prefix}_operators`, lineOperators(balance).operators];
}

function* savingFigures({costs: {saving, overtime}}: LedAnalysis): Entries {
  yield ["wage_before", saving.wagesBefore];
  yield ["wage_after", saving.wagesAfter];
  yield ["wage_saving", saving.wageSaving];
  for (const {day, hour, pay} of overtime.hours) yield [`overtime_cost_d${day}_h${hour}`, pay];
  yield ["overtime_cost_1", overtime.pay];
  yield ["overtime_cost_8", saving.overtimeSaving];
  yield ["total_saving", saving.total];
}
