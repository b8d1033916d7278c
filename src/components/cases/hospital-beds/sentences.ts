// The bed page's sentences that change with the inputs. Each must stay true and grammatical at any of them.
import type {BedAnalysis} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {type Floor, stationsIn} from "../../../lib/cases/hospital-beds/floor.js";
import {type Month, overtimeAt} from "../../../lib/cases/hospital-beds/month.js";
import type {BestLine, DepartmentBalance} from "../../../lib/cases/hospital-beds/staircases.js";
import {outlierStanding} from "../../../lib/cases/hospital-beds/times.js";
import {capitalised, count, duration, fixed, listed, percent, short} from "../../../lib/common/format.js";
import {largest, sum} from "../../../lib/common/numbers.js";
import type {StudyResult} from "../../../lib/study/analyse.js";
import {rejectsNormality} from "../../../lib/study/normality.js";

const minutes = (value: number): string => duration(value, "min");
const elementsNamed = (ids: readonly string[]): string =>
  `${ids.length === 1 ? "element" : "elements"} ${listed(ids, 6)}`;
const lowerNames = ({departments}: BedData, positions: readonly number[]): string =>
  listed(positions.map((position) => departments[position].name.toLowerCase()));

/** Today's cycle comes from the month's output, and the stations from the stopwatch. The two can contradict each other. */
export function todayWarnings({today, month}: BedAnalysis): string[] {
  const loadOf = ({work}: Floor["stations"][number]): number => largest(work.map(({load}) => load));
  const [busiest] = today.stations.toSorted((a, b) => loadOf(b) - loadOf(a));
  if (loadOf(busiest) <= today.cycleTime) return [];
  return [
    `These values contradict each other. Making ${count(month.beds, "bed")} in May’s hours means one every ${minutes(today.cycleTime)}, but station ${busiest.label} needs ${fixed(loadOf(busiest))}\u00a0min for a bed. So today’s efficiency and output cannot be trusted.`
  ];
}

export function sufficiencyFinding({elements}: StudyResult): string {
  const wanting = elements.filter(({moreReadings}) => moreReadings > 0).length;
  if (wanting === 0) return "With the square, every element still has enough readings at your values.";
  return `With the square, ${wanting} of the ${elements.length} elements ${wanting === 1 ? "needs" : "need"} more readings.`;
}

export function outlierFinding(study: StudyResult): string {
  const {certain, borderline} = outlierStanding(study);
  const has = (ids: readonly string[]): string =>
    `${capitalised(elementsNamed(ids))} ${ids.length === 1 ? "has" : "have"}`;
  const clear =
    certain.length === 0
      ? "No reading lies clearly outside its limits."
      : `${has(certain)} a reading clearly outside the limits.`;
  if (borderline.length === 0) return clear;
  return `${clear} ${has(borderline)} one within rounding of a limit, which is not a certain outlier.`;
}

export function normalityFinding({elements}: StudyResult): string {
  const [first, second] = (["andersonDarling", "lilliefors"] as const).map(
    (test) => elements.filter((element) => rejectsNormality(element[test])).length
  );
  return `The Anderson–Darling test doubts this for ${count(first, "element")}, and the Lilliefors test for ${second}.`;
}

export function boundFinding({bounds: [welding]}: BedAnalysis): string {
  return welding.pooledMinimum > welding.minimum
    ? `The thesis’s way gives ${count(welding.pooledMinimum, "welding station")}, but the true lower limit is only ${welding.minimum}.`
    : `At this cycle time, both ways give ${count(welding.minimum, "welding station")}.`;
}

export function optimumFinding({balance, isProven}: BestLine, cycleTime: number): string {
  const found = `${count(balance.length, "station")} at a cycle time of ${minutes(cycleTime)}`;
  return isProven
    ? `Proven optimal: ${found}. No line that obeys these restrictions has fewer.`
    : `Best found: ${found}. The search stopped before it could rule out fewer.`;
}

export function thesisWarnings({thesisViolations: [first]}: BedAnalysis): string[] {
  return first ? [`The thesis’s balance does not fit your values. ${first.message}`] : [];
}

export function restrictionWarnings({restrictions}: BedAnalysis): string[] {
  return restrictions === "departments"
    ? [
        "With departments alone, one painting station may have to be a bath, a spray booth and an oven at once. Such a line could not be built."
      ]
    : [];
}

export function windowWarnings(data: BedData, {outgrown}: BestLine): string[] {
  if (outgrown.length === 0) return [];
  return [
    `At these times, the work of ${lowerNames(data, outgrown)} no longer fits the thesis’s windows. We have dropped the windows there and kept the dedicated stations. A longer cycle time would bring them back.`
  ];
}

export function layoutFinding(data: BedData, today: Floor, proposed: Floor): string {
  const changes = data.departments.map(({code}) => stationsIn(proposed, code).length - stationsIn(today, code).length);
  const clause = (sign: number, verb: string): string[] => {
    const positions = changes.flatMap((change, position) => (Math.sign(change) === sign ? position : []));
    const stations = Math.abs(sum(positions.map((position) => changes[position])));
    return stations === 0 ? [] : [`${verb} ${count(stations, "station")} in ${lowerNames(data, positions)}`];
  };
  const clauses = [...clause(-1, "frees"), ...clause(1, "adds")];
  return clauses.length === 0 ? "Every department keeps its stations." : `The new line ${clauses.join(", and it ")}.`;
}

export function overtimeFinding(month: Month, cycleTime: number): string {
  const needed = `To make ${count(month.beds, "bed")} in normal hours, the line would need a cycle of ${fixed(month.takt)}\u00a0min.`;
  const left = overtimeAt(month, cycleTime) / 60;
  if (left === 0) return `Yes. ${needed} At ${minutes(cycleTime)} it is fast enough, so the overtime ends.`;
  const hours = left < 0.5 ? "less than an hour" : count(Math.round(left), "hour");
  return `No. ${needed} At ${minutes(cycleTime)}, each worker would do ${hours} of overtime a month, against ${short(month.overtimeMinutes / 60, 0)} hours today.`;
}

export function paceFinding(data: BedData, departments: readonly DepartmentBalance[]): string {
  const slowest = largest(departments.map(({cycleTime}) => cycleTime));
  const positions = departments.flatMap(({cycleTime}, position) => (cycleTime === slowest ? position : []));
  return `The slowest ${positions.length === 1 ? "is" : "are"} ${lowerNames(data, positions)}, so these stations can finish a bed every ${minutes(slowest)} at best.`;
}

/** `strict` is the line in which each bed must fit the cycle by itself. */
export function mixFinding(data: BedData, mixed: readonly DepartmentBalance[], strict: BestLine, floor: Floor): string {
  const saving = mixed.flatMap(({stations}, position) =>
    stations.length < strict.departments[position].stations.length ? position : []
  );
  const saved = strict.balance.length - floor.stations.length;
  const proof = mixed.every(({isProven}) => isProven)
    ? "which is proven to be the fewest"
    : "the fewest that the search found";
  const found = `This mix needs ${count(floor.stations.length, "station")}, ${proof}.`;
  if (saved <= 0) return `${found} It saves no station.`;
  const overload = largest(floor.models.map(({busiestLoad}) => busiestLoad)) / floor.cycleTime - 1;
  const price =
    overload >= 0.005 ? ` In return, one bed overloads the busiest station by ${percent(overload, 0)}.` : "";
  return `${found} It saves ${count(saved, "station")}, in ${lowerNames(data, saving)}.${price}`;
}
