// What the charts of a scene show.
import type {Scene} from "../answer/scene.js";
import type {Settings} from "../settings.js";
import {shortName} from "../words.js";
import {type ColourBy, colourChoices, colouringOf} from "./colouring.js";
import type {ChartContent} from "./content.js";

/** These are broken by a station as a whole, so no one task is marked for them. */
const STATION_RULES = ["cycle-time", "overload", "operators"];

export function coloursOffered({line, moves, shown}: Scene): ColourBy[] {
  return colourChoices(line, moves !== undefined && shown.key !== "today");
}

/** The user's choice where the line allows it. Otherwise a rebalance shows its moves, and a table its own meaning. */
export function colourOf(scene: Scene, chosen: Settings["colour"]): ColourBy {
  const offered = coloursOffered(scene);
  const wanted = [chosen, scene.changes && "moved"];
  return wanted.map((each) => offered.find((choice) => choice === each)).find(Boolean) ?? offered[0];
}

export function shownContent({line, shown, cycleTime, precision, moves = []}: Scene, by: ColourBy): ChartContent {
  const tags = new Map(moves.map(({task, from}) => [task, `from ${shortName({name: from}, 0)}`]));
  const faulty = new Set(shown.violations?.flatMap(({rule, tasks}) => (STATION_RULES.includes(rule) ? [] : tasks)));
  const {stations} = shown.balance;
  const shape = stations.some(({back}) => back.length > 0) ? "u" : line.shape;
  const drawn = shape === line.shape ? line : {...line, shape};
  return {line: drawn, stations, cycleTime, precision, colouring: colouringOf(line, by, precision, tags), faulty};
}

/** Today's line against the same cycle time, unless it is the one on show. */
export function todayContent(
  {line, shown, today, cycleTime, precision, moves = []}: Scene,
  by: ColourBy
): ChartContent | undefined {
  if (!today || shown.key === "today") return undefined;
  const {stations} = today.balance;
  const tags = new Map(moves.map(({task, to}) => [task, `to ${shortName({name: to}, 0)}`]));
  const shape = stations.some(({back}) => back.length > 0) ? "u" : "straight";
  return {line: {...line, shape}, stations, cycleTime, precision, colouring: colouringOf(line, by, precision, tags)};
}
