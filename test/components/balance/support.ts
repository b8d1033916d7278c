import {readFileSync} from "node:fs";
import {balance} from "../../../lib/balance.js";
import {accepted, tableSource} from "../../../lib/io/reading.js";
import {readTasks} from "../../../lib/io/tasks/read-tasks.js";
import {todayCandidate} from "../../../src/components/tools/balance/answer/candidates.js";
import {sceneOf} from "../../../src/components/tools/balance/answer/scene.js";
import {precisionOf} from "../../../src/components/tools/balance/precision.js";
import {questionOf} from "../../../src/components/tools/balance/question/question.js";
import {SETTINGS} from "../../../src/components/tools/balance/settings.js";
import {settingValues} from "../../../src/components/tools/shell/projects/project-inputs.js";

/** A table from lines of comma-separated cells. */
export function tableOf(text) {
  const [header, ...rows] = text
    .trim()
    .split("\n")
    .map((row) => row.trim().split(","));
  return {header, rows};
}

export const SHORTS = tableOf(readFileSync(new URL("../../../examples/shorts.csv", import.meta.url), "utf8"));

export function lineIn(table) {
  return accepted(readTasks(tableSource(table))).line;
}

export function asked(table, settings = {}) {
  return questionOf(lineIn(table), settingValues(settings, SETTINGS));
}

/** What the page would show, with the searches run in the foreground. */
export function sceneFor(table, settings = {}, method = "optimal") {
  const question = asked(table, settings);
  const {line, target} = question;
  const context = {
    ...question,
    precision: precisionOf(line, target.cycleTime),
    optimum: balance(line, target),
    straight: line.shape === "u" ? balance({...line, shape: "straight"}, target) : undefined,
    today: todayCandidate(question)
  };
  return sceneOf(context, {key: method, balance: balance(line, target, {method})});
}

export function plain(text) {
  return text.replaceAll("\u00a0", " ");
}
