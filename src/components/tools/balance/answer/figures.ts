// The figures of a balance, the same on the page, in a comparison and in the report.
import {html} from "htl";
import {short} from "../../../../lib/common/format.js";

import type {MeasuredBalance} from "../../../../lib/line/indicators.js";
import {notice} from "../../../ui/notice.js";
import type {Found} from "./candidates.js";
import {type Context, machineCount, paceOf} from "./scene.js";
import {standing} from "./standing.js";

export type Figures = Readonly<Record<string, string>>;

const MOST_NAMED = 6;

/** By their labels. Those that the line has no use for are left out. */
export function figuresOf({line, precision}: Context, balance: MeasuredBalance): Figures {
  const pace = paceOf(line, balance);
  const machines = machineCount(balance);
  return {
    People: short(balance.operators),
    Stations: short(balance.stations.length),
    ...(precision.hour && {"Units an hour": precision.rate(pace)}),
    "Bottleneck time": precision.time(pace),
    Efficiency: precision.share(balance.efficiency),
    Smoothness: precision.smoothness(balance.smoothnessIndex),
    ...(machines > 0 && {Machines: short(machines)})
  };
}

/** Two sets of figures as rows of a label, the first's figure and the second's. */
export function figureRows(first: Figures, second: Figures): [string, string, string][] {
  return Object.keys({...first, ...second}).map((label) => [label, first[label] ?? "–", second[label] ?? "–"]);
}

/** Today's figures beside a proposal's. Efficiencies that are measured against different times each name theirs. */
export function rowsAgainstToday(
  context: Context,
  today: MeasuredBalance,
  proposed: MeasuredBalance
): [string, string, string][] {
  const {options, precision} = context;
  const basisOf = ({cycleTime}: MeasuredBalance): string => precision.time(cycleTime);
  const isLabelled = options.efficiencyBasis !== "busiest" && basisOf(today) !== basisOf(proposed);
  const [before, after] = [today, proposed].map((balance) => ({
    ...figuresOf(context, balance),
    ...(isLabelled && {Efficiency: `${precision.share(balance.efficiency)} at a cycle of ${basisOf(balance)}`})
  }));
  return figureRows(before, after);
}

export function badge(candidate: Found, context: Context): HTMLElement {
  const {text, tone} = standing(candidate, context);
  return html`<span class="standing is-${tone}">${text}</span>`;
}

export function brokenRules({violations = []}: Pick<Found, "violations">, {precision}: Context): Node {
  const named = violations.slice(0, MOST_NAMED).map(({message}) => precision.sentence(message));
  const rest = violations.length > MOST_NAMED ? [`And ${short(violations.length - MOST_NAMED)} more.`] : [];
  return notice([...named, ...rest], "error");
}

/** What a rebalance had to mend, apart from the pace. */
export function mendedRules({today, precision}: Context): string[] {
  const broken = today?.violations?.filter(({rule}) => rule !== "cycle-time" && rule !== "overload") ?? [];
  const named = broken.slice(0, MOST_NAMED).map(({message}) => precision.sentence(message));
  return broken.length === 0 ? [] : [`This plan mends what today’s line breaks. ${named.join(" ")}`];
}
