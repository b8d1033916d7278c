// A plan as sheets to download: the results first, then the tables and settings that gave them.
import {plantSheets} from "../../../lib/io/write/write-plant.js";
import type {OutputRows} from "../../../lib/io/write/write-table.js";
import {settingsSheet} from "../shell/own-workbook.js";
import type {PlanScene} from "./scene.js";
import {SETTINGS} from "./settings.js";

export function planSheets({plant, plan, values, hasDemand}: PlanScene): Record<string, OutputRows> {
  const {unit, demand, currency} = values;
  const {available, takt, capacity, operators, overtime} = plan;
  const stages = capacity.stages.map((stage) => ({
    stage: stage.id,
    "can make": stage.throughput,
    "left waiting": stage.backlog,
    machines: stage.machines.length,
    "machines needed": stage.machinesNeeded ?? "",
    "must make": stage.demand ?? "",
    load: stage.load ?? "",
    "machines to add": stage.machinesToAdd ?? "",
    OEE: stage.oee
  }));
  const machines = capacity.stages.flatMap(({id, machines}) =>
    machines.map((machine) => ({
      stage: id,
      machine: machine.id,
      [`run a piece (${unit})`]: machine.runTime,
      [`manual (${unit})`]: machine.manual,
      [`observed (${unit})`]: machine.observed,
      [`standard (${unit})`]: machine.standard,
      "can make": machine.throughput,
      share: machine.share,
      availability: machine.availability,
      performance: machine.performance,
      yield: machine.yield
    }))
  );
  const figures = {
    demand,
    [`available time (${unit})`]: available,
    [`takt (${unit})`]: takt,
    "can make": capacity.throughput,
    "fewest operators": operators.operators,
    "overtime hours": overtime.hours,
    "overtime crew": overtime.crew,
    "overtime cost, spread": overtime.costSpread,
    "overtime cost, packed": overtime.costPacked,
    currency,
    "orders still unmade": overtime.shortfall
  };
  return {
    Loads: rowsOf(stages),
    "Times for one order": rowsOf(machines),
    Plan: [["figure", "value"], ...Object.entries(figures)],
    ...plantSheets(plant, unit),
    ...settingsSheet(SETTINGS, hasDemand ? values : {...values, demand: Number.NaN})
  };
}

function rowsOf(records: readonly Readonly<Record<string, string | number>>[]): OutputRows {
  return [Object.keys(records[0]), ...records.map((record) => Object.values(record))];
}
