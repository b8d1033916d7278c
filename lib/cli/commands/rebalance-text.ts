// A rebalancing plan and a frontier in words and tables.
import {count, duration, fixed, percent} from "../../common/format.js";
import {roundUp} from "../../common/numbers.js";
import type {Line} from "../../line/model.js";
import {moveInWords} from "../../rebalance/moves.js";
import type {
  FrontierPoint,
  NamedBalance,
  RebalanceFrontier,
  RebalancePlan,
  RebalanceReport
} from "../../rebalance/types.js";
import {alignedLike, timed} from "../balance-text.js";
import {type Column, pairs, paragraph, table} from "../text-layout.js";

const MOST_MOVES_LISTED = 6;

export function planText(line: Line, plan: RebalancePlan, width: number): string[] {
  const {moves, cycleTime, today, status, goal, proof, lowerBound} = plan;
  const time = (value: number): string => duration(value, line.unit);
  const figures: [string, (balance: NamedBalance) => string][] = [
    ["Cycle time", (balance) => time(balance.cycleTime)],
    ["Efficiency", ({efficiency}) => percent(efficiency)],
    ["Smoothness index", ({smoothnessIndex}) => fixed(smoothnessIndex, 3)]
  ];
  const comparison: Column<(typeof figures)[number]>[] = [
    ["", ([label]) => label, "text"],
    ["Today", ([, figure]) => figure(today)],
    ["After", ([, figure]) => figure(plan)]
  ];
  const standing =
    status === "optimal"
      ? `Proven optimal: ${goal}. ${proof}`
      : `Not proven optimal. No plan has fewer than ${count(lowerBound, "move")}.`;
  return [
    `${status === "optimal" ? "Optimal" : "Best found"}: ${count(moves.length, "move")} for a cycle time of ${time(cycleTime)}`,
    brokenRulesText(plan, width),
    pairs(
      moves.map((move, index) => [`${index + 1}.`, moveInWords(line, move)]),
      width
    ),
    beforeAndAfter(line, plan, width),
    table(figures, comparison, width),
    paragraph(standing, width)
  ].filter(Boolean);
}

export function frontierText(line: Line, result: RebalanceFrontier, width: number): string[] {
  const {frontier, today, status, goal} = result;
  // Rounded up, so that a cycle copied from the table can be reached.
  const cycleOf = ({cycleTime}: FrontierPoint): number => roundUp(cycleTime, 4);
  const time = alignedLike(frontier.map(cycleOf));
  const movesOf = ({plan: {moves}}: FrontierPoint): string =>
    moves.length > MOST_MOVES_LISTED ? "" : moves.map(({task, to}) => `${task} to ${to}`).join(", ");
  const columns: Column<FrontierPoint>[] = [
    ["Moves", ({moves}) => moves],
    [timed("Cycle", line), (point) => time(cycleOf(point))],
    ["Efficiency", ({plan}) => percent(plan.efficiency)],
    ["Status", (point) => point.status, "text"],
    ["Lower bound", ({moves, lowerBound}) => (lowerBound < moves ? count(lowerBound, "move") : "")],
    ["Tasks moved", movesOf, "text"]
  ];
  const standing =
    status === "optimal"
      ? `Proven optimal: ${goal}.`
      : "Only the points marked optimal are proven. The others may be bettered, and some may be missing.";
  return [
    `Today: ${count(today.stations.length, "station")} at a cycle time of ${duration(today.cycleTime, line.unit)}`,
    brokenRulesText(result, width),
    table(frontier, columns, width),
    paragraph(`${standing} For a point's plan, give its cycle as --cycle.`, width)
  ].filter(Boolean);
}

function brokenRulesText({brokenRules}: RebalanceReport, width: number): string {
  if (brokenRules.length === 0) return "";
  const list = pairs(
    brokenRules.map(({message}) => ["-", message]),
    width
  );
  return `Today's line breaks ${count(brokenRules.length, "rule")}, which the moves mend:\n${list}`;
}

/** A row for each station of the plan, and one in its place for each that is closed. */
function beforeAndAfter(line: Line, {today, stations, moves}: RebalancePlan, width: number): string {
  const [before, after] = [today.stations, stations].map((side) => new Map(side.map((own) => [own.name, own])));
  const names = stations.map(({name}) => name);
  for (const [index, {name}] of today.stations.entries())
    if (!after.has(name)) names.splice(names.indexOf(today.stations[index - 1]?.name) + 1, 0, name);
  const time = alignedLike([...today.stations, ...stations].map(({load}) => load));
  const load = (station: {load: number} | undefined, otherwise: string): string =>
    station ? time(station.load) : otherwise;
  const moved = new Set(moves.map(({task}) => task));
  const tasksOf = (name: string): string[] =>
    (after.get(name)?.tasks ?? []).map((id) => (moved.has(id) ? `${id}*` : id));
  const columns: (Column<string> | false)[] = [
    ["Station", (name) => name],
    stations.some(({operators}) => operators !== 1) && ["Operators", (name) => after.get(name)?.operators ?? ""],
    [timed("Today", line), (name) => load(before.get(name), "new")],
    [timed("After", line), (name) => load(after.get(name), "closed")],
    ["Machines", (name) => after.get(name)?.machines.join(", ") ?? "", "text"],
    [moves.length > 0 ? "Tasks (* moved)" : "Tasks", (name) => tasksOf(name).join(", "), "text"]
  ];
  return table(names, columns, width);
}
