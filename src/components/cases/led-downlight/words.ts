// The LED page's sentences whose wording depends on the inputs.
import type {LedAnalysis} from "../../../lib/cases/led-downlight/analysis.js";
import type {Month} from "../../../lib/cases/led-downlight/costs.js";
import {count, duration, fixed, listed, short} from "../../../lib/common/format.js";
import {roundTo} from "../../../lib/common/numbers.js";
import type {MeasuredBalance} from "../../../lib/line/indicators.js";
import type {Stat} from "../../ui/stats.js";

export const rupiah = (amount: number): string => `Rp\u00a0${fixed(amount)}`;
export const stations = (balance: MeasuredBalance): string => count(balance.stations.length, "station");

/** At least 0.1, so that a little overtime never reads as none. */
const hours = (amount: number): string => count(Math.max(0.1, roundTo(amount, 1)), "hour");

export function savingStat({costs: {isComparable, saving}}: LedAnalysis): Stat {
  if (!isComparable) return {label: "Saved a month", value: "not comparable"};
  return {label: saving.total < 0 ? "Extra cost a month" : "Saved a month", value: rupiah(Math.abs(saving.total))};
}

export function practiceInUse(practiceTime: number, timeInLine: number): string {
  return practiceTime === timeInLine
    ? `The line uses these ${fixed(practiceTime)} s from here on.`
    : `You typed ${duration(timeInLine, "s")} for this element in the table below, so the line uses that instead.`;
}

export function cycleInUse({cycleTime, takt}: LedAnalysis): string {
  if (cycleTime === takt.rounded)
    return `Like the paper, we round it down to ${fixed(takt.rounded)} s and use that as the cycle time.`;
  const effect =
    cycleTime > takt.exact
      ? "That is longer than the takt, so a full station falls behind the demand"
      : "That is fast enough for this demand";
  return `You set the cycle time to ${duration(cycleTime, "s")}. ${effect}.`;
}

export function todaysPace({costs: {before}, plant}: LedAnalysis): string {
  if (before.hoursNeeded === 0) return "At that pace the line makes this demand without overtime.";
  return `At that pace the demand takes ${hours(before.hoursNeeded)} more than the working time. For comparison, the plant recorded ${hours(plant.overtimeHours)} of overtime a month.`;
}

export function misfitCost({rpwClosing, textbook}: LedAnalysis): string {
  const extra = rpwClosing.stations.length - textbook.rpw.stations.length;
  if (extra === 0) return "At these inputs, both conventions need the same number of stations.";
  if (extra < 0)
    return "At these inputs closing happens to do better, which shows that neither convention is always the best.";
  return `So closing costs ${count(extra, "station")}, although the weights are the same.`;
}

export function tradesResult({moodieYoung}: LedAnalysis): string {
  const trades = moodieYoung.steps?.filter(({kind}) => kind === "move").length ?? 0;
  const made = trades === 0 ? "finds no trade to make" : `makes ${count(trades, "trade")}`;
  return `Phase 2 ${made}, and the method ends with ${stations(moodieYoung)} and a smoothness index of ${fixed(moodieYoung.smoothnessIndex, 3)}.`;
}

export function partsResult({parts: {mixed, leastIfKept}}: LedAnalysis): string {
  if (mixed.length === 0)
    return "No station holds work from both parts of today's line, so the work-in-process box can stay between them.";
  const which = mixed.length === 1 ? `Station ${mixed[0]} now holds` : `Stations ${listed(mixed)} now hold`;
  return `${which} work from both parts of today's line, so the work-in-process box loses its place between them. A line that kept the two parts separate would need at least ${count(leastIfKept, "station")}.`;
}

/** `rows` are in the order of the table, which marks the best of them. */
export function winnerOf(rows: readonly {readonly method: string; readonly balance: MeasuredBalance}[]): string {
  const gap = (a: MeasuredBalance, b: MeasuredBalance): number =>
    a.operators - b.operators || a.smoothnessIndex - b.smoothnessIndex;
  const winners = rows.filter((row) => rows.every((other) => gap(row.balance, other.balance) < 1e-9));
  if (winners.length === rows.length) return "the methods tie";
  return `${listed(winners.map(({method}) => method.replace("Positional", "positional")))} ${winners.length === 1 ? "wins" : "share the first place"}`;
}

export function savingResult({costs, demand}: LedAnalysis): string {
  const {before, after, mostHours, saving} = costs;
  if (!costs.isComparable) {
    const limited = (name: string, {hoursNeeded, made}: Month): string[] =>
      made < demand
        ? [
            `${name} would need ${hours(hoursNeeded)} of overtime, and within the limit it makes only ${count(made, "lamp")}.`
          ]
        : [];
    return [
      `The limit allows ${hours(mostHours)} of overtime a month.`,
      ...limited("Today's line", before),
      ...limited("The proposal", after),
      `The demand is ${count(demand, "lamp")}, so the difference in cost is not a real saving.`
    ].join(" ");
  }
  const overtime = ({overtimeHours}: Month): string =>
    overtimeHours === 0 ? "no overtime" : `${hours(overtimeHours)} of overtime a month`;
  const works =
    before.overtimeHours + after.overtimeHours === 0
      ? "Neither line needs overtime."
      : `Each operator works ${overtime(before)} on today's line, and ${overtime(after)} with the proposal.`;
  const share = Math.abs(saving.total) / saving.costBefore;
  if (Math.abs(saving.total) < 0.005) return `${works} The two lines cost the same.`;
  return `${works} The proposal costs ${share < 0.001 ? "slightly" : `${short(100 * share, 1)}\u00a0%`} ${saving.total > 0 ? "less" : "more"} than today's line.`;
}
