import type {Problem} from "../common/errors.js";
import {listed} from "../common/format.js";
import {rowProblem} from "../layout/row-problem.js";
import {findLoops, reversed} from "../line/graph.js";
import {type Effectiveness, feedersOf, type Machine, type Plant, type Stage} from "./plant.js";

const LEAST_EFFECTIVENESS = 0.001;

const isPositive = (value: number): boolean => Number.isFinite(value) && value > 0;
const isAtLeastZero = (value: number): boolean => Number.isFinite(value) && value >= 0;

/** Every problem of a plant, each with its row and remedy. An empty list means it is sound. */
export function validatePlant(plant: Plant): Problem[] {
  const {stages} = plant;
  if (stages.length === 0)
    return [{code: "no-stages", message: "The plant has no stages. Add a row for each machine."}];
  const loops = findLoops(reversed(feedersOf(plant))).map((loop) => {
    const text = `the stages ${listed(loop.map((index) => stages[index].id))} feed each other in a loop. Remove one link.`;
    return rowProblem(stages[loop[0]].row, "stage-loop", text);
  });
  return [
    ...stages.flatMap((stage) => stageProblems(stage, plant)),
    ...loops,
    ...stages.flatMap((stage) => stage.machines.flatMap((machine) => machineProblems(machine, stage))),
    ...stages.flatMap(elementProblems)
  ];
}

function stageProblems(stage: Stage, {stages, allowanceBasis}: Plant): Problem[] {
  const {id, machines, pieces = 1, pieceLength = 1, rating = 1, allowance = 0, predecessors = []} = stage;
  const problems: Problem[] = [];
  const add = (code: string, text: string): number =>
    problems.push(rowProblem(code === "no-work" ? machines[0].row : stage.row, code, `stage ${id} ${text}`));
  if (stages.find((other) => other.id === id) !== stage)
    add("duplicate-stage", "is listed twice. Keep one of the two.");
  if (machines.length === 0) add("no-machines", "has no machine. Add one, or remove the stage.");
  if (machines.length > 0 && machines.every(({share}) => share === 0))
    add("no-work", "gives no machine any work. Make one share greater than 0, or clear them all.");
  for (const [what, value] of Object.entries({"piece count": pieces, "piece length": pieceLength, rating}))
    if (!isPositive(value)) add("bad-stage", `has a ${what} of ${value}. Give a number greater than 0.`);
  if (!isAtLeastZero(allowance) || (allowanceBasis === "day" && allowance >= 1))
    add("bad-stage", `has an allowance of ${allowance}. Give a share from 0 to below 1, such as 0.09 for 9 %.`);
  for (const text of effectivenessFaults(stage)) add("bad-stage", text);
  for (const feeder of predecessors)
    if (feeder === id) add("stage-loop", "feeds itself. Remove it from its own predecessors.");
    else if (!stages.some((other) => other.id === feeder))
      add("unknown-stage", `is fed by ${feeder}, which is not a stage. Correct the name, or add that stage.`);
  return problems;
}

function machineProblems(machine: Machine, stage: Stage): Problem[] {
  const {id, runTime, speed, share, row} = machine;
  const problems: Problem[] = [];
  const add = (code: string, text: string): number =>
    problems.push(rowProblem(row, code, `machine ${id} of ${stage.id} ${text}`));
  if (stage.machines.find((other) => other.id === id) !== machine)
    add("duplicate-machine", "is listed twice. Give each machine of a stage its own name.");
  if (speed !== undefined && !isPositive(speed))
    add("bad-speed", `has a speed of ${speed}. Give a speed greater than 0, or remove a machine that does not run.`);
  if (runTime !== undefined && !isPositive(runTime))
    add("bad-run-time", `has a run time of ${runTime}. Give a time greater than 0, or clear it and give a speed.`);
  if (runTime === undefined && speed === undefined)
    add("no-run-time", "has no run time and no speed. Give one of them.");
  if (runTime === undefined && speed !== undefined && stage.pieceLength === undefined)
    add("no-length", "has a speed, but its stage has no piece length. Give the stage a length, or give a run time.");
  if (share !== undefined && !isAtLeastZero(share)) add("bad-share", `has a share of ${share}. Give 0 or more.`);
  if (share === undefined && stage.machines.some((other) => other.share !== undefined))
    add("bad-share", "has no share, although others in its stage do. Give it one, or clear them all.");
  for (const text of effectivenessFaults(machine)) add("bad-oee", text);
  return problems;
}

function effectivenessFaults({availability = 1, performance = 1, yield: good = 1}: Effectiveness): string[] {
  return Object.entries({"an availability": availability, "a performance": performance, "a yield": good}).flatMap(
    ([what, ratio]) =>
      ratio >= LEAST_EFFECTIVENESS && ratio <= 1
        ? []
        : `has ${what} of ${ratio}. Give a share from ${LEAST_EFFECTIVENESS} to 1, such as 0.9 for 90 %.`
  );
}

function elementProblems(stage: Stage): Problem[] {
  return (stage.elements ?? []).flatMap(({id, time, frequency, row}) =>
    Object.entries({time, frequency})
      .filter(([, value]) => !isAtLeastZero(value))
      .map(([what, value]) =>
        rowProblem(row, "bad-element", `element ${id} of ${stage.id} has a ${what} of ${value}. Give 0 or more.`)
      )
  );
}
