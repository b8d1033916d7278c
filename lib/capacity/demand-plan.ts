import {refuse, requirePositive} from "../common/errors.js";
import {denoise, sum} from "../common/numbers.js";
import {type OperatorNeed, operatorsNeeded} from "./operators.js";
import {overtimeNeeded, overtimePay, type PayRules} from "./overtime.js";
import {feedersOf, type Plant} from "./plant.js";
import {type PlantCapacity, plantCapacity} from "./plant-capacity.js";
import {type EquippedStage, equippedStages} from "./stage-needs.js";
import {busyTime} from "./stage-rate.js";
import {availableTime, taktTime, type WorkingDays} from "./takt.js";

export interface Demand {
  /** The period's working days, with their time in the plant's unit. */
  readonly calendar: readonly WorkingDays[];
  /** Orders in that period. */
  readonly demand: number;
  /** One hour in the plant's unit: 60 for minutes. */
  readonly hour: number;
  readonly pay: PayRules;
  /** The operators who stay for overtime. Default: one for each machine. */
  readonly crew?: number;
}

export interface OvertimePlan {
  /** The hours that the bottleneck must run beyond the calendar. */
  readonly hoursNeeded: number;
  /** Those of them that the daily limit allows. */
  readonly hours: number;
  /** The orders still unmade after those hours. */
  readonly shortfall: number;
  readonly crew: number;
  /** The crew's pay with the hours spread evenly over the working days. */
  readonly costSpread: number;
  /** The crew's pay with the hours worked in as few days as the limit allows. */
  readonly costPacked: number;
}

export interface DemandPlan {
  readonly available: number;
  readonly takt: number;
  readonly capacity: PlantCapacity;
  /** Each stage once it has the machines that the demand takes. */
  readonly equipped: readonly EquippedStage[];
  /** The time that one good order holds machines over all stages, losses included, with work shared as it is now. */
  readonly workContent: number;
  /** Work content ÷ takt: the fewest operators, if each tends one machine at a time and can move between stages. */
  readonly operators: OperatorNeed;
  /** The machines needed over all stages: the operators, if each stays at one machine. */
  readonly machinesNeeded: number;
  readonly overtime: OvertimePlan;
}

const MOST_DAYS = 3660;

/** Sets a demand against a plant and its calendar: the takt, the machines and operators it takes, or the overtime. */
export function planDemand(plant: Plant, plan: Demand): DemandPlan {
  checkDemand(plan);
  const {calendar, demand} = plan;
  const available = availableTime(calendar);
  const takt = taktTime(available, demand);
  const capacity = plantCapacity(plant, {period: available, demand});
  const workContent = sum(
    capacity.stages.flatMap((stage) =>
      stage.machines.map((machine) => (machine.share * busyTime(machine) * stage.goodPerOrder) / stage.yield)
    )
  );
  return {
    available,
    takt,
    capacity,
    equipped: equippedStages(capacity.stages, feedersOf(plant), demand),
    workContent,
    operators: operatorsNeeded(workContent, takt),
    machinesNeeded: sum(capacity.stages.map((stage) => stage.machinesNeeded ?? 0)),
    overtime: planOvertime(capacity, plan)
  };
}

function planOvertime({stages, cycleTime}: PlantCapacity, plan: Demand): OvertimePlan {
  const {calendar, demand, hour, pay, crew = sum(stages.map(({machines}) => machines.length))} = plan;
  const hoursNeeded = overtimeNeeded(demand, cycleTime, denoise(availableTime(calendar))) / hour;
  // Days with the least room come first, so that what they cannot take passes on to the others.
  const kinds = calendar
    .filter(({days, timePerDay}) => days > 0 && timePerDay > 0)
    .map(({days, timePerDay}) => ({days, room: Math.min(pay.mostHoursPerDay, 24 - timePerDay / hour)}))
    .sort((a, b) => a.room - b.room);
  const hours = Math.min(hoursNeeded, sum(kinds.map(({days, room}) => days * room)));
  const costOf = (order: typeof kinds, daily: (left: number, index: number) => number): number => {
    let left = hours;
    const costs = order.map(({days, room}, index) => {
      const mostHoursPerDay = Math.min(room, daily(left, index));
      const worked = Math.min(left, days * mostHoursPerDay);
      left -= worked;
      return worked > 0 ? overtimePay(worked, {...pay, mostHoursPerDay}) : 0;
    });
    return crew * sum(costs);
  };
  return {
    hoursNeeded,
    hours,
    shortfall: denoise(((hoursNeeded - hours) * hour) / cycleTime),
    crew,
    costSpread: costOf(kinds, (left, index) => left / sum(kinds.slice(index).map(({days}) => days))),
    costPacked: costOf(kinds.toReversed(), () => Infinity)
  };
}

function checkDemand({calendar, hour, pay, crew = 1}: Demand): void {
  requirePositive(hour, "The length of an hour");
  requirePositive(crew, "The crew");
  requirePositive(pay.hoursPerMonth, "The paid hours a month");
  for (const multiplier of pay.multipliers) requirePositive(multiplier, "An overtime pay factor");
  for (const [what, value] of [
    ["wage", pay.monthlyWage],
    ["daily overtime limit", pay.mostHoursPerDay]
  ] as const)
    if (!(Number.isFinite(value) && value >= 0)) refuse("bad-pay", `The ${what} is ${value}. Give 0 or more.`);
  calendar.forEach(({days, timePerDay}, index) => {
    const entry = `Calendar entry ${index + 1} has`;
    if (!(days >= 0 && days <= MOST_DAYS)) refuse("bad-calendar", `${entry} ${days} days. Give 0 to ${MOST_DAYS}.`);
    if (!(timePerDay >= 0 && timePerDay <= 24 * hour))
      refuse("bad-calendar", `${entry} ${denoise(timePerDay / hour)} working hours a day. Give 0 to 24.`);
  });
}
