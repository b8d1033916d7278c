// The tables and steps that several kinds of exercise share.
import {short} from "../../common/format.js";
import {denoise, sum} from "../../common/numbers.js";
import {indicatorsOf, minimumStations} from "../../line/indicators.js";
import {type Balance, type Line, longestTime} from "../../line/model.js";
import type {GivenTable, Step} from "../model.js";
import {numberStep} from "../number-step.js";
import {readNumber, readStations, readTaskIds} from "../read-answer.js";

export function added(values: readonly number[]): string {
  return values.map((value) => short(value)).join(" + ");
}

export function timesOf({tasks}: Line, ids: readonly string[]): number[] {
  return ids.flatMap((id) => tasks.filter((task) => task.id === id).map(longestTime));
}

/** Stations as a student writes them: "A C | B D". */
export function written(balance: Balance): string {
  return balance.map(({tasks}) => tasks.join(" ")).join(" | ");
}

export function taskTable(line: Line, extra?: {title: string; values: ReadonlyMap<string, number>}): GivenTable {
  const isNamed = line.tasks.some((task) => task.name);
  const time = line.unit ? `Time (${line.unit})` : "Time";
  return {
    label: "Tasks",
    header: ["Task", ...(isNamed ? ["Name"] : []), time, "Comes after", ...(extra ? [extra.title] : [])],
    rows: line.tasks.map((task) => [
      task.id,
      ...(isNamed ? [task.name ?? ""] : []),
      longestTime(task),
      task.predecessors.join(", ") || "–",
      ...(extra ? [extra.values.get(task.id) ?? 0] : [])
    ])
  };
}

/** `cycleId` is the earlier step in which the student found the cycle time, if there is one. */
export function fewestStationsStep(work: number, cycleTime: number, cycleName = "cycle time", cycleId = ""): Step {
  const ratio = work / cycleTime;
  return numberStep({
    id: "fewest",
    prompt: "What is the theoretical minimum number of stations?",
    hint: `Add up all the work, and ask how many stations of one ${cycleName} each could hold it.`,
    value: (own) => minimumStations(work, own(cycleId, cycleTime)),
    working: `${short(work)} ÷ ${short(cycleTime)} = ${short(ratio, 3)}, and ⌈${short(ratio, 3)}⌉`,
    slips: [
      [
        "rounded-down",
        Math.floor(ratio),
        "That many stations cannot hold all the work. Any remainder, however small, needs one more."
      ],
      ["not-rounded", ratio, "The division is right, but stations come whole. Which way must it be rounded?"]
    ]
  });
}

/** The loads as the student found them, in exercises that ask for them. */
export function ownLoads(loads: readonly number[], own: (id: string, exact: number) => number): number[] {
  return loads.map((load, index) => own(`load-${index + 1}`, load));
}

export function loadsOf(line: Line, stations: readonly (readonly string[])[]): number[] {
  return stations.map((ids) => denoise(sum(timesOf(line, ids))));
}

/** The stations of an answer, if it gives every task exactly one. */
export function wholeBalanceIn(line: Line, answer = ""): string[][] | undefined {
  const {ids, objection} = readTaskIds(line, answer);
  return objection || ids.length < line.tasks.length ? undefined : readStations(line, answer).map(({tasks}) => tasks);
}

/** The number in an earlier answer, if it is a plausible one, and otherwise the exact one. */
export function numberGiven(step: Step, answer = ""): number {
  return step.mark(answer).value ?? readNumber(step.key)[0].value;
}

export function efficiencyStep(loads: readonly number[], cycleTime: number): Step {
  const against = (efficiencyBasis: "cycle" | "busiest", given = loads): number =>
    100 * indicatorsOf(given, cycleTime, {efficiencyBasis}).efficiency;
  return numberStep({
    id: "efficiency",
    prompt: "What is the line efficiency, against the cycle time?",
    unit: "%",
    hint: "Every station is paid for a whole cycle. What share of that paid time is work?",
    value: (own) => against("cycle", ownLoads(loads, own)),
    working: `${short(sum(loads))} ÷ (${loads.length} × ${short(cycleTime)})`,
    slips: [
      [
        "other-basis",
        against("busiest"),
        "You divided by the bottleneck time. Some books do, but this question asks for the cycle time."
      ],
      ["inverted", 1e4 / against("cycle"), "Work goes on top and paid time below, so efficiency never passes 100 %."]
    ]
  });
}
