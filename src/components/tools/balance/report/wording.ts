// A report's question and assumptions, in sentences.
import {count, listed, short} from "../../../../lib/common/format.js";
import {RULES} from "../../../../lib/heuristics/options.js";
import {lineOptionsInWords} from "../../../../lib/line/line-options.js";
import {sharesOf} from "../../../../lib/line/mix.js";
import {hasRestrictions} from "../../../../lib/line/model.js";
import {CONVENTION_CHOICES} from "../../../charts/conventions.js";
import type {Scene} from "../answer/scene.js";
import {standing} from "../answer/standing.js";
import {changeInWords, eachChange} from "../question/changes-panel.js";
import {isStartingMix, lacksPrecedence} from "../question/line-settings.js";
import {BALANCE_NAMES, type Settings} from "../settings.js";
import {people} from "../words.js";

export function questionInWords({target, changes, precision, guess}: Scene): string {
  const {cycleTime, stations, operators} = target;
  if (cycleTime === undefined)
    return `How much can ${stations === undefined ? people(operators) : count(stations, "station")} make?`;
  const pace = `${guess === "today" ? "today’s" : "a"} cycle time of ${precision.time(cycleTime)}`;
  return changes ? `What is the least change that brings today’s line to ${pace}?` : `How few people can keep ${pace}?`;
}

export function assumptions(scene: Scene, settings: Settings): string[] {
  const {line, shown, changes, precision, guess} = scene;
  const {balance, key} = shown;
  const {models = []} = line;
  const shares = sharesOf(line);
  const isRule = RULES.some((rule) => rule === key);
  const names = isRule ? (["onMisfit", "tieBreak", "columns", "trades"] as const) : [];
  const conventions = names.map((name) => {
    const {label, options}: {label: string; options: Record<string, string>} = CONVENTION_CHOICES[name];
    return `${label}: ${options[settings[name]]}.`;
  });
  const bases = {cycle: "cycle time (or the bottleneck time, where that is longer)", busiest: "bottleneck time"};
  const demanded = changes ? eachChange(changes).map(({kind, name}) => changeInWords(line, kind, name)) : [];
  return [
    [
      `${key === "rebalance" ? "" : `${BALANCE_NAMES[key]}. `}${standing(shown, scene).text}.`,
      precision.sentence(balance.proof ?? ""),
      ...conventions
    ].join(" "),
    settings.target === "demand" && `The demand is ${settings.demand} units in ${settings.available}.`,
    guess === "trial" && "No target was given, so this one is a first guess.",
    changes
      ? `Today’s stations keep their names, order and operators. ${demanded.map((words) => `${words}.`).join(" ")}`
      : `${count(line.tasks.length, "task")}, balanced ${lineOptionsInWords(line)}.`,
    lacksPrecedence(line) && !line.keepOrder && "The table gives no precedence, so the tasks may be done in any order.",
    hasRestrictions(line) && "The table’s zones, pairs and places apply.",
    line.mix && isStartingMix(line.mix) && "Equal shares of the models are assumed.",
    shares
      ? `The mix is ${listed(models.map((name, model) => `${name} ${precision.share(shares[model])}`))}.`
      : models.length > 1 && `Each of the ${short(models.length)} models must fit the cycle time by itself.`,
    balance.stations.some(({operators}) => operators !== 1) &&
      "The people at a station take units in turn, and each does all its tasks.",
    "Task times are fixed and at the standard pace, with nothing lost to walking, stoppages or scrap.",
    `Efficiency is measured against the ${bases[settings.efficiencyBasis]}, and smoothness against the ${bases[settings.smoothnessBasis]}.`,
    ...scene.warnings,
    ...(balance.warnings ?? [])
  ].filter((text) => typeof text === "string");
}
