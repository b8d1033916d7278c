// How long a class's hand-ins take to read and mark, for each kind of problem at its hardest and for a whole homework.
import {collectText} from "../../lib/course/assignments/collect.js";
import {gradebookOf} from "../../lib/course/assignments/gradebook.js";
import {handInCode} from "../../lib/course/assignments/hand-in.js";
import {markSheets} from "../../lib/course/assignments/mark-sheets.js";
import {problemsFor} from "../../lib/course/assignments/student.js";
import {exerciseOf} from "../../lib/course/exercise.js";
import {KINDS} from "../../lib/course/givens.js";
import {partsOf} from "../../lib/course/model.js";

const STUDENTS = 200;

/** Every fifth answer is wrong, so that later ones are marked twice. */
export function classCodes(assignment) {
  return Array.from({length: STUDENTS}, (_, index) => {
    const student = {number: `${1000 + index}`, name: ""};
    const answers = problemsFor(assignment, student.number).map((givens) =>
      partsOf(exerciseOf(givens)).map(({key}, part) => ((index + part) % 5 === 0 ? key.slice(0, -1) || "1" : key))
    );
    return handInCode({assignment, student, answers, time: "2026-01-01T00:00:00.000Z"});
  });
}

export function benchMarking() {
  const sets = [
    ...KINDS.map((kind) => [kind, [kind]]),
    ["the first eight kinds", KINDS.slice(0, 8)],
    ["the last eight kinds", KINDS.slice(-8)]
  ];
  return sets.map(([problems, kinds]) => {
    const assignment = {
      title: "Homework",
      salt: "bench",
      problems: kinds.map((kind) => ({kind, difficulty: "hard", rule: "rpw", points: 10}))
    };
    const codes = classCodes(assignment).join("\n");
    const began = process.cpuUsage();
    markSheets(gradebookOf(assignment, collectText("mail", codes).received), []);
    return {problems, students: STUDENTS, "CPU seconds": Math.round(process.cpuUsage(began).user / 1e4) / 100};
  });
}
