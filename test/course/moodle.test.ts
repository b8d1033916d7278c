// Reads the export back as MoodleDocs describes the format, in "Moodle XML format" and "Embedded Answers (Cloze)
// question type", and sets Moodle's marking of each blank against our own.
import {JSDOM} from "jsdom";
import {expect, test} from "vitest";
import {KINDS} from "../../lib/course/givens.js";
import {markParts} from "../../lib/course/mark.js";
import {partsOf} from "../../lib/course/model.js";
import {moodleXml} from "../../lib/course/moodle/quiz-xml.js";
import {problemsOf} from "./support.js";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><text>é</text></svg>';
const {DOMParser} = new JSDOM().window;

function exported(exercises, format) {
  const diagramOf = ({line}) => line && SVG;
  const text = moodleXml("A/B <&> \u0007", [{name: "Pool", points: 6, exercises}], {format, diagramOf});
  const quiz = new DOMParser().parseFromString(text, "text/xml").documentElement;
  expect([text.startsWith("<?xml "), quiz.tagName]).toEqual([true, "quiz"]);
  return [...quiz.children];
}
const textAt = (question, tag) => question.querySelector(`${tag} > text`).textContent;

/** {weight:TYPE:option~option}, where an option is = or %n%, then the answer, a :tolerance, and #feedback. */
function blanksIn(html) {
  const blanks = [...html.matchAll(/\{\d+:(NUMERICAL|SHORTANSWER):([^{}]+)\}/g)];
  expect(blanks.length).toBe(html.split("{").length - 1);
  return blanks.map(([, type, options]) =>
    options.split("~").map((option) => {
      const pattern = type === "NUMERICAL" ? /^(=|%0%)(-?[\d.]+):([\d.]+)(?:#(.+))?$/ : /^(=)([A-Z|]+)$/;
      const [, mark, answer, tolerance, feedback] = pattern.exec(option);
      return {isRight: mark === "=", answer, tolerance: Number(tolerance), feedback};
    })
  );
}

test.each(KINDS)("a cloze question on %s marks as we do", (kind) => {
  const exercises = problemsOf(kind)
    .slice(0, 9)
    .map(({exercise}) => exercise);
  const [category, ...questions] = exported(exercises, "cloze");
  expect(textAt(category, "category")).toBe("$course$/A//B <&>  /Pool");
  for (const [index, question] of questions.entries()) {
    const exercise = exercises[index];
    const [html, parts] = [textAt(question, "questiontext"), partsOf(exercise)];
    const file = question.querySelector('questiontext > file[encoding="base64"]');
    expect([question.getAttribute("type"), textAt(question, "name")]).toEqual(["cloze", `Pool, version ${index + 1}`]);
    if (exercise.line)
      expect([
        html.includes(`src="@@PLUGINFILE@@/${file.getAttribute("name")}"`),
        Buffer.from(file.textContent, "base64").toString()
      ]).toEqual([true, SVG]);

    const blanks = blanksIn(html);
    expect(blanks.length).toBe(parts.length);
    const keys = parts.map(({key}) => key);
    const ours = (part, answer) => markParts(exercise, [...keys.slice(0, part), answer])[part];
    for (const [part, options] of blanks.entries()) {
      if (parts[part].form !== "number") {
        for (const {answer} of options.slice(0, 4)) expect(ours(part, answer).status).toBe("right");
        continue;
      }
      // Moodle takes the first option that matches.
      const moodle = (value) => options.find(({answer, tolerance}) => Math.abs(value - answer) <= tolerance + 1e-9);
      const key = Number(keys[part].replaceAll(",", ""));
      expect([moodle(key)?.isRight, moodle(1.5 * key + 2.345)?.isRight ?? false]).toEqual([true, false]);
      for (const {answer, feedback} of options.filter(({isRight}) => !isRight))
        expect(
          [moodle(Number(answer)).isRight, feedback.length > 20, ours(part, answer).credit],
          `${kind} ${answer}`
        ).toEqual([false, true, 0]);
    }
  }
});

test("a numerical question has answers with fractions, tolerances and feedback, and a category of its own", () => {
  const questions = exported([problemsOf("takt")[0].exercise], "numerical");
  expect(questions.map((each) => each.getAttribute("type")).join()).toBe("category,numerical,".repeat(3).slice(0, -1));
  const answers = [...questions[1].querySelectorAll("answer")].map((answer) => [
    answer.getAttribute("fraction"),
    answer.querySelector("text").textContent,
    answer.querySelector("tolerance").textContent,
    textAt(answer, "feedback").split(".")[0]
  ]);
  // One shift of 420 minutes with 60 of breaks.
  expect([questions[1].querySelector("defaultgrade").textContent, ...answers]).toEqual([
    "2.0000000",
    ["100", "21600", "0", ""],
    ["0", "25200", "0", "Breaks counted as working time"],
    ["0", "360", "0", "Minutes and seconds mixed"]
  ]);
});
