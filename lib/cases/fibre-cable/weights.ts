import {feedersOf, type Plant} from "../../capacity/plant.js";
import type {PlantCapacity} from "../../capacity/plant-capacity.js";
import {roundUp, sum} from "../../common/numbers.js";
import {allFollowers, rankTasks} from "../../heuristics/priorities.js";
import {machineKey} from "./inputs.js";

/** A machine treated as a task, as in Table 6. */
export interface MachineWeight {
  readonly stage: string;
  readonly machine: string;
  /** Observed minutes an order, rounded up. */
  readonly time: number;
  /** Each following stage: its machines' minutes together, and the arcs by which the paper counts each machine. */
  readonly followers: readonly {readonly stage: string; readonly time: number; readonly arcs: number}[];
  readonly paper: number;
  readonly textbook: number;
}

/** Every machine of a stage precedes every machine of the stages it feeds. */
export function positionalWeights(plant: Plant, {stages}: PlantCapacity): MachineWeight[] {
  const feeders = feedersOf(plant);
  const tasks = stages.flatMap((stage, index) =>
    stage.machines.map(({id, observed}) => ({
      id: machineKey(stage.id, id),
      stage: stage.id,
      machine: id,
      time: roundUp(observed),
      predecessors: feeders[index].flatMap((at) =>
        stages[at].machines.map((each) => machineKey(stages[at].id, each.id))
      )
    }))
  );
  const followersOf = allFollowers({tasks});
  return rankTasks({tasks}, {method: "rpw"}).flatMap((ranked) =>
    tasks
      .filter(({id}) => id === ranked.id)
      .map(({id, stage, machine, time}) => {
        const reached = new Set([id, ...(followersOf.get(id) ?? [])]);
        const followers = stages.flatMap((later) => {
          const own = tasks.filter((task) => task.stage === later.id);
          const arcs = own[0].predecessors.filter((source) => reached.has(source)).length;
          return arcs > 0 ? {stage: later.id, time: sum(own.map((task) => task.time)), arcs} : [];
        });
        const paper = time + sum(followers.map((later) => later.arcs * later.time));
        return {stage, machine, time, followers, paper, textbook: ranked.priority};
      })
  );
}

/** Whether the paper's weights put the machines in the textbook's order, in which `weights` stand. */
export function rankAlike(weights: readonly MachineWeight[]): boolean {
  return weights.slice(1).every(({paper, textbook}, index) => {
    return Math.sign(weights[index].paper - paper) === Math.sign(weights[index].textbook - textbook);
  });
}
