import type {PlantCapacity} from "../../capacity/plant-capacity.js";
import {largest, range} from "../../common/numbers.js";
import {type Indicators, indicatorsOf} from "../../line/indicators.js";
import type {FibreData} from "./data.js";
import type {FibreInputs} from "./inputs.js";

export interface SectionStation {
  readonly stage: string;
  readonly pieces: number;
  /** Minutes for those pieces. */
  readonly observed: number;
  readonly standard: number;
}

/** The n-th machine of each stage, treated as a line of its own. */
export interface Section {
  readonly number: number;
  readonly stations: readonly SectionStation[];
  /** Table 9 takes efficiency and balance delay from these, */
  readonly observed: Indicators;
  /** and idle time and smoothness from these. */
  readonly standard: Indicators;
}

/** The paper numbers each stage's machines by falling weight, so a machine's number is its section. */
export function sectionsOf(data: FibreData, {stages}: PlantCapacity, inputs: FibreInputs): Section[] {
  const onFirst: Record<string, number | undefined> = {colouring: inputs.fibres, buffering: inputs.tubes};
  const against = (loads: number[]): Indicators => indicatorsOf(loads, largest(loads));
  return range(largest(stages.map(({machines}) => machines.length))).map((index) => {
    const stations = stages.flatMap(({id, machines}, position) => {
      if (index >= machines.length) return [];
      const whole = data.stages[position].pieces;
      const first = machines.length > 1 ? (onFirst[id] ?? whole) : whole;
      const pieces = [first, 2 * whole - first][index] ?? whole;
      const {observed, standard} = machines[index];
      return {stage: id, pieces, observed: (observed * pieces) / whole, standard: (standard * pieces) / whole};
    });
    return {
      number: index + 1,
      stations,
      observed: against(stations.map(({observed}) => observed)),
      standard: against(stations.map(({standard}) => standard))
    };
  });
}
