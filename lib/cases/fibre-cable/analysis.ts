import type {Plant} from "../../capacity/plant.js";
import {type PlantCapacity, plantCapacity} from "../../capacity/plant-capacity.js";
import {mean, range} from "../../common/numbers.js";
import type {FibreData} from "./data.js";
import {type FibreInputs, paperInputs} from "./inputs.js";
import {type Changes, fibrePlant} from "./plants.js";
import {type Section, sectionsOf} from "./sections.js";
import {type Series, type StageTests, stageTests, studyReadings} from "./time-study.js";
import {type MachineWeight, positionalWeights, rankAlike} from "./weights.js";

export interface Scenario {
  readonly plant: Plant;
  /** In orders a day of 24 running hours. */
  readonly capacity: PlantCapacity;
  readonly sections: readonly Section[];
  /** The mean of the sections' line efficiencies, on observed times. */
  readonly efficiency: number;
  /** The rise in output over the plant as found, as a share. */
  readonly gain: number;
}

/** Output with a given number of jacketing machines, at the speeds as found and as proposed. */
export interface Expansion {
  readonly machines: number;
  readonly asFound: PlantCapacity;
  readonly asProposed: PlantCapacity;
}

export interface FibreAnalysis {
  readonly study: readonly Series[];
  readonly tests: readonly StageTests[];
  readonly weights: readonly MachineWeight[];
  readonly weightsRankAlike: boolean;
  readonly before: Scenario;
  readonly speedsOnly: Scenario;
  readonly machinesOnly: Scenario;
  readonly after: Scenario;
  /** The plant as found, against the demand. */
  readonly forDemand: PlantCapacity;
  readonly expansions: readonly Expansion[];
}

const MINUTES_A_DAY = 1440;
export const MOST_MACHINES = 8;

export function analyseFibre(data: FibreData, inputs: FibreInputs = paperInputs(data)): FibreAnalysis {
  const {speeds, counts} = inputs;
  const study = studyReadings(data, inputs);
  const capacityWith = (changes: Changes): PlantCapacity =>
    plantCapacity(fibrePlant(data, study, changes), {period: MINUTES_A_DAY});
  const found = capacityWith({});
  const scenario = (changes: Changes): Scenario => {
    const capacity = capacityWith(changes);
    const sections = sectionsOf(data, capacity, inputs);
    const efficiency = mean(sections.map(({observed}) => observed.efficiency));
    const gain = capacity.throughput / found.throughput - 1;
    return {plant: fibrePlant(data, study, changes), capacity, sections, efficiency, gain};
  };
  const before = scenario({});
  const weights = positionalWeights(before.plant, found);
  const fewest = data.machines.filter((row) => row.stage === "jacketing" && !row.is_added).length;
  return {
    study,
    tests: stageTests(data, study),
    weights,
    weightsRankAlike: rankAlike(weights),
    before,
    speedsOnly: scenario({speeds}),
    machinesOnly: scenario({counts}),
    after: scenario({speeds, counts}),
    forDemand: plantCapacity(before.plant, {period: MINUTES_A_DAY, demand: inputs.demand}),
    expansions: range(MOST_MACHINES - fewest + 1).map((added) => {
      const more = {...counts, jacketing: fewest + added};
      return {
        machines: more.jacketing,
        asFound: capacityWith({counts: more}),
        asProposed: capacityWith({counts: more, speeds})
      };
    })
  };
}
