// Where a study's times go: to the balancing tool, to paper, or to a file.
import {html} from "htl";
import {accepted} from "../../../lib/io/reading.js";
import {studyCsv, studyWorkbook} from "../../../lib/io/write/write-study.js";
import type {StudyResult} from "../../../lib/study/analyse.js";
import {lineFromStudy} from "../../../lib/study/study-line.js";
import {button, choice, controls} from "../../ui/controls.js";
import {HANDED_FORMAT, stateOfLine} from "../../ui/links/handed-line.js";
import {visitTool} from "../../ui/links/link.js";
import {timesOf} from "../../ui/links/study-link.js";
import {liveView} from "../shell/live-view.js";
import {stemOf} from "../shell/projects/entry.js";
import {addressOf} from "../shell/projects/follow-tab.js";
import {takeAway} from "../shell/report/take-away.js";
import {BLANK} from "./examples.js";
import type {OpenStudy} from "./readings-table.js";

export function nextSteps(study: OpenStudy): Node {
  const {project, inputs, outcome} = study;
  const buttons = liveView([project], () => {
    const {result} = outcome();
    return (
      result &&
      html.fragment`<div class="buttons">${button("Open in the balancing tool", () => handOver(study, result))}${files(study, result)}</div>${linesMade(study)}`
    );
  });
  return html.fragment`${controls(choice(inputs, "order"))}${buttons}`;
}

function handOver({project, inputs}: OpenStudy, result: StudyResult): void {
  // The line refers to this project, so even an unchanged example has to be stored.
  project.keep();
  const line = lineFromStudy(result, {inSequence: inputs.values.order === "sequence"});
  const title = stemOf(project.state.title) === BLANK.title ? "My line" : project.state.title;
  const state = stateOfLine({title, line, study: {id: project.id, times: timesOf(line)}});
  visitTool(HANDED_FORMAT, state, {isBeside: project.shelf.hasUnsaved});
}

function files({project, inputs, editor}: OpenStudy, result: StudyResult): Node {
  const {title} = project.state;
  const {observer, date, operator} = inputs.values;
  const [{study}, about] = [accepted(editor.reading()), {title, observer, date, operator}];
  return takeAway(() => `${title} times`, {
    xlsx: () => studyWorkbook(study, result, about),
    csv: () => studyCsv(study, result, about)
  });
}

// Sending the study again would start a line without the precedence and the moves of the first.
function linesMade({project: {shelf, id}}: OpenStudy): Node | null {
  const lines = shelf.entries().filter(({studyId}) => studyId === id);
  const links = lines.map((entry, index) => [
    index > 0 ? ", " : "",
    html`<a href=${addressOf(shelf, entry)}>${entry.title}</a>`
  ]);
  return lines.length === 0
    ? null
    : html`<p>Already made from this study: ${links.flat()}. Open a line there to take over new times and keep its precedence and stations.</p>`;
}
