// An assignment that has been set: its links, and the same problems on paper or in Moodle.
import {html} from "htl";
import {refuse} from "../../../lib/common/errors.js";
import {count, listed} from "../../../lib/common/format.js";
import {range} from "../../../lib/common/numbers.js";
import {type Assignment, totalPoints} from "../../../lib/course/assignments/assignment.js";
import {readRoster} from "../../../lib/course/assignments/roster.js";
import {problemsFor, type Student} from "../../../lib/course/assignments/student.js";
import {exerciseOf} from "../../../lib/course/exercise.js";
import {KIND_NAMES} from "../../../lib/course/givens.js";
import {uniqueId} from "../../ui/controls.js";
import {notice} from "../../ui/notice.js";
import {copyButton} from "../copy-button.js";
import {moodleExport} from "../paper/moodle-export.js";
import {printButtons} from "../paper/printouts.js";
import type {Sheet} from "../paper/sheets.js";
import {markingLink, type OwnAssignment, studentLink} from "./own-assignments.js";

const MOODLE_VERSIONS = 30;

export function summaryOf(assignment: Assignment): string {
  const problems = assignment.problems.map(({kind, difficulty}) => `${KIND_NAMES[kind]} (${difficulty})`);
  return `${listed(problems)}, for ${count(totalPoints(assignment), "point")}.`;
}

function sheetOf(assignment: Assignment, {number, name}: Student): Sheet {
  const problems = problemsFor(assignment, number).map((givens, index) => ({
    exercise: exerciseOf(givens),
    name: KIND_NAMES[givens.kind],
    points: assignment.problems[index].points
  }));
  return {title: assignment.title, label: number, owner: `${number} ${name}`.trim(), problems};
}

function linkRow(label: string, link: string, action: string, kind?: "primary"): HTMLElement {
  const id = uniqueId();
  const box = html<HTMLInputElement>`<input id=${id} type="text" readonly value=${link}>`;
  box.onfocus = (): void => box.select();
  return html`<div class="link-row"><label for=${id}>${label}</label>${box}${copyButton(action, () => link, kind)}</div>`;
}

export function handingOut(own: OwnAssignment, rosterText: () => string): HTMLElement {
  const {assignment} = own;
  const classSheets = (): Sheet[] => {
    const roster = readRoster(rosterText());
    if (roster.length === 0)
      refuse("no-roster", "Each sheet carries one student's numbers. Paste your class list into the roster below.");
    return roster.map((student) => sheetOf(assignment, student));
  };
  const versions = (): Sheet[] =>
    range(MOODLE_VERSIONS).map((index) => sheetOf(assignment, {number: `Moodle ${index}`, name: ""}));
  const unkept =
    "This browser will not remember the assignment. Copy the marking link now, or you cannot mark the hand-ins.";

  return html`<div class="handing-out" tabindex="-1">
    <h3>${assignment.title}</h3>
    <p>${summaryOf(assignment)}</p>
    ${linkRow("The link for your students", studentLink(own), "Copy the link", "primary")}
    <p class="hint">Everyone gets this same link. <a href=${studentLink(own)} target="_blank">Try it as a student</a>.</p>
    ${linkRow("The marking link, for you alone", markingLink(own), "Copy the marking link")}
    <p class="hint">Keep it with your notes. You need it to mark in another browser, or after this one is cleared.</p>
    ${notice(own.isKept ? [] : [unkept], "warning")}
    <details><summary>On paper, or in Moodle</summary>
      <p>Each student on the roster gets a sheet with the same numbers as on screen.</p>
      ${printButtons("sheets", classSheets)}${moodleExport(() => assignment.title, versions)}
    </details>
  </div>`;
}
