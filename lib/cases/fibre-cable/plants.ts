import {runTimeAt} from "../../capacity/machine-time.js";
import type {Machine, Plant} from "../../capacity/plant.js";
import {range, roundUp} from "../../common/numbers.js";
import type {FibreData, StageRow} from "./data.js";
import {type FibreInputs, machineKey, proposedSpeed} from "./inputs.js";
import type {Series} from "./time-study.js";

/** Which parts of the proposal apply. Without either, it is the plant as found. */
export type Changes = Partial<Pick<FibreInputs, "speeds" | "counts">>;

/** The paper's rule for run minutes. */
export function runMinutesAt(speed: number, length: number): number {
  return roundUp(runTimeAt(speed, length));
}

export function fibrePlant(data: FibreData, study: readonly Series[], changes: Changes = {}): Plant {
  const stages = data.stages.map((stage) => ({
    id: stage.id,
    pieces: stage.pieces,
    pieceLength: stage.piece_length,
    rating: stage.inferred_rating,
    allowance: stage.inferred_allowance,
    predecessors: stage.inferred_predecessors,
    elements: study
      .filter(({element}) => element.stage === stage.id && !element.is_run)
      .map(({id, element, meanMinutes}) => ({id, time: meanMinutes, frequency: element.inferred_frequency})),
    machines: machinesOf(data, study, stage, changes)
  }));
  return {stages, allowanceBasis: "day"};
}

function machinesOf(data: FibreData, study: readonly Series[], stage: StageRow, {speeds, counts}: Changes): Machine[] {
  const rows = data.machines.filter((row) => row.stage === stage.id);
  return range(counts?.[stage.id] ?? rows.filter((row) => !row.is_added).length).map((index) => {
    const id = String(index + 1);
    // A machine beyond the paper's is a copy of the stage's last.
    const row = rows[Math.min(index, rows.length - 1)];
    const speed = speeds?.[machineKey(stage.id, row.number)];
    if (speed === undefined || speed === row.speed) {
      const timed = study.find(({element, machine}) => element.stage === stage.id && machine === row.number);
      return {id, speed: row.speed, runTime: timed?.meanMinutes ?? row.run_minutes};
    }
    const kept = speed === proposedSpeed(data, row) ? row.proposed_run_minutes : null;
    return {id, speed, runTime: kept ?? runMinutesAt(speed, stage.piece_length)};
  });
}
