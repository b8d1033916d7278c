// A gradebook on screen.
import {html} from "htl";
import {count, percent, short} from "../../../lib/common/format.js";
import {mean, sum} from "../../../lib/common/numbers.js";
import {totalPoints} from "../../../lib/course/assignments/assignment.js";
import type {Unread} from "../../../lib/course/assignments/collect.js";
import type {Gradebook, MarkedPart, Script} from "../../../lib/course/assignments/gradebook.js";
import {markSheets, remarkOn, verdictOn} from "../../../lib/course/assignments/mark-sheets.js";
import {problemsFor} from "../../../lib/course/assignments/student.js";
import {exerciseOf} from "../../../lib/course/exercise.js";
import {KIND_NAMES} from "../../../lib/course/givens.js";
import {partLetter, SLIP_NAMES} from "../../../lib/course/model.js";
import {writeCsv, writeWorkbook} from "../../../lib/io/write/write-table.js";
import {button} from "../../ui/controls.js";
import {fold} from "../../ui/figure.js";
import {download} from "../../ui/files.js";
import {stats} from "../../ui/stats.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";
import {statement} from "../statement.js";
import {summaryOf} from "./handing-out.js";

export function marksView(book: Gradebook, leftOut: readonly Unread[], hasRoster: boolean): HTMLElement {
  const {assignment, scripts, missing, duplicates, slips} = book;
  const most = totalPoints(assignment);
  const detail = html`<div class="script" tabindex="-1"></div>`;
  const open = (script: Script): void => {
    detail.replaceChildren(scriptView(book, script));
    detail.focus();
    detail.scrollIntoView();
  };
  const name = `${assignment.title} marks`;
  const saveWorkbook = async (): Promise<void> =>
    download(name, "xlsx", await writeWorkbook(markSheets(book, leftOut)));
  const saveCsv = (): void => download(name, "csv", writeCsv(markSheets(book, leftOut).Marks));

  return html`<div class="marks">
    <h3>Marks for ${assignment.title}</h3>
    <p class="hint">${summaryOf(assignment)}</p>
    ${stats([
      {label: "Marked", value: short(scripts.length)},
      {label: `Mean, of ${most}`, value: short(mean(scripts.map(({points}) => points)), 1)},
      ...(hasRoster ? [{label: "Missing", value: short(missing.length)}] : []),
      {label: "Duplicates", value: short(duplicates.length)}
    ])}
    <p class="buttons">${button("Save the workbook", saveWorkbook, "primary")}${button("Save as CSV", saveCsv)}</p>
    ${table(
      scripts,
      [
        textColumn("Student", (script) => button(script.student.number, () => open(script), "quiet")),
        textColumn("Name", ({student}) => student.name),
        ...assignment.problems.map(({points}, index) =>
          numberColumn<Script>(`${index + 1} (of ${points})`, ({problems}) => short(problems[index].points, 2))
        ),
        numberColumn(`Total (of ${most})`, ({points}) => html`<strong>${short(points, 2)}</strong>`),
        textColumn("Notes", ({notes}) => notes.join(" "))
      ],
      {label: "Marks by student"}
    )}
    <p class="hint">Press a student number to see that student's answers, step by step.</p>
    ${detail}
    ${missing.length > 0 ? html`<h4>Nothing handed in</h4><ul class="missing">${missing.map(({number, name}) => html`<li>${number} ${name}</li>`)}</ul>` : null}
    <h4>The class's commonest slips</h4>
    ${
      slips.length === 0
        ? html`<p>No wrong answer was a slip that has a name.</p>`
        : table(
            slips,
            [
              textColumn("Slip", ({slip}) => SLIP_NAMES[slip]),
              numberColumn("Students", ({students}) => students),
              textColumn("In problem", ({problems}) => problems.join(", "))
            ],
            {label: "Slips"}
          )
    }
    ${fold("How the class did at each step", () => stepTable(book))}
  </div>`;
}

function stepTable({assignment, scripts}: Gradebook): HTMLElement {
  const rows = assignment.problems.flatMap((_, problem) =>
    scripts[0].problems[problem].parts.map(({step}, part) => {
      const marks = scripts.flatMap(({problems}) => problems[problem].parts[part] ?? []);
      const share = sum(marks.map(({credit}) => credit)) / marks.length;
      return {label: `${problem + 1}${partLetter(part)}`, prompt: step.prompt, share};
    })
  );
  return table(
    rows,
    [
      textColumn("Step", ({label}) => label),
      textColumn("As the first student was asked", ({prompt}) => prompt),
      numberColumn("Points earned", ({share}) => percent(share, 0))
    ],
    {label: "The class by step"}
  );
}

function scriptView({assignment}: Gradebook, {student, handIn, problems, points}: Script): Node {
  const givens = problemsFor(assignment, handIn.student.number);
  const problemView = ({parts, points: own}: Script["problems"][number], index: number): Node => html.fragment`
    <h5>${index + 1}. ${KIND_NAMES[givens[index].kind]}: ${short(own, 2)} of ${assignment.problems[index].points}</h5>
    ${fold("The problem as this student got it", () => statement(exerciseOf(givens[index])), `problem ${index}`)}
    ${table<MarkedPart>(
      parts,
      [
        textColumn("Step", ({step}, part) => `${partLetter(part)}. ${step.prompt}`),
        textColumn("Answer", ({answer}) => answer),
        textColumn("Key", ({step}) => step.key),
        textColumn("Verdict", (part) => html`<span><strong>${verdictOn(part)}.</strong> ${remarkOn(part)}</span>`),
        numberColumn("Points", (part) => `${short(part.points, 2)}\u00a0of\u00a0${short(part.most, 2)}`)
      ],
      {label: `Problem ${index + 1}`, rowAttributes: ({status}) => ({class: `is-${status}`})}
    )}`;
  return html.fragment`<h4>${student.number} ${student.name}: ${count(points, "point")}</h4>
    <p class="hint">From ${handIn.source}, made on ${new Date(handIn.time).toLocaleString("en-GB")} by the student's clock.</p>
    ${problems.map(problemView)}`;
}
