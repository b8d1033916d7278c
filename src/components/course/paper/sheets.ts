// One student's problems on paper, set in two columns so that they fit one sheet.
import {html} from "htl";
import {count} from "../../../lib/common/format.js";
import {exerciseOf} from "../../../lib/course/exercise.js";
import {KIND_NAMES} from "../../../lib/course/givens.js";
import {linkTo} from "../../../lib/course/link.js";
import {type Exercise, type GivenTable, partsOf} from "../../../lib/course/model.js";
import type {Worksheet} from "../../../lib/course/worksheets.js";
import {givenDiagram, problemTitle, statement} from "../statement.js";

export interface SheetProblem {
  readonly exercise: Exercise;
  /** The kind of problem, which is the same on every sheet of a set. */
  readonly name: string;
  /** Default: the name. */
  readonly title?: string;
  readonly points?: number;
  /** Where it opens on screen. An assignment's problems open nowhere. */
  readonly address?: string;
}

export interface Sheet {
  readonly title: string;
  /** What marks this sheet's row in the key. */
  readonly label: string;
  /** Whose it is. Without it, there is a line for a name. */
  readonly owner?: string;
  readonly problems: readonly SheetProblem[];
}

/** Diagrams are drawn this wide, so that they do not wrap, and shrunk to the column. */
const DIAGRAM_WIDTH = 480;

export function practiceSheet(worksheet: Worksheet, index: number): Sheet {
  const problems = worksheet.map(({recipe, givens}) => ({
    exercise: exerciseOf(givens),
    name: KIND_NAMES[recipe.kind],
    title: problemTitle(recipe),
    address: new URL(linkTo(recipe), location.href).href
  }));
  return {title: `Worksheet ${index + 1}`, label: `${index + 1}`, problems};
}

export function problemHeading({name, title = name, points}: SheetProblem, turn: number): string {
  return `${turn + 1}. ${title}${points ? ` (${count(points, "point")})` : ""}`;
}

export function sheetView({title, owner, problems}: Sheet): HTMLElement {
  const problemView = (problem: SheetProblem, turn: number): HTMLElement => {
    const {exercise} = problem;
    const tables = exercise.tables.filter((given) => !repeatsDiagram(exercise, given));
    return html`<section><h3>${problemHeading(problem, turn)}</h3>
      ${statement({...exercise, tables})}${givenDiagram(exercise, DIAGRAM_WIDTH)}${blanks(exercise)}</section>`;
  };
  return html`<article class="sheet is-worksheets">
    <header><strong>${title}</strong>${owner ? html`<span>${owner}</span>` : html`<span class="name">Name</span>`}</header>
    <p>Give numbers to at least three significant figures.</p>
    <div class="columns">${problems.map(problemView)}</div>
  </article>`;
}

function repeatsDiagram({line, withholds}: Exercise, {label, header}: GivenTable): boolean {
  return line !== undefined && !withholds && label === "Tasks" && header.length === 3;
}

function blanks(exercise: Exercise): HTMLElement {
  return html`<ol type="a">${partsOf(exercise).map(({prompt, unit, form, isOrdered}) => {
    const isLong = form === "stations" || isOrdered;
    return html`<li><div class="blank ${isLong ? "is-long" : ""}"><span>${prompt}</span><span class="rule"></span>${unit ? html`<span class="unit">${unit}</span>` : null}</div></li>`;
  })}</ol>`;
}
