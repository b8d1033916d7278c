import type {Plant} from "../../capacity/plant.js";
import {type PlantCapacity, plantCapacity} from "../../capacity/plant-capacity.js";
import {mean, range} from "../../common/numbers.js";
import {lazily} from "../lazily.js";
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

export const MINUTES_A_DAY = 1440;
export const MOST_MACHINES = 8;

/** `study` takes most of the effort, so a caller may keep it while only later inputs change. */
export function analyseFibre(
  data: FibreData,
  inputs: FibreInputs = paperInputs(data),
  study: readonly Series[] = studyReadings(data, inputs)
): FibreAnalysis {
  const {speeds, counts} = inputs;
  const capacityOf = (plant: Plant): PlantCapacity => plantCapacity(plant, {period: MINUTES_A_DAY});
  const plantWith = (changes: Changes): Plant => fibrePlant(data, study, changes);
  const scenario = (changes?: Changes) => (): Scenario => {
    const plant = plantWith(changes ?? {});
    const capacity = capacityOf(plant);
    const sections = sectionsOf(data, capacity, inputs);
    const efficiency = mean(sections.map(({observed}) => observed.efficiency));
    const gain = changes ? capacity.throughput / analysis.before.capacity.throughput - 1 : 0;
    return {plant, capacity, sections, efficiency, gain};
  };
  const expansion = (machines: number): Expansion => {
    const more = {...counts, jacketing: machines};
    return {
      machines,
      asFound: capacityOf(plantWith({counts: more})),
      asProposed: capacityOf(plantWith({counts: more, speeds}))
    };
  };
  const fewest = data.machines.filter((row) => row.stage === "jacketing" && !row.is_added).length;
  const analysis: FibreAnalysis = lazily({
    study: () => study,
    tests: () => stageTests(data, study),
    weights: () => positionalWeights(analysis.before.plant, analysis.before.capacity),
    weightsRankAlike: () => rankAlike(analysis.weights),
    before: scenario(),
    speedsOnly: scenario({speeds}),
    machinesOnly: scenario({counts}),
    after: scenario({speeds, counts}),
    forDemand: () => plantCapacity(analysis.before.plant, {period: MINUTES_A_DAY, demand: inputs.demand}),
    expansions: () => range(MOST_MACHINES - fewest + 1).map((added) => expansion(fewest + added))
  });
  return analysis;
}
