// What the lecturer marks with: the class's key as tables, and each sheet's worked solutions.
import {html} from "htl";
import {count} from "../../../lib/common/format.js";
import {largest, range, roundTo} from "../../../lib/common/numbers.js";
import {pointsByPart} from "../../../lib/course/assignments/gradebook.js";
import {compactKey} from "../../../lib/course/class-key.js";
import {partLetter, partsOf} from "../../../lib/course/model.js";
import {table, textColumn} from "../../ui/table.js";
import {problemHeading, type Sheet, type SheetProblem} from "./sheets.js";

const READING =
  "A row is a sheet, and a column is a part of the problem. A | stands between stations, and a station's tasks may be in any order. " +
  "Square brackets hold choices that are equally right. Where a choice changes later answers, (i), (ii) and so on go together.";
const CREDIT =
  "To mark as the screen does, give a part its points when it follows rightly from the student's own earlier answers. A balance by a rule earns a share for each right station.";

/** A table for each problem, since a class is marked most fairly one problem at a time. */
export function classKey(sheets: readonly Sheet[]): HTMLElement {
  const tableFor = ({name, points, exercise}: SheetProblem, turn: number): HTMLElement => {
    const rows = sheets.map(({label, problems}) => ({label, keys: compactKey(problems[turn].exercise)}));
    type Row = (typeof rows)[number];
    const units = partsOf(exercise).map(({unit}) => unit);
    const worth = points ? pointsByPart(partsOf(exercise), points) : [];
    const partHeading = (part: number): string =>
      `${partLetter(part)}${units[part] ? ` (${units[part]})` : ""}${worth[part] ? `, ${count(roundTo(worth[part], 2), "point")}` : ""}`;
    const parts = range(largest(rows.map(({keys}) => keys.length))).map((part) =>
      textColumn<Row>(partHeading(part), ({keys}) => keys[part] ?? "")
    );
    const heading = problemHeading({name, points, exercise}, turn);
    return html`<section><h3>${heading}</h3>${table(rows, [textColumn<Row>("Sheet", ({label}) => label), ...parts], {label: heading})}</section>`;
  };
  const [{title, problems}] = sheets;
  // Practice sheets each have a title of their own, and no points.
  const isGraded = problems.some(({points}) => points);
  return html`<article class="sheet is-key"><header><strong>${isGraded ? `Key to ${title}` : "Key"}</strong></header>
    <p>${READING} ${isGraded ? CREDIT : ""}</p>${problems.map(tableFor)}</article>`;
}

export function workedSolutions({title, owner, problems}: Sheet): HTMLElement {
  const solved = (problem: SheetProblem, turn: number): HTMLElement => {
    const heading = problemHeading(problem, turn);
    const parts = partsOf(problem.exercise).map(
      ({prompt, key, unit, working}) =>
        html`<li>${prompt} <strong>${key} ${unit}</strong><span class="remark">${working}</span></li>`
    );
    return html`<section><h3>${problem.address ? html`<a href=${problem.address}>${heading}</a>` : heading}</h3><ol type="a">${parts}</ol></section>`;
  };
  return html`<article class="sheet is-solutions">
    <header><strong>Solutions to ${title}</strong><span>${owner}</span></header>
    <p>These show one way of breaking each tie. The key has them all.</p>
    <div class="columns">${problems.map(solved)}</div>
  </article>`;
}
