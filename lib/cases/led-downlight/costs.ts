// What a month of the demand costs in wages and overtime, today and with the proposal.
import {
  type Crew,
  type LabourSaving,
  labourSaving,
  type OvertimeHour,
  overtimeHours,
  overtimeNeeded,
  overtimePay
} from "../../capacity/overtime.js";
import {largest, roundDown, sum} from "../../common/numbers.js";
import type {MeasuredBalance} from "../../line/indicators.js";
import type {LedData} from "./data.js";
import type {LedInputs} from "./inputs.js";
import {describePlant} from "./plant.js";

export interface Month extends Crew {
  /** The overtime that the whole demand would take. `overtimeHours` stops at the limit. */
  readonly hoursNeeded: number;
  /** The demand, or less if the limit on overtime is reached. */
  readonly made: number;
}

export interface Costs {
  readonly before: Month;
  readonly after: Month;
  /** The daily limit on overtime, over all working days. */
  readonly mostHours: number;
  /** Both lines make the whole demand. Otherwise the difference in cost is no saving. */
  readonly isComparable: boolean;
  /** One of today's operators. */
  readonly overtime: {readonly hours: readonly OvertimeHour[]; readonly pay: number};
  readonly saving: LabourSaving;
}

const HOUR = 3600;

export function monthlyCosts(
  data: LedData,
  inputs: LedInputs,
  today: MeasuredBalance,
  proposal: MeasuredBalance
): Costs {
  const {parameters} = data;
  const {demand, minutes} = inputs;
  const plant = describePlant(data);
  const rules = {
    monthlyWage: inputs.wage,
    hoursPerMonth: parameters.hours_per_month,
    multipliers: [parameters.first_hour_multiplier, parameters.later_hour_multiplier],
    mostHoursPerDay: parameters.most_overtime_hours_a_day
  };
  const mostHours = rules.mostHoursPerDay * plant.workingDays;
  const monthOf = ({operators, busiestLoad}: MeasuredBalance, scale: number): Month => {
    const hoursNeeded = overtimeNeeded(demand, busiestLoad, minutes * 60) / HOUR;
    const made = hoursNeeded > mostHours ? roundDown((minutes * 60 + mostHours * HOUR) / busiestLoad) : demand;
    return {operators, hoursNeeded, made, overtimeHours: Math.min(mostHours, hoursNeeded * scale)};
  };
  // The plant recorded a little more overtime than its bottleneck explains. Other inputs keep that proportion.
  const before = monthOf(today, plant.overtimeHours / papersHoursNeeded(data));
  const after = monthOf(proposal, 1);
  return {
    before,
    after,
    mostHours,
    isComparable: before.made === demand && after.made === demand,
    overtime: {hours: overtimeHours(before.overtimeHours, rules), pay: overtimePay(before.overtimeHours, rules)},
    saving: labourSaving(before, after, rules)
  };
}

function papersHoursNeeded(data: LedData): number {
  const {demand, shiftMinutes} = describePlant(data);
  const loadOf = (station: string): number =>
    sum(data.elements.map((row) => (row.station_inferred === station ? row.time_s : 0)));
  const bottleneck = largest(data.ratings.map(({operator}) => loadOf(operator)));
  return overtimeNeeded(demand, bottleneck, shiftMinutes[0] * 60) / HOUR;
}
