// Moodle XML, as docs.moodle.org describes it under "Moodle XML format" and "Embedded Answers (Cloze) question type".
import {strFromU8, strToU8} from "fflate";
import {short} from "../../common/format.js";
import {type Exercise, type GivenTable, partLetter, partsOf} from "../model.js";
import {type Blank, blanksOf} from "./blanks.js";

/** One problem of a set, in several versions. A quiz draws one at random for each student. */
export interface QuestionPool {
  readonly name: string;
  readonly points: number;
  readonly exercises: readonly Exercise[];
}

export interface MoodleOptions {
  /** `cloze` makes one question of a problem. `numerical` makes one of each number, and leaves the other parts out. */
  readonly format: "cloze" | "numerical";
  /** The problem's precedence diagram as an SVG document, if it has one to show. */
  readonly diagramOf: (exercise: Exercise) => string | undefined;
}

const DIAGRAM = "diagram.svg";

export function moodleXml(title: string, pools: readonly QuestionPool[], {format, diagramOf}: MoodleOptions): string {
  const questions = pools.flatMap(({name, points, exercises}) => {
    const versions = exercises.map((exercise, index) => ({
      exercise,
      name: `${name}, version ${index + 1}`,
      diagram: diagramOf(exercise),
      blanks: blanksOf(exercise)
    }));
    if (format === "cloze") return [category(title, name), ...versions.map(clozeQuestion)];
    const numbers = (blanks: readonly Blank[]): Blank[] => blanks.filter(({step}) => step.form === "number");
    return numbers(versions[0].blanks).flatMap((_, part, all) => [
      category(title, name, `Number ${part + 1}`),
      ...versions.flatMap((version) => {
        const blank = numbers(version.blanks)[part];
        return blank ? numericalQuestion(version, blank, points / all.length) : [];
      })
    ]);
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n${questions.join("\n")}\n</quiz>\n`;
}

interface Version {
  readonly exercise: Exercise;
  readonly name: string;
  readonly diagram?: string;
  readonly blanks: readonly Blank[];
}

/** Safe in both XML and HTML. XML has no way to write most control characters, so they become spaces. */
function escaped(text: string): string {
  return text
    .replace(/\p{Cc}/gu, " ")
    .replace(/[&<>"]/g, (mark) => `&${{"&": "amp", "<": "lt", ">": "gt"}[mark] ?? "quot"};`);
}

const textOf = (text: string): string => `<text>${escaped(text)}</text>`;

function category(...names: string[]): string {
  // A single slash separates categories, and Moodle reads two as a slash in a name.
  const path = names.map((name) => name.replace(/^[/\s]+|[/\s]+$/g, "").replaceAll("/", "//")).join("/");
  return `<question type="category"><category>${textOf(`$course$/${path}`)}</category></question>`;
}

function question(type: string, {exercise, name, diagram}: Version, asked: string, working: string, rest = ""): string {
  const picture = diagram
    ? `<p><img src="@@PLUGINFILE@@/${DIAGRAM}" alt="The precedence diagram of the table above"></p>`
    : "";
  const file = diagram
    ? `<file name="${DIAGRAM}" path="/" encoding="base64">${btoa(strFromU8(strToU8(diagram), true))}</file>`
    : "";
  const body =
    exercise.statement.map((text) => `<p>${escaped(text)}</p>`).join("") + exercise.tables.map(tableHtml).join("");
  return `<question type="${type}">
  <name>${textOf(name)}</name>
  <questiontext format="html">${textOf(body + picture + asked)}${file}</questiontext>
  <generalfeedback format="html">${textOf(working)}</generalfeedback>${rest}
</question>`;
}

function clozeQuestion(version: Version): string {
  const items = version.blanks.map(({step, answers, spelling = ""}) => {
    const choices = answers.map(({text, tolerance, isRight, feedback}) => {
      const remark = feedback && `#${escaped(feedback).replace(/[\\}#~/]/g, (mark) => `&#${mark.charCodeAt(0)};`)}`;
      return `${isRight ? "=" : "%0%"}${text}${tolerance === undefined ? "" : `:${tolerance}`}${remark}`;
    });
    const field = `{${step.form === "stations" ? 3 : 1}:${step.form === "number" ? "NUMERICAL" : "SHORTANSWER"}:${choices.join("~")}}`;
    return `<li>${escaped(`${step.prompt} ${spelling}`.trim())} ${field} ${escaped(step.unit ?? "")}</li>`;
  });
  const working = version.blanks.map(({step}) => `<li>${escaped(step.working)}</li>`);
  return question("cloze", version, `<ol type="a">${items.join("")}</ol>`, `<ol type="a">${working.join("")}</ol>`);
}

function numericalQuestion(version: Version, {step, answers}: Blank, points: number): string {
  const parts = partsOf(version.exercise);
  const index = parts.findIndex(({id}) => id === step.id);
  // A later question may speak of an earlier one's answer, so those are shown too.
  const earlier = parts
    .slice(0, index)
    .map(({prompt}) => `<li>${escaped(prompt)}</li>`)
    .join("");
  const lead = earlier && `<p>Work these out first.</p><ol type="a">${earlier}</ol>`;
  const asked = `${lead}<p><strong>${escaped(step.prompt)}</strong>${step.unit ? ` Give the number in ${escaped(step.unit)}, without the unit.` : ""}</p>`;
  const listed = answers.map(
    ({text, tolerance, isRight, feedback}) =>
      `\n  <answer fraction="${isRight ? 100 : 0}">${textOf(text)}<tolerance>${tolerance}</tolerance><feedback format="html">${textOf(escaped(feedback))}</feedback></answer>`
  );
  const rest = `\n  <defaultgrade>${points.toFixed(7)}</defaultgrade>${listed.join("")}`;
  return question(
    "numerical",
    {...version, name: `${version.name}${partLetter(index)}`},
    asked,
    `<p>${escaped(step.working)}</p>`,
    rest
  );
}

function tableHtml({label, header, rows}: GivenTable): string {
  const row = (tag: string, cells: GivenTable["rows"][number]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escaped(typeof cell === "number" ? short(cell, 6) : cell)}</${tag}>`).join("")}</tr>`;
  const body = rows.map((cells) => row("td", cells)).join("");
  return `<table class="table table-sm table-bordered w-auto"><caption style="caption-side: top">${escaped(label)}</caption><thead>${row("th", header)}</thead><tbody>${body}</tbody></table>`;
}
