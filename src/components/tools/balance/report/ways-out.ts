// The ways to take a balance away: on paper, as a file, into the simulator, or into the table as today's line.
import {html} from "htl";
import {balanceCsv, balanceWorkbook, type ExportedBalance} from "../../../../lib/io/write/write-balance.js";
import {bulletinWorkbook} from "../../../../lib/io/write/write-bulletin.js";
import type {Line} from "../../../../lib/line/model.js";
import {button} from "../../../ui/controls.js";
import {download} from "../../../ui/files.js";
import {simulateButton} from "../../../ui/links/simulate-link.js";
import type {Project} from "../../shell/projects/project.js";
import {chartDownloads} from "../../shell/report/chart-export.js";
import {takeAway} from "../../shell/report/take-away.js";
import {adopted} from "../answer/adopt.js";
import type {Scene} from "../answer/scene.js";
import {answerSentences} from "../answer/sentences.js";
import {standing} from "../answer/standing.js";
import type {ChartContent} from "../chart/content.js";
import {frameFor} from "../chart/frame.js";
import {keyOf} from "../chart/key.js";
import {colourOf, shownContent} from "../chart/of-scene.js";
import {picture} from "../chart/picture.js";
import {isBulletin} from "../question/line-settings.js";
import {BALANCE_NAMES, type BalanceInputs} from "../settings.js";
import type {BalanceState} from "../state.js";

const FILE_CHART = {width: 960, height: 460};

export interface WaysOut {
  readonly element: HTMLElement;
  show(scene: Scene): void;
}

/** `roles` says what each column of the project's table holds. */
export function waysOut(project: Project<BalanceState>, inputs: BalanceInputs, roles: () => string[]): WaysOut {
  // The buttons are in view only once there is a scene.
  let scene: Scene;
  const title = (): string => project.state.title;
  const exported = (): [Line, ExportedBalance] => {
    const {line, shown, moves} = scene;
    return [line, {...shown.balance, method: BALANCE_NAMES[shown.key], status: standing(shown, scene).text, moves}];
  };
  const files = takeAway(() => `${title()} balance`, {
    xlsx: () => balanceWorkbook(...exported()),
    csv: () => balanceCsv(...exported())
  });
  const bulletin = button("Save as bulletin", async () => {
    const efficiency = inputs.values.efficiency / 100;
    download(`${title()} bulletin`, "xlsx", await bulletinWorkbook(scene.line, scene.shown.balance, {efficiency}));
  });
  const adopt = button("Adopt as today’s line", () => {
    const {tasks, settings} = project.state;
    project.update({
      tasks: adopted(tasks, roles(), scene.line, scene.shown.balance.stations),
      changes: undefined,
      settings: {...settings, shown: "today"}
    });
  });
  const simulate = simulateButton(() => {
    const {line, shown, cycleTime} = scene;
    return {title: title(), line, stations: shown.balance.stations, cycleTime, study: project.state.study};
  }, "Simulate");
  const content = (): ChartContent => shownContent(scene, colourOf(scene, inputs.values.colour));
  const charts = chartDownloads(
    () => `${title()} yamazumi`,
    () => picture(content(), frameFor([content()], FILE_CHART)),
    () => ({title: `${title()}: ${answerSentences(scene).headline}`, key: keyOf(content())})
  );
  const sheets = html<HTMLInputElement>`<input type="checkbox">`;
  sheets.onchange = (): void => inputs.set({sheets: sheets.checked ? "yes" : "no"});
  inputs.subscribe((values) => {
    sheets.checked = values.sheets === "yes";
  });
  return {
    element: html`<div>
      <div class="take-away">${files}${bulletin}${adopt}${simulate}</div>
      <div class="take-away is-minor"><label class="hint">${sheets} Print a sheet for each station</label>${charts}</div>
    </div>`,
    show(next) {
      if (next.line !== scene?.line) bulletin.hidden = !isBulletin(next.line);
      scene = next;
      adopt.hidden = next.shown.key === "today" || next.moves?.length === 0;
    }
  };
}
