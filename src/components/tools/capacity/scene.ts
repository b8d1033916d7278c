// A plant set against the settings. The page's views and the report all draw from this.
import {type DemandPlan, planDemand} from "../../../lib/capacity/demand-plan.js";
import type {Plant} from "../../../lib/capacity/plant.js";
import {plantCapacity} from "../../../lib/capacity/plant-capacity.js";
import {availableTime} from "../../../lib/capacity/takt.js";
import type {ValuesOf} from "../../ui/inputs.js";
import {type SETTINGS, toDemand} from "./settings.js";
import type {CapacityState} from "./state.js";

export interface PlanScene {
  readonly title: string;
  readonly plant: Plant;
  readonly plan: DemandPlan;
  readonly values: ValuesOf<typeof SETTINGS>;
  /** Without one, the plan is for all that the plant can make, which still shows its bottleneck. */
  readonly hasDemand: boolean;
  /** What a stage has several of, going by the user's own heading. */
  readonly resource: "machine" | "operator";
}

/** Throws an `InputError` for a faulty calendar or demand. */
export function sceneOf({title, machines}: CapacityState, plant: Plant, given: PlanScene["values"]): PlanScene {
  const hasDemand = !Number.isNaN(given.demand);
  const period = availableTime(toDemand(given).calendar);
  const values = hasDemand ? given : {...given, demand: plantCapacity(plant, {period}).throughput};
  const isByHand = machines.header.some((heading) => /operators|workers|people|manpower/i.test(heading));
  return {
    title,
    plant,
    plan: planDemand(plant, toDemand(values)),
    values,
    hasDemand,
    resource: isByHand ? "operator" : "machine"
  };
}

export function isShort({plan, hasDemand}: PlanScene): boolean {
  return hasDemand && plan.capacity.stages.some(({load = 0}) => load > 1);
}

export function loadTitle({hasDemand}: PlanScene): string {
  return `Each stage’s load ${hasDemand ? "against the demand" : "when the plant runs flat out"}`;
}
