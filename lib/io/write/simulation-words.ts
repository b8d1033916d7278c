// A simulation's answers as sentences, for the command line, the page and its report.
import {count, duration, fixed, listed, percent} from "../../common/format.js";
import {largest, roundTo, roundUp, sum} from "../../common/numbers.js";
import {stationLabel} from "../../line/model.js";
import type {Backlog} from "../../sequencing/backlog.js";
import type {Estimate, SimulatedStation, SimulationResult} from "../../simulation/model.js";
import {convertTime, unitNamed} from "../tables/time.js";

/** A station's share of the blame that is this near the largest could be the largest in another run. */
const CLOSE_BEHIND = 0.85;

/** How a throughput reads: by the hour, or when the times have no known unit, for a round number of time units. */
export interface RateScale {
  /** The period in the line's unit. */
  readonly period: number;
  /** Such as "an hour". */
  readonly per: string;
  /** A throughput as units in the period, to four digits. */
  format(rate: number): string;
}

export function rateScale(unit: string | undefined, cycleTime: number): RateScale {
  const known = unitNamed(unit ?? "");
  const period = known ? convertTime(1, "h", known) : 10 ** Math.max(0, Math.ceil(Math.log10(cycleTime)) + 1);
  const per = known ? "an hour" : `in ${unit ? duration(period, unit) : count(period, "time unit")}`;
  return {period, per, format: (rate) => fixed(rate * period, decimalsFor(period / cycleTime))};
}

/** A simulated time, to the few digits that it deserves. */
export function roughTime(time: number, unit?: string, digits = 4): string {
  return duration(roundTo(time, decimalsFor(time, digits)), unit);
}

