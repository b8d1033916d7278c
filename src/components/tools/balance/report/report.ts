// What is printed: a page for the manager, the stations in detail, and if asked for, a sheet for each station.
import {html} from "htl";
import {REPORT_WIDTH, type Report} from "../../shell/report/report.js";
import {brokenRules, figuresOf, mendedRules, rowsAgainstToday} from "../answer/figures.js";
import type {Scene} from "../answer/scene.js";
import {answerSentences} from "../answer/sentences.js";
import {beforeAndAfter} from "../details/before-after.js";
import {bulletinTable} from "../details/bulletin.js";
import {moveList, stationsTable} from "../details/tables.js";
import {sideBySideProjects, type Titled} from "../details/versions.js";
import {isBulletin} from "../question/line-settings.js";
import type {Settings} from "../settings.js";
import {stationSheets} from "./station-sheets.js";
import {assumptions, questionInWords} from "./wording.js";

/** `other` is the project that the page is comparing this one with. */
export function balanceReport(ours: Titled, settings: Settings, other?: Titled): Report {
  const {title, scene} = ours;
  const {line, shown, moves} = scene;
  const {headline, more} = answerSentences(scene);
  const today = shown.key === "today" ? undefined : scene.today;
  const figures = figuresOf(scene, shown.balance);
  const {chart, key} = beforeAndAfter(scene, settings.colour, {
    width: REPORT_WIDTH,
    height: today ? 350 : 400,
    mustFit: true
  });
  return {
    kind: scene.changes ? "Rebalancing plan" : "Line balance",
    question: questionInWords(scene),
    answer: html`<div><p><b>${headline}</b> ${more}</p>${brokenRules(shown, scene)}</div>`,
    ...(today
      ? {comparison: {titles: ["Today", "Proposed"], rows: rowsAgainstToday(scene, today.balance, shown.balance)}}
      : {figures: Object.entries(figures).map(([label, value]) => ({label, value}))}),
    picture: html`<div>${chart}${key}</div>`,
    assumptions: [...assumptions(scene, settings), ...mended(scene)],
    details: [
      ...(today && moves ? [{title: "Moves", content: moveList(scene)}] : []),
      {title: "Stations", content: stationsTable(scene)},
      ...(isBulletin(line) ? [{title: "Bulletin", content: bulletinTable(scene, settings.efficiency)}] : []),
      ...(other
        ? [{title: `Compared with ${other.title}`, content: sideBySideProjects(ours, other, REPORT_WIDTH)}]
        : [])
    ],
    sheets: settings.sheets === "yes" ? stationSheets(title, scene) : []
  };
}

function mended(scene: Scene): string[] {
  return scene.shown.key === "rebalance" ? mendedRules(scene) : [];
}
