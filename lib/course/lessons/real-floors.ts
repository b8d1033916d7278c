import {parallelStations} from "../../capacity/parallel-stations.js";
import {type PlantCapacity, plantCapacity} from "../../capacity/plant-capacity.js";
import {listed, short} from "../../common/format.js";
import {largest, mean, range} from "../../common/numbers.js";
import {type OptimalResult, solveOptimal} from "../../exact/optimal.js";
import type {Floor} from "../../layout/floor.js";
import {measureBalance} from "../../line/indicators.js";
import {type Line, longestTime, timeOf} from "../../line/model.js";
import {moveSteps} from "../kinds/moment.js";
import {numberStep} from "../number-step.js";
import {CYCLE, HOUR, LAMP, stationsOf} from "./examples.js";
import {asked, choiceOf, type Quiz} from "./quiz.js";

/** The dimmable lamp's times, where they differ. */
export const DIMMABLE: Readonly<Record<string, number>> = {C: 8, E: 15, F: 8};
export const ELECTRICAL = ["C", "E", "F"];

export function lampLine({isMixed = false, isZoned = false}): Line {
  const tasks = LAMP.tasks.map((task) => ({
    ...task,
    ...(isMixed && {time: [longestTime(task), DIMMABLE[task.id] ?? longestTime(task)]}),
    ...(isZoned && {zone: ELECTRICAL.includes(task.id) ? "electrical" : "general"})
  }));
  return {...LAMP, tasks, ...(isMixed && {models: ["plain", "dimmable"]})};
}

/** At this cycle time, the second model and the zone each cost a station. */
export const TIGHT_CYCLE = 19;

export function fewestFor(line: Line, cycleTime = TIGHT_CYCLE): OptimalResult {
  return solveOptimal(line, {cycleTime});
}

export const mixed = lampLine({isMixed: true});
export const averaged: Line = {
  ...LAMP,
  tasks: mixed.tasks.map((task) => ({...task, time: mean([0, 1].map((model) => timeOf(task, model)))}))
};
const ON_AVERAGE = stationsOf("AG", "CE", "BD", "FH");
export const [onAverage, inFact] = [averaged, mixed].map((line) =>
  measureBalance(line, ON_AVERAGE, {cycleTime: CYCLE})
);

const STAGES = {Mould: 18, Paint: 45, Build: 30, Pack: 12};
export const STAGE_NAMES = Object.keys(STAGES);

/** The shade shop, with so many machines at each stage. */
export function shadeShop(machines: readonly number[]): PlantCapacity {
  const stages = Object.entries(STAGES).map(([id, runTime], stage) => ({
    id,
    machines: range(machines[stage]).map((machine) => ({id: `${machine + 1}`, runTime}))
  }));
  return plantCapacity({stages}, {period: HOUR});
}

const [oneBooth, twoBooths] = [1, 2].map((booths) => shadeShop([1, booths, 1, 1]));

export const FLOOR: Floor = {
  places: ["Store", "Pack", "Paint", "Build", "Mould", "Mend"].map((department, spot) => ({
    id: `${spot + 1}`,
    department,
    x: 12 * (spot % 3),
    y: 6 * Math.floor(spot / 3)
  })),
  flows: [
    {from: "Store", to: "Mould", weight: 90},
    {from: "Mould", to: "Paint", weight: 80},
    {from: "Paint", to: "Build", weight: 80},
    {from: "Build", to: "Pack", weight: 120},
    {from: "Build", to: "Mend", weight: 10},
    {from: "Pack", to: "Store", weight: 140}
  ]
};

const twoModels = [16, 24];
const cells = {loads: [20, 54, 25], machines: [1, 2, 1]};
const doubled = parallelStations(cells.loads, cells.machines, HOUR);

export const quiz: Quiz = {
  prediction: choiceOf(
    `With one machine each, a shade takes ${listed(Object.entries(STAGES).map(([name, time]) => `${time} s to ${name.toLowerCase()}`))}, and the shop makes ${short(oneBooth.throughput)} an hour. You buy a second paint booth. How many does it make now?`,
    twoBooths.throughput,
    [1, 1.5, 2].map((factor) => [factor * oneBooth.throughput, `${short(factor * oneBooth.throughput)} an hour`]),
    `Painting could now do ${short(twoBooths.stages[1].throughput)} an hour, but the bottleneck has moved to ${listed(twoBooths.bottlenecks)}, which allows ${short(twoBooths.throughput)}.`
  ),
  questions: [
    choiceOf(
      `A station takes ${twoModels[0]} s on one model and ${twoModels[1]} s on another. They are made in equal numbers, in any order. What is the shortest cycle time that it always keeps?`,
      largest(twoModels),
      [
        [twoModels[0], `${twoModels[0]} s`, "Only the quicker model would fit."],
        [
          mean(twoModels),
          `${mean(twoModels)} s`,
          "It keeps that on average, but falls behind on every unit of the slower model."
        ],
        [twoModels[1], `${twoModels[1]} s`]
      ],
      "Each model's load must fit the cycle by itself. Running at the mean takes a buffer and a planned sequence of models."
    ),
    numberStep({
      id: "parallel",
      prompt: `Three stations take ${listed(cells.loads)} s. The second has two machines, each doing whole units. What is the line's bottleneck time?`,
      unit: "s",
      hint: "How often does a unit leave the second station? Then compare it with the others.",
      value: doubled.cycleTime,
      working: `max(${cells.loads[0]}, ${cells.loads[1]} ÷ 2, ${cells.loads[2]})`
    }),
    asked(
      moveSteps({
        kind: "moment",
        distance: "rectilinear",
        places: [
          {id: "1", department: "P", x: 2, y: 1},
          {id: "2", department: "Q", x: 10, y: 7}
        ],
        flows: [{from: "P", to: "Q", weight: 50}]
      }),
      "move-P-Q",
      "Each day 50 kg goes from (2, 1) to (10, 7), in metres, along aisles at right angles. What is the moment?"
    )
  ]
};
