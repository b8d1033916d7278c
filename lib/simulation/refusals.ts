// What cannot be simulated, each by name.
import {type Problem, refuse, refuseAll} from "../common/errors.js";
import {count, short} from "../common/format.js";
import {checkBalance} from "../line/check.js";
import {type Balance, type Line, modelCount, operatorCount, stationLabel, type Task, timeOf} from "../line/model.js";
import {taskProblem, validateLine} from "../line/validate.js";
import {SIMULATION_LIMITS as MOST} from "./limits.js";
import type {SimulationOptions} from "./model.js";

const MOST_SD_TO_TIME = 100;

export function requireStraight(line: Pick<Line, "shape">, balance: Balance = []): void {
  if (line.shape === "u" || balance.some(({back}) => back?.length))
    refuse(
      "u-line",
      "A U-line cannot be simulated, because its operators work on two units in each cycle. Balance it as a straight line."
    );
}

/** Throws an `InputError` unless the line and its balance can run. Returns what else the judge objects to. */
export function requireRunnable(line: Line, balance: Balance): string[] {
  refuseAll(validateLine(line));
  requireStraight(line, balance);
  refuseAll(line.tasks.flatMap((task) => deviationProblems(task, modelCount(line))));
  const violations = checkBalance(line, balance);
  refuseAll(
    violations
      .filter(({rule}) => rule === "assignment")
      .map(({message, tasks}) => ({code: "bad-balance", message: `${message} Put each task at one station.`, tasks}))
  );
  balance.forEach(({operators = 1, name}, index) => {
    if (!(Number.isInteger(operators) && operators >= 1))
      refuse(
        "shared-operator",
        `${stationLabel({name}, index)} has ${count(operators, "operator")}, and an operator shared between stations cannot be simulated. Give a whole number, or join the stations that share one.`
      );
  });
  const operators = operatorCount(balance);
  if (operators > MOST.operators)
    refuse(
      "too-large",
      `The line has ${count(operators, "operator")}, and a simulation may have ${short(MOST.operators)}. Simulate it in parts.`
    );
  return violations.map(({message}) => message);
}

/** The checks that need no line, so that a caller can make them before it spends time on a balance. */
export function requireSensibleOptions(options: SimulationOptions): void {
  const {cv = 0, units = MOST.fewestUnits, complete = 0.5, addBuffers = 0, buffers = 0, pace, mix, sequence} = options;
  const isWhole = (value: number, least: number, most: number): boolean =>
    Number.isInteger(value) && value >= least && value <= most;
  const sizes = [buffers].flat();
  const badSize = sizes.find((places) => !isWhole(places, 0, MOST.buffer));
  const messages = [
    !(cv >= 0 && cv <= MOST.cv) &&
      `The variation (cv) is ${cv}. Give sd ÷ mean, from 0 to ${MOST.cv}, such as 0.2 for 20\u00a0%.`,
    !isWhole(units, MOST.fewestUnits, MOST.units) &&
      `The number of units is ${units}. Give a whole number from ${MOST.fewestUnits} to ${short(MOST.units)}.`,
    !(complete > 0 && complete < 1) &&
      `The share of units to complete is ${complete}. Give more than 0 and less than 1, such as 0.95 for 95\u00a0%.`,
    badSize !== undefined &&
      `One of the buffers has ${badSize} places. Give a whole number from 0 to ${short(MOST.buffer)}.`,
    !isWhole(addBuffers, 0, MOST.addedBuffers) &&
      `The buffer places to add (addBuffers) are ${addBuffers}. Give a whole number from 0 to ${MOST.addedBuffers}.`,
    pace === "paced" &&
      [...sizes, addBuffers].some((places) => places > 0) &&
      "A paced line moves all its units at once, so it cannot use buffers. Drop them, or make the line unpaced.",
    mix && sequence && "A sequence already has a mix. Give the mix or the sequence, not both."
  ];
  refuseAll(messages.flatMap((message) => (message ? {code: "bad-option", message} : [])));
}

/** The waiting places in each gap between two stations. */
export function buffersOf({buffers = 0}: SimulationOptions, stations: number): number[] {
  const sizes = [buffers].flat();
  if (sizes.length === 1) return Array<number>(stations - 1).fill(sizes[0]);
  if (sizes.length !== stations - 1)
    refuse(
      "bad-buffers",
      `The buffers give ${count(sizes.length, "size")}, but a line of ${count(stations, "station")} has ${count(stations - 1, "gap")}. Give one size for each gap, or one for all.`
    );
  return sizes;
}

function deviationProblems(task: Task, models: number): Problem[] {
  const {sd} = task;
  if (sd === undefined) return [];
  const problem = (text: string): Problem[] => [taskProblem(task, "bad-sd", text)];
  const deviations = typeof sd === "number" ? Array<number>(models).fill(sd) : sd;
  if (deviations.length !== models)
    return problem(`has ${count(deviations.length, "sd")} for ${count(models, "model")}. Give one, or one for each.`);
  if (!deviations.every((own) => own >= 0 && own < Infinity)) return problem(`has the sd ${sd}. Give a number from 0.`);
  const isWild = deviations.some(
    (own, model) => timeOf(task, model) > 0 && own > MOST_SD_TO_TIME * timeOf(task, model)
  );
  return isWild ? problem(`has an sd of over ${MOST_SD_TO_TIME} times its time. Give both in the same unit.`) : [];
}
