import {html} from "htl";
import {short} from "../../lib/common/format.js";
import {KIND_NAMES} from "../../lib/course/givens.js";
import type {AnyRecipe} from "../../lib/course/link.js";
import type {Exercise, GivenTable} from "../../lib/course/model.js";
import type {Line} from "../../lib/line/model.js";
import {precedenceDiagram} from "../charts/precedence-diagram.js";
import {type Column, table} from "../ui/table.js";

export function problemTitle(recipe: AnyRecipe): string {
  return `${KIND_NAMES[recipe.kind]}: ${"line" in recipe ? "a table of your own" : `${recipe.difficulty} no. ${recipe.seed}`}`;
}

export function givenTable({label, header, rows}: GivenTable): HTMLElement {
  const columns = header.map(
    (title, column): Column<GivenTable["rows"][number]> => ({
      title,
      isNumber: typeof rows[0][column] === "number",
      cell: ({[column]: value}) => (typeof value === "number" ? short(value, 6) : value)
    })
  );
  return table(rows, columns, {label});
}

/** The diagram that comes with the problem, unless drawing it is the problem. */
export function givenDiagram({line, withholds}: Exercise, width: number): Element | null {
  if (!line || withholds === "arrows") return null;
  return withholds ? untimedDiagram(line, width) : precedenceDiagram(line, {width, columns: "earliest"});
}

export function untimedDiagram(line: Line, width: number): Element {
  const diagram = precedenceDiagram(line, {width, columns: "earliest", caption: () => ""});
  for (const tip of diagram.querySelectorAll("title")) tip.remove();
  return diagram;
}

/** The problem as it stands on screen and on paper. */
export function statement({statement: paragraphs, tables}: Exercise): Node {
  return html.fragment`${paragraphs.map((text) => html`<p>${text}</p>`)}<div class="givens">${tables.map(givenTable)}</div>`;
}
