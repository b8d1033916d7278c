// Why some of the thesis's figures differ from ours.
import {count, fixed, listed, percent} from "../../common/format.js";
import type {Cause} from "../causes.js";
import type {BedAnalysis} from "./analysis.js";
import type {BedData} from "./data.js";
import {printedText} from "./printed-text.js";
import {outlierStanding} from "./times.js";

export const CAUSE = {
  notSquared: "N′ not squared",
  skippedReading: "First reading skipped in the minimum",
  lowEfficiency: "Today’s efficiency too low",
  countedTwice: "Work counted twice",
  oven: "Oven time of the other bed",
  deburring: "Deburring times unlike the readings",
  inspection: "Final inspection longer than its readings",
  painting: "Painting’s minimum not from the formula",
  modelRows: "Assembly rows of the model misprinted",
  dailyOvertime: "Daily overtime misprinted",
  friday: "Friday afternoon misprinted",
  readingCount: "Number of readings misprinted",
  cycle: "Cycle time misprinted",
  idle: "Idle time misprinted",
  delay: "Balance delay misprinted"
} as const;

const slip = (cause: string, what: string): Cause => ({cause, what, changesConclusion: false, slip: true});
const minor = (cause: string, what: string): Cause => ({cause, what, changesConclusion: false, slip: false});
const weighty = (cause: string, what: string): Cause => ({cause, what, changesConclusion: true, slip: false});

export function bedCauses(data: BedData, {study, today, thesis, month}: BedAnalysis): Cause[] {
  const printed = (name: string): string => printedText(data, name);
  const wanting = study.elements.filter(({moreReadings}) => moreReadings > 0).length;
  const {certain, borderline} = outlierStanding(study);
  const gain = 100 * (thesis.models[0].efficiency - today.models[0].efficiency);
  return [
    weighty(
      CAUSE.notSquared,
      `The formula for N′ ends with a square, and Table 6.2 holds the value before that step. The thesis concludes that every element has enough readings, but ${count(wanting, "element")} would need more. The mean times, and so the ${thesis.stations.length} stations, stay as they are.`
    ),
    weighty(
      CAUSE.lowEfficiency,
      `The printed ${printed("today_efficiency_29")} % and ${printed("today_efficiency_26")} % do not follow from ${today.stations.length} stations of ${month.cycleTime} min. TRG 29 was already at ${percent(today.models[0].efficiency)}, so its gain is ${fixed(gain)} points and not ${printed("efficiency_gain_29")}. The gain is still large.`
    ),
    minor(
      CAUSE.skippedReading,
      `In every row, the printed minimum is that of the readings after the first. This hides a reading under the lower limit in element ${listed(certain)}. The first reading of element ${listed(borderline)} lies within rounding of its limit, so we cannot say on which side it falls.`
    ),
    minor(
      CAUSE.countedTwice,
      "The total work counts the final inspection at both stations that share it, and gives TRG 26 element 12, which is a frame of TRG 29."
    ),
    minor(
      CAUSE.oven,
      "Table 4.11 gives TRG 26 the oven time of TRG 29, which bakes more parts. This raises the efficiency of TRG 26 by less than one point."
    ),
    minor(
      CAUSE.deburring,
      "The model uses longer times for elements 28, 37 and 39 than their readings give, and Table 6.3 has a third time for element 37. We found no source for them in our copy. The fewest stations are the same with either set."
    ),
    minor(
      CAUSE.inspection,
      `The readings give ${fixed(study.elements.find(({id}) => id === "110")?.standardTime ?? 0)} min. The text has ${printed("final_inspection_time")} min, and the tables round that up to the ${printed("longest_F")} min that become the cycle time.`
    ),
    minor(
      CAUSE.painting,
      "The printed minimum equals the number of baths, booths and ovens, which is the sensible answer. The formula beside it gives fewer."
    ),
    slip(
      CAUSE.modelRows,
      "Six precedence rows give station E4 the wrong weight, and the linking row of E5 is not in our copy. The thesis’s own balance obeys the correct rows."
    ),
    slip(
      CAUSE.dailyOvertime,
      "One digit of the overtime a day is wrong. The next figure follows from the right value."
    ),
    slip(
      CAUSE.friday,
      "Friday afternoon has the length of the other afternoons. Friday’s total uses the right length."
    ),
    slip(CAUSE.readingCount, "The worked formula for N′ shows the wrong N. Its result uses the right one."),
    slip(CAUSE.cycle, "One sentence gives another cycle time for today’s line. Every calculation uses the right one."),
    slip(CAUSE.idle, "One digit of today’s idle time for TRG 26 is wrong in two tables. The text has it right."),
    slip(CAUSE.delay, "One digit of the new balance delay for TRG 29 is wrong in the text. Table 5.3 has it right.")
  ];
}
