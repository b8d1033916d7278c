// The student's side of the assignments page: who they are, their problems, and handing in.
import {html} from "htl";
import {attempt} from "../../../lib/common/errors.js";
import {count} from "../../../lib/common/format.js";
import {LIMITS} from "../../../lib/common/limits.js";
import {
  type Assignment,
  assignmentIn,
  assignmentQuery,
  totalPoints
} from "../../../lib/course/assignments/assignment.js";
import {type HandIn, handInCode, handInFile, handInsIn, LONGEST_NAME} from "../../../lib/course/assignments/hand-in.js";
import {requireStudentNumber, type Student, studentKey} from "../../../lib/course/assignments/student.js";
import {button} from "../../ui/controls.js";
import {download, fileButton} from "../../ui/files.js";
import {notice, problemNotice} from "../../ui/notice.js";
import type {Resize} from "../by-hand.js";
import {copyButton} from "../copy-button.js";
import {answerSheets, sitters} from "../kept.js";
import {isMarkingLink} from "./own-assignments.js";
import {paperOnScreen} from "./paper-on-screen.js";

type Answers = HandIn["answers"];

const UNKEPT =
  "This browser is not keeping your answers. Before you leave the page, save the hand-in file: you can go on from it later.";

/** The page for a student, or `undefined` if the address is not a student's link. */
export function studentPage(resize: Resize): HTMLElement | undefined {
  const {value: assignment, problems} = attempt(() => assignmentIn(location.search));
  if (isMarkingLink(location) || !(assignment || problems)) return undefined;
  // A marking link differs from this one only after the #, and going to it would load no page.
  addEventListener("hashchange", () => isMarkingLink(location) && location.reload());
  if (!assignment) return html`<div><h1>Assignment</h1>${problemNotice(problems)}</div>`;

  document.title = `${assignment.title} | Taktbook`;
  const query = assignmentQuery(assignment);
  const body = html`<div></div>`;
  const sit = (student: Student, brought?: Answers): void => {
    sitters.write(query, student);
    body.replaceChildren(sitting(assignment, student, brought, resize, () => ask(student)));
  };
  const ask = (student?: Student): void => body.replaceChildren(entrance(assignment, student, sit));
  const last = sitters.read(query);
  if (last) sit(last);
  else ask();
  return html`<div class="assignment"><h1>${assignment.title}</h1>
    <p class="lead">${count(assignment.problems.length, "problem")}, for ${count(totalPoints(assignment), "point")}. Your student number decides the numbers in your problems, so they differ from your classmates'.</p>${body}</div>`;
}

function entrance(
  assignment: Assignment,
  last: Student | undefined,
  sit: (student: Student, brought?: Answers) => void
): HTMLElement {
  const number = html<HTMLInputElement>`<input type="text" id="student-number" autocomplete="off" value=${last?.number ?? ""}>`;
  const name = html<HTMLInputElement>`<input type="text" id="student-name" autocomplete="name" maxlength=${LONGEST_NAME} value=${last?.name ?? ""}>`;
  const refusal = html`<div></div>`;
  const start = (event: Event): void => {
    event.preventDefault();
    const {problems} = attempt(() => requireStudentNumber(number.value));
    refusal.replaceChildren(problemNotice(problems));
    if (!problems) sit({number: number.value.trim(), name: name.value.trim()});
  };
  const resume = async (file: File): Promise<void> => {
    const [{value} = {value: undefined}] = file.size > LIMITS.fileBytes ? [] : handInsIn(await file.text());
    if (value && assignmentQuery(value.assignment) === assignmentQuery(assignment)) sit(value.student, value.answers);
    else
      refusal.replaceChildren(
        notice([`${file.name} is not a hand-in for this assignment. Choose the file that this page saved.`], "error")
      );
  };
  return html`<form onsubmit=${start}>
    <div class="controls">
      <div class="control"><label for=${number.id}>Student number</label>${number}</div>
      <div class="control"><label for=${name.id}>Name</label>${name}</div>
      <button class="primary">Start</button>
    </div>${refusal}
    <p class="hint">Check the number before you start: another number gives other problems. Did you begin on another computer? ${fileButton("Go on from a hand-in file", resume, "quiet")}</p>
  </form>`;
}

function sitting(
  assignment: Assignment,
  student: Student,
  brought: Answers | undefined,
  resize: Resize,
  onLeave: () => void
): HTMLElement {
  const key = `${assignmentQuery(assignment)}#${studentKey(student.number)}`;
  const {element, boxes} = paperOnScreen(assignment, student.number, resize);
  const answers = (): string[][] => boxes.map((parts) => parts.map(({value}) => value));
  const [warning, tally, saved] = [html`<div></div>`, html`<p></p>`, html`<div></div>`];
  let [isFilling, wasSaved] = [false, false];

  function fill(given: Answers = []): void {
    isFilling = true;
    for (const [problem, parts] of boxes.entries())
      for (const [part, box] of parts.entries()) {
        const answer = given[problem]?.[part] ?? "";
        if (answer === box.value) continue;
        box.value = answer;
        box.dispatchEvent(new Event("input"));
      }
    isFilling = false;
  }
  function changed(): void {
    const all = answers().flat();
    const left = all.filter((answer) => answer.trim() === "").length;
    tally.textContent =
      left === 0
        ? `You have answered all ${all.length} parts.`
        : `You have answered ${all.length - left} of ${all.length} parts. An empty part earns nothing.`;
    if (wasSaved)
      saved.replaceChildren(
        notice(
          ["You have changed an answer since. Save the file or copy the code again, and send the new one."],
          "warning"
        )
      );
    if (isFilling) return;
    const isKept = answerSheets.write(key, answers());
    if (isKept === warning.hasChildNodes()) warning.replaceChildren(...(isKept ? [] : [notice([UNKEPT], "warning")]));
  }

  // A file from another computer fills what it has, and what was typed here stays in the other boxes.
  const here = answerSheets.read(key);
  fill(
    boxes.map((parts, problem) => parts.map((_, part) => brought?.[problem]?.[part] || here?.[problem]?.[part] || ""))
  );
  for (const box of boxes.flat()) box.addEventListener("input", changed);
  changed();
  addEventListener("storage", ({key: written}) => written?.endsWith(key) && fill(answerSheets.read(key)));

  const handIn = (what: string): HandIn => {
    wasSaved = true;
    saved.replaceChildren(
      notice([`Nothing has been sent yet. Send the ${what} to your lecturer in the way that you were asked.`])
    );
    return {assignment, student, answers: answers(), time: new Date().toISOString()};
  };
  const save = (): void => download(`${student.number} ${assignment.title}`, "txt", handInFile(handIn("file")));
  return html`<div>
    <p class="sitter"><strong>${student.number} ${student.name}</strong> ${button("Change", onLeave, "quiet")}</p>
    <p>Work on paper, and type each answer with at least three significant figures. Nothing is checked until you hand in. Go on even if you doubt an answer: right working after a slip still earns its points. Your answers stay in this browser.</p>
    ${warning}${element}
    <h2>Hand in</h2>${tally}
    <p class="buttons">${button("Save the hand-in file", save, "primary")}${copyButton("Copy it as a code", () => handInCode(handIn("code")))}</p>${saved}
  </div>`;
}
