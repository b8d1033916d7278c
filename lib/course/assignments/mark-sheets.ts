// A gradebook as the sheets of a workbook. The first row of each is its header.
import {largest, range, roundTo} from "../../common/numbers.js";
import {KIND_NAMES} from "../givens.js";
import type {PartMark} from "../mark.js";
import {partLetter, SLIP_NAMES} from "../model.js";
import {totalPoints} from "./assignment.js";
import type {Unread} from "./collect.js";
import type {Gradebook} from "./gradebook.js";

type Rows = (string | number)[][];

const STATUS_WORDS: Readonly<Record<PartMark["status"], string>> = {
  right: "Right",
  carried: "Right, after an earlier slip",
  wrong: "Wrong",
  unclear: "Could not be judged",
  blank: "No answer"
};

export function verdictOn({status, credit}: PartMark): string {
  return status === "wrong" && credit > 0 ? "Partly right" : STATUS_WORDS[status];
}

export function remarkOn({slip, message}: PartMark): string {
  return `${slip ? `${SLIP_NAMES[slip]}. ` : ""}${message}`;
}

/** `leftOut` are the files that were not marked. */
export function markSheets(book: Gradebook, leftOut: readonly Unread[]): Record<string, Rows> {
  const {assignment, scripts, missing, duplicates, slips} = book;
  const most = totalPoints(assignment);
  const WHO = ["Student number", "Name"];
  const steps = assignment.problems.flatMap((_, problem) =>
    range(largest([0, ...scripts.map(({problems}) => problems[problem].parts.length)])).map((part) => [problem, part])
  );
  return {
    Marks: [
      [
        ...WHO,
        ...assignment.problems.map(({kind, points}, index) => `${index + 1}. ${KIND_NAMES[kind]} (${points})`),
        `Total (${most})`,
        "Per cent",
        "Notes"
      ],
      ...scripts.map(({student, problems, points, notes}) => [
        student.number,
        student.name,
        ...problems.map((problem) => problem.points),
        points,
        roundTo((100 * points) / most, 1),
        notes.join(" ")
      ]),
      ...missing.map(({number, name}) => [
        number,
        name,
        ...assignment.problems.map(() => ""),
        "",
        "",
        "Nothing handed in."
      ])
    ],
    "By step": [
      [...WHO, ...steps.map(([problem, part]) => `${problem + 1}${partLetter(part)}`)],
      ...scripts.map(({student, problems}) => [
        student.number,
        student.name,
        ...steps.map(([problem, part]) =>
          problems[problem].parts[part] ? roundTo(problems[problem].parts[part].points, 2) : ""
        )
      ])
    ],
    Answers: [
      [...WHO, "Step", "Question", "Answer", "Key", "Verdict", "Points", "Out of", "Why"],
      ...scripts.flatMap(({student, problems}) =>
        problems.flatMap(({parts}, problem) =>
          parts.map((part, index) => [
            student.number,
            student.name,
            `${problem + 1}${partLetter(index)}`,
            part.step.prompt,
            part.answer,
            part.step.key,
            verdictOn(part),
            roundTo(part.points, 2),
            roundTo(part.most, 2),
            remarkOn(part)
          ])
        )
      )
    ],
    Slips: [
      ["Slip", "Students", "Problems"],
      ...slips.map(({slip, students, problems}) => [SLIP_NAMES[slip], students, problems.join(", ")])
    ],
    Missing: [WHO, ...missing.map(({number, name}) => [number, name])],
    Files: [
      ["File", ...WHO, "Made at (student's clock, UTC)", "Outcome"],
      ...scripts.map(({handIn: {source, student, time}}) => [source, student.number, student.name, time, "Marked."]),
      ...duplicates.map(({source, student, time}) => [
        source,
        student.number,
        student.name,
        time,
        "A duplicate, not marked."
      ]),
      ...leftOut.map(({source, why}) => [source, "", "", "", why])
    ]
  };
}
