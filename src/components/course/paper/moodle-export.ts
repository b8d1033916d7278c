import {html} from "htl";
import {attempt} from "../../../lib/common/errors.js";
import {count} from "../../../lib/common/format.js";
import type {Exercise} from "../../../lib/course/model.js";
import {partsOf} from "../../../lib/course/model.js";
import {blanksOf} from "../../../lib/course/moodle/blanks.js";
import {moodleXml} from "../../../lib/course/moodle/quiz-xml.js";
import {standalone} from "../../charts/export/standalone.js";
import {button, controls, select} from "../../ui/controls.js";
import {download} from "../../ui/files.js";
import {notice, problemNotice} from "../../ui/notice.js";
import {lessonInputs} from "../lesson-inputs.js";
import {givenDiagram} from "../statement.js";
import type {Sheet} from "./sheets.js";

const DIAGRAM_WIDTH = 600;

function diagramOf(exercise: Exercise): string | undefined {
  const diagram = givenDiagram(exercise, DIAGRAM_WIDTH);
  return diagram ? standalone(html`<div>${diagram}</div>`, {hasFont: false}).text : undefined;
}

/** Each sheet gives one version of each problem. `sheets` may throw an `InputError`, which is shown. */
export function moodleExport(title: () => string, sheets: () => readonly Sheet[]): HTMLElement {
  const inputs = lessonInputs({
    format: {
      label: "Moodle questions",
      initial: "cloze",
      options: {cloze: "One for each problem (cloze)", numerical: "One for each number (numerical)"}
    }
  });
  const outcome = html`<div></div>`;

  function save(): Node {
    const versions = sheets();
    const {format} = inputs.values;
    const pools = versions[0].problems.map(({name, points = 1}, turn) => ({
      name: `${turn + 1}. ${name}`,
      points,
      exercises: versions.map(({problems}) => problems[turn].exercise)
    }));
    download(`${title()} moodle`, "xml", moodleXml(title(), pools, {format, diagramOf}));
    const cut = pools
      .flatMap(({exercises}) => exercises)
      .filter((each) => blanksOf(each).length < partsOf(each).length);
    return notice([
      `Saved ${count(versions.length, "version")} of each problem. In Moodle, import the file into the question bank with “Get category from file”, and add one random question from each category to your quiz.`,
      ...(format === "numerical" ? ["Parts that are answered with tasks and not with a number are left out."] : []),
      ...(format === "cloze" && cut.length > 0
        ? [`In ${count(cut.length, "question")}, one part has too many right answers to list, and is left out.`]
        : [])
    ]);
  }

  const press = (): void => {
    const {value, problems} = attempt(save);
    outcome.replaceChildren(value ?? problemNotice(problems));
  };
  return html`<div>${controls(select(inputs, "format"), button("Save as Moodle XML", press))}${outcome}</div>`;
}
