import {html} from "htl";
import {short} from "../../../lib/common/format.js";
import type {Distance, Point} from "../../../lib/layout/distance.js";
import type {FromToChart} from "../../../lib/layout/from-to.js";
import type {Move} from "../../../lib/layout/moment.js";
import {formulaOf, texText} from "../../ui/formula.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";
import {axisLabel} from "../plot.js";
import {momentText} from "./floor-drawing.js";

export const DISTANCE_NAMES: Readonly<Record<Distance, string>> = {
  euclidean: "Euclidean",
  "squared-euclidean": "squared Euclidean",
  rectilinear: "rectilinear",
  chebyshev: "Chebyshev"
};

export function fromToTable({departments, weights}: FromToChart, label = "From-to chart"): HTMLElement {
  const columns = departments.map((to, target) =>
    numberColumn<string>(to, (from, source) =>
      weights[source][target] > 0 ? short(weights[source][target]) : from === to ? "×" : "·"
    )
  );
  return table(departments, [textColumn("From ↓ to →", (from) => html`<strong>${from}</strong>`), ...columns], {label});
}

/** Each move's weight, distance and moment. */
export function movesTable(moves: readonly Move[], units: {weight?: string; distance?: string} = {}): HTMLElement {
  return table(
    moves,
    [
      textColumn("Move", ({from, to}) => `${from} → ${to}`),
      numberColumn(axisLabel("Weight", units.weight), ({weight}) => short(weight)),
      numberColumn(axisLabel("Distance", units.distance), ({distance}) => short(distance, 2)),
      numberColumn("Moment", ({moment}) => momentText(moment))
    ],
    {label: "Moves"}
  );
}

/** How one move's distance comes about. */
export function distanceFormula(move: Move, from: Point, to: Point, distance: Distance): HTMLElement {
  const [x, y] = [from.x - to.x, from.y - to.y].map((leg) => texText(short(Math.abs(leg))));
  const working = {
    euclidean: `\\sqrt{${x}^2 + ${y}^2}`,
    "squared-euclidean": `${x}^2 + ${y}^2`,
    rectilinear: `${x} + ${y}`,
    chebyshev: `\\max(${x}, ${y})`
  }[distance];
  return formulaOf(
    `d_{\\text{${move.from}} \\to \\text{${move.to}}} = ${working} = ${texText(short(move.distance, 2))}`
  );
}

/** An order that does not change as departments move, with 2 before 10. */
export function inOrder(departments: readonly string[]): string[] {
  return departments.toSorted(new Intl.Collator("en", {numeric: true}).compare);
}