/** The time since a run began: 1:02:30 if its unit is known, or else a plain number. */
export function clockTime(time: number, {unit, cycleTime}: {unit?: string; cycleTime: number}): string {
  const known = unitNamed(unit ?? "");
  if (!known) return fixed(time, decimalsFor(cycleTime, 2));
  const seconds = Math.floor(convertTime(time, known, "s"));
  const twoDigits = (part: number): string => String(Math.floor(part) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

/** What follows the word "station". */
export function stationName({stations}: {stations: readonly {name?: string}[]}, index: number): string {
  return stationLabel(stations[index], index).replace(/^station\s*(?=.)/i, "");
}

export function intervalWords({low, high}: Estimate, {format}: RateScale): string {
  return low === high ? "" : ` (95\u00a0% interval ${format(low)} to ${format(high)})`;
}

export function outputWords(result: SimulationResult, scale: RateScale): string {
  const {throughput, paperThroughput, pace} = result;
  const loss = 1 - throughput.mean / paperThroughput;
  const verb = pace === "paced" ? "finishes" : "makes";
  const made = `The line ${verb} ${scale.format(throughput.mean)} units ${scale.per}${intervalWords(throughput, scale)}.`;
  const paper = `the ${scale.format(paperThroughput)} on paper`;
  if (loss === 0) return `${made} That is ${paper}.`;
  if (throughput.high >= paperThroughput || loss < 0.0005) return `${made} That cannot be told from ${paper}.`;
  return `${made} That is ${percent(loss, 1)} less than ${paper}.`;
}

export function bottleneckWords(result: SimulationResult): string {
  const {stations, bottleneck, pace, conventions} = result;
  const blameOf = ({holdsUp, late}: SimulatedStation): number => holdsUp ?? late ?? 0;
  const namesOf = (isWanted: (station: SimulatedStation) => boolean): string[] =>
    stations.flatMap((station, index) => (isWanted(station) ? stationName(result, index) : []));
  const worst = stations[bottleneck - 1];
  const station = `Station ${stationName(result, bottleneck - 1)}`;
  const close = namesOf((other) => other !== worst && blameOf(other) > CLOSE_BEHIND * blameOf(worst));
  const subject = close.length > 1 ? `Stations ${listed(close, 5)} are` : `Station ${close[0]} is`;
  const rivals = close.length > 0 ? ` ${subject} close behind.` : "";
  if (pace === "paced")
    return worst.late
      ? `${station} is late most often, on ${percent(worst.late, 1)} of units.${rivals}`
      : "No station is ever late.";
  if (stations.length === 1) return "The line has one station, so nothing waits.";
  // Among stations that are all but always busy, the critical path stays with one by chance.
  const isFixed = conventions.distribution === "fixed";
  const busy = namesOf(({working}) => working > (isFixed ? 0.9999 : 0.995));
  if (busy.length > 1)
    return `Stations ${listed(busy)} ${isFixed ? "never" : "hardly ever"} wait, and set the pace together.`;
  const waits = worst.working < 0.99 ? ` Even so, it waits for ${percent(1 - worst.working, 0)} of its own time.` : "";
  return `${station} holds the others up most: its work sets the pace for ${percent(blameOf(worst), 0)} of the time.${waits}${rivals}`;
}

export function safeCycleWords({safeCycle, pace}: SimulationResult, unit?: string): string {
  const {share, mean, low, high} = safeCycle;
  const interval =
    low === high ? "" : ` (95\u00a0% interval ${fixed(low, decimalsFor(mean))} to ${fixed(high, decimalsFor(mean))})`;
  // Rounded up, because a shorter cycle would not do.
  const cycle = duration(roundUp(mean, decimalsFor(mean)), unit);
  const line = pace === "paced" ? "The line" : "If a conveyor paces it, the line";
  return `${line} needs a cycle of ${cycle}${interval} to finish ${duration(share * 100, "%")} of units in time.`;
}

export function bufferPlanWords(result: SimulationResult, scale: RateScale): string | undefined {
  if (!result.bufferPlan) return undefined;
  const {added, gain, throughput} = result.bufferPlan;
  const places = count(sum(added), "more buffer place");
  if (gain.low <= 0) return `With ${places}, the output does not rise measurably.`;
  const gaps = added.flatMap((own, gap) => (own > 0 ? `${own} after station ${stationName(result, gap)}` : []));
  const rise = `${scale.format(gain.mean)}${intervalWords(gain, scale)}`;
  return `The best use found for ${places} is ${listed(gaps, Infinity)}. The output rises by ${rise} to ${scale.format(throughput.mean)} ${scale.per}.`;
}

/** `names` are those of this balance and the other, as they read within a sentence. */
export function comparisonWords(
  {comparison, throughput}: SimulationResult,
  scale: RateScale,
  names: readonly [string, string]
): string | undefined {
  if (!comparison) return undefined;
  const {mean, low, high} = comparison.difference;
  const outputs = `On the same task times, ${names[0]} makes ${scale.format(throughput.mean)} ${scale.per} and ${names[1]} ${scale.format(comparison.throughput.mean)}.`;
  if (comparison.better === "neither") return `${outputs} The run cannot tell them apart.`;
  const isThis = comparison.better === "this";
  const lead = isThis ? comparison.difference : {mean: -mean, low: -high, high: -low};
  return `${outputs} The ${isThis ? "first" : "second"} is better by ${scale.format(lead.mean)}${intervalWords(lead, scale)}.`;
}

export function backlogWords({cycleTime, sequenced, batched}: Backlog, station: string, unit?: string): string {
  const [own, inBatches] = [sequenced, batched].map((piles) => roughTime(largest(piles), unit));
  const where = `With a unit every ${roughTime(cycleTime, unit)}, station ${station} is the heaviest`;
  if (largest([...sequenced, ...batched]) === 0) return `${where}, and no work piles up there in any order.`;
  return `${where}. Up to ${own} of work piles up there in this sequence, against ${inBatches} in batches.`;
}

function decimalsFor(value: number, digits = 4): number {
  return value > 0 ? Math.min(12, Math.max(0, digits - 1 - Math.floor(Math.log10(value)))) : 0;
}
