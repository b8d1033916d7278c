import {taktTime} from "../../capacity/takt.js";
import type {RuleConventions} from "../../heuristics/options.js";
import type {IndicatorOptions} from "../../line/indicators.js";
import type {Line} from "../../line/model.js";
import type {LedData} from "./data.js";
import {describePlant} from "./plant.js";

/** What a reader may change. */
export interface LedInputs
  extends Required<IndicatorOptions>,
    Pick<RuleConventions, "columns" | "tieBreak" | "trades"> {
  readonly line: Line;
  readonly cycleTime: number;
  readonly demand: number;
  readonly minutes: number;
  readonly rpwMisfit: RuleConventions["onMisfit"];
  readonly kwMisfit: RuleConventions["onMisfit"];
  readonly wage: number;
}

export function paperInputs(data: LedData): LedInputs {
  const {demand, shiftMinutes} = describePlant(data);
  const tasks = data.elements.map((element) => ({
    id: element.id,
    name: element.name_en,
    time: element.time_s,
    predecessors: element.predecessors,
    station: element.station_inferred
  }));
  return {
    line: {tasks, unit: "s"},
    cycleTime: roundedTakt(data, shiftMinutes[0], demand),
    demand,
    minutes: shiftMinutes[0],
    rpwMisfit: "close",
    kwMisfit: "close",
    columns: "latest",
    tieBreak: "longest",
    trades: "all",
    efficiencyBasis: "cycle",
    smoothnessBasis: "busiest",
    wage: data.parameters.monthly_wage
  };
}

/** The takt in seconds, rounded down as the paper does. */
export function roundedTakt(data: LedData, minutes: number, demand: number): number {
  return taktTime(minutes * 60, demand, {decimals: data.parameters.takt_decimals});
}
