// The simulation tool's parts. They are made once and follow the project.
import {html} from "htl";
import {lineRows} from "../../../lib/io/write/write-balance.js";
import {mixOf} from "../../../lib/sequencing/demand.js";
import {runningLine} from "../../charts/running-line/running-line.js";
import {controls, entry, select} from "../../ui/controls.js";
import {handOverButton} from "../../ui/links/hand-over.js";
import {openTool} from "../shell/open-tool.js";
import {paced} from "../shell/paced.js";
import {printReport} from "../shell/report/report.js";
import {sheetWriters, takeAway} from "../shell/report/take-away.js";
import {studyOffer} from "../shell/study-offer.js";
import {bufferPlanner} from "./buffer-plan.js";
import {comparisonPanel} from "./comparison.js";
import {BLANK, EXAMPLES} from "./examples.js";
import {outdate} from "./panel.js";
import {simulationReport, simulationSheets} from "./report.js";
import {curvePanel, outputPanel, safeCyclePanel, stationsPanel, warningsPanel} from "./results.js";
import {sequencingPanel} from "./sequencing.js";
import {Session} from "./session.js";
import {SETTINGS} from "./settings.js";
import {sliders} from "./sliders.js";
import {SIMULATION_FORMAT} from "./state.js";
import {taskEditor} from "./task-editor.js";

type Part =
  | "top"
  | "sliders"
  | "output"
  | "player"
  | "warnings"
  | "stations"
  | "curve"
  | "buffers"
  | "safeCycle"
  | "comparison"
  | "sequencing"
  | "tasks"
  | "run"
  | "takeAway";

export function simulationTool(): Record<Part, Node> {
  const {project, inputs, top} = openTool({
    format: SIMULATION_FORMAT,
    settings: SETTINGS,
    blank: BLANK,
    examples: EXAMPLES
  });
  const editor = taskEditor(project, inputs);
  const session = new Session(project, inputs, editor.reading);
  const planner = bufferPlanner(session);
  printReport(project, () => simulationReport(session, planner.words()));

  const player = runningLine();
  const toBalance = handOverButton(() => {
    const {models, order} = session;
    const line = editor.reading().value?.line ?? {tasks: []};
    const mix = models && order?.value && mixOf(order.value.arrivals, models);
    return {
      title: project.state.title,
      line: {...line, mix},
      cycleTime: inputs.values.cycle || undefined,
      study: project.state.study
    };
  }, "Balance these tasks");
  // The workbook opens with the line itself, so that it reads back. The CSV file has room only for the results.
  const saving = takeAway(() => project.state.title, {
    xlsx: sheetWriters(() => ({Tasks: lineRows(session.question?.line ?? {tasks: []}), ...simulationSheets(session)}))
      .xlsx,
    csv: sheetWriters(() => simulationSheets(session)).csv
  });
  const showLine = (): void => session.question && player.show(session.question.flow);
  const showLineSoon = paced(showLine);
  showLine();
  session.subscribe(() => {
    const isTableSound = Boolean(editor.reading().value);
    editor.mark(isTableSound ? session.problems.filter(({row}) => row !== undefined) : []);
    player.hidden = !session.question && !session.isInterrupted;
    outdate(player, session.isInterrupted);
    saving.hidden = !session.question;
    toBalance.hidden = !isTableSound;
    showLineSoon();
  });

  return {
    top,
    sliders: sliders(session),
    output: outputPanel(session),
    player,
    warnings: warningsPanel(session),
    stations: stationsPanel(session),
    curve: curvePanel(session),
    buffers: planner.element,
    safeCycle: html`${safeCyclePanel(session)}${controls(entry(inputs, "complete"))}`,
    comparison: comparisonPanel(session),
    sequencing: sequencingPanel(session),
    tasks: html`${studyOffer(project)}${editor.element}`,
    run: controls(
      select(inputs, "distribution"),
      entry(inputs, "units"),
      entry(inputs, "seed"),
      select(inputs, "unit")
    ),
    takeAway: html`<div class="buttons">${saving}${toBalance}</div>`
  };
}
