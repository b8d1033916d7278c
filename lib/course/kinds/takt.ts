import {availableTime, taktTime} from "../../capacity/takt.js";
import {count, listed, short} from "../../common/format.js";
import {largest, mean, roundDown, sum} from "../../common/numbers.js";
import {outputRate} from "../../line/indicators.js";
import type {TaktGivens} from "../givens.js";
import type {Exercise} from "../model.js";
import {numberStep} from "../number-step.js";
import {fewestStationsStep} from "./line-parts.js";

const STEPS = {easy: 3, medium: 5, hard: 6};

export function taktExercise({difficulty, period, shifts, demand, loads}: TaktGivens): Exercise {
  const seconds = (breakShare: number): number =>
    60 *
    availableTime(shifts.map((shift) => ({days: shift.count, timePerDay: shift.length - breakShare * shift.breaks})));
  const available = seconds(1);
  const takt = taktTime(available, demand);
  const cycle = largest(loads);
  const output = outputRate(cycle, available);
  const overtime = demand * cycle - available;
  const breaksSlip = "The line stands still during breaks, so take them out first.";

  const steps = [
    numberStep({
      id: "available",
      prompt: `How many seconds does the line work in a ${period}?`,
      unit: "s",
      hint: "Take the breaks out of each shift, add up the shifts, and turn minutes into seconds.",
      value: available,
      working: `(${shifts.map((shift) => `${shift.count} × (${shift.length} − ${shift.breaks})`).join(" + ")}) × 60`,
      slips: [
        ["breaks-left-in", seconds(0), breaksSlip],
        ["wrong-unit", available / 60, "That is the time in minutes. The stations are timed in seconds."]
      ]
    }),
    numberStep({
      id: "takt",
      prompt: "What is the takt time?",
      unit: "s",
      hint: "Share the working time out among the units that the customer wants.",
      value: takt,
      working: `${short(available)} ÷ ${short(demand)}`,
      slips: [
        ["breaks-left-in", taktTime(seconds(0), demand), breaksSlip],
        ["wrong-unit", takt / 60, "That is the takt in minutes. Give it in seconds."],
        ["inverted", 1 / takt, "That is units a second. Takt is seconds a unit."]
      ]
    }),
    fewestStationsStep(sum(loads), takt, "takt"),
    numberStep({
      id: "cycle",
      prompt: "What is the cycle time of today's line?",
      unit: "s",
      hint: "Every unit passes through every station. Which one holds the others up?",
      value: cycle,
      working: `Station ${loads.indexOf(cycle) + 1} is the bottleneck: max(${loads.join(", ")})`,
      slips: [
        ["mean-for-bottleneck", mean(loads), "A quick station cannot lend its spare seconds to a slow one."],
        [
          "work-for-bottleneck",
          sum(loads),
          "That is the work in one unit. The stations work on different units at the same time."
        ]
      ]
    }),
    numberStep({
      id: "output",
      prompt: `How many units does today's line make in a ${period}?`,
      unit: "units",
      hint: "Once the line is full, one unit leaves it every cycle.",
      value: output,
      alsoRight: [roundDown(output)],
      working: `${short(available)} ÷ ${cycle}`,
      remark: `That is ${short(roundDown(output))} whole units, against a demand of ${short(demand)}.`,
      slips: [["breaks-left-in", outputRate(cycle, seconds(0)), breaksSlip]]
    }),
    numberStep({
      id: "overtime",
      prompt: `How many minutes of overtime a ${period} would today's line need to meet the demand?`,
      unit: "min",
      hint: "How long does the whole demand take at today's cycle time, and how much of that is beyond the working time?",
      value: (own) => ((demand - own("output", output)) * cycle) / 60,
      working: `(${short(demand)} × ${cycle} − ${short(available)}) ÷ 60`,
      slips: [["wrong-unit", overtime, "That is the overtime in seconds. Give it in minutes."]]
    })
  ].slice(0, STEPS[difficulty]);

  const calendar = shifts.map(
    ({count: many, length, breaks}) =>
      `${count(many, "shift")} of ${length} minutes (${many > 1 ? "each " : ""}including ${breaks} minutes of breaks)`
  );
  return {
    statement: [
      `In a ${period}, a line works ${listed(calendar)}. The customer wants ${short(demand)} units a ${period}.`,
      "Today the work is divided among the stations as in the table. Take the line to be full when a shift starts."
    ],
    tables: [
      {
        label: "Today's stations",
        header: ["Station", ...loads.map((_, index) => `S${index + 1}`)],
        rows: [["Load (s)", ...loads]]
      }
    ],
    steps: () => steps
  };
}
