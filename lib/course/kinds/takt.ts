import {availableTime, taktTime} from "../../capacity/takt.js";
import {count, listed, short} from "../../common/format.js";
import {largest, mean, roundDown, sum} from "../../common/numbers.js";
import {outputRate} from "../../line/indicators.js";
import type {Calendar, TaktGivens} from "../givens.js";
import type {Exercise, Step} from "../model.js";
import {numberStep} from "../number-step.js";
import {fewestStationsStep} from "./line-parts.js";

const STEPS = {easy: 3, medium: 5, hard: 6};

const BREAKS_SLIP = "The line stands still during breaks, so take them out first.";

/** The seconds in a period. A `breakShare` of 0 leaves the breaks in. */
export function secondsIn({shifts}: Calendar, breakShare = 1): number {
  return (
    60 *
    availableTime(shifts.map(({count, length, breaks}) => ({days: count, timePerDay: length - breakShare * breaks})))
  );
}

export function calendarInWords({period, shifts, demand}: Calendar): string {
  const each = shifts.map(
    ({count: many, length, breaks}) =>
      `${count(many, "shift")} of ${length} minutes (${many > 1 ? "each " : ""}including ${breaks} minutes of breaks)`
  );
  return `In a ${period}, a line works ${listed(each)}. The customer wants ${short(demand)} units a ${period}.`;
}

/** The working time, and then the takt. */
export function taktSteps(calendar: Calendar): Step[] {
  const {period, shifts, demand} = calendar;
  const available = secondsIn(calendar);
  const takt = taktTime(available, demand);
  return [
    numberStep({
      id: "available",
      prompt: `How many seconds does the line work in a ${period}?`,
      unit: "s",
      hint: "Take the breaks out of each shift, add up the shifts, and turn minutes into seconds.",
      value: available,
      working: `(${shifts.map((shift) => `${shift.count} × (${shift.length} − ${shift.breaks})`).join(" + ")}) × 60`,
      slips: [
        ["breaks-left-in", secondsIn(calendar, 0), BREAKS_SLIP],
        ["wrong-unit", available / 60, "That is the time in minutes. The work is timed in seconds."]
      ]
    }),
    numberStep({
      id: "takt",
      prompt: "What is the takt time?",
      unit: "s",
      hint: "Share the working time out among the units that the customer wants.",
      value: (own) => own("available", available) / demand,
      working: `${short(available)} ÷ ${short(demand)}`,
      slips: [
        ["breaks-left-in", taktTime(secondsIn(calendar, 0), demand), BREAKS_SLIP],
        ["wrong-unit", takt / 60, "That is the takt in minutes. Give it in seconds."],
        ["inverted", 1 / takt, "That is units a second. Takt is seconds a unit."]
      ]
    })
  ];
}

export function taktExercise(givens: TaktGivens): Exercise {
  const {difficulty, period, demand, loads} = givens;
  const available = secondsIn(givens);
  const takt = taktTime(available, demand);
  const cycle = largest(loads);
  const output = outputRate(cycle, available);
  const overtime = demand * cycle - available;

  const steps = [
    ...taktSteps(givens),
    fewestStationsStep(sum(loads), takt, "takt", "takt"),
    numberStep({
      id: "cycle",
      prompt: "What is the bottleneck time of today's line: how often can it finish a unit?",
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
      hint: "Once the line is full, one unit leaves it every bottleneck time.",
      value: (own) => outputRate(own("cycle", cycle), own("available", available)),
      asCount: {round: (units) => roundDown(units), why: "The last unit is not finished in time, so round down."},
      drift: 0,
      working: `${short(available)} ÷ ${cycle}`,
      remark: `That is ${short(roundDown(output))} whole units, against a demand of ${short(demand)}.`,
      slips: [["breaks-left-in", outputRate(cycle, secondsIn(givens, 0)), BREAKS_SLIP]]
    }),
    numberStep({
      id: "overtime",
      prompt: `How many minutes of overtime a ${period} would today's line need to meet the demand?`,
      unit: "min",
      hint: "How long does the whole demand take at today's bottleneck time, and how much of that is beyond the working time?",
      value: (own) => ((demand - own("output", output)) * own("cycle", cycle)) / 60,
      working: `(${short(demand)} × ${cycle} − ${short(available)}) ÷ 60`,
      slips: [["wrong-unit", overtime, "That is the overtime in seconds. Give it in minutes."]]
    })
  ].slice(0, STEPS[difficulty]);

  return {
    statement: [
      calendarInWords(givens),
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
