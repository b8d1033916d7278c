// The figures behind the plan, on the page and as a workbook.
import {html} from "htl";
import type {OutputRows} from "../../../lib/io/write/write-table.js";
import type {Distance} from "../../../lib/layout/distance.js";
import {departmentsOf, type Floor, type Placement} from "../../../lib/layout/floor.js";
import {fromToChart} from "../../../lib/layout/from-to.js";
import {handlingMoment, type Move, positionsOf} from "../../../lib/layout/moment.js";
import type {LayoutResult} from "../../../lib/layout/place-departments.js";
import {fromToTable, inOrder, movesTable} from "../../charts/floor/layout-tables.js";
import {fold} from "../../ui/figure.js";
import {table, textColumn} from "../../ui/table.js";
import {sheetWriters, takeAway} from "../shell/report/take-away.js";

const MOST_MOVES_SHOWN = 200;

export function layoutReport(
  title: string,
  floor: Floor,
  placement: Placement,
  distance: Distance,
  best?: LayoutResult
): HTMLElement {
  const chart = fromToChart(floor.flows, inOrder(departmentsOf(floor)));
  const {moment, moves} = handlingMoment(floor.flows, positionsOf(floor.places, placement), distance);
  const places = chart.departments.map((name) => [name, placement[name], best?.placement[name] ?? ""]);
  const headings = ["Department", "Your place", "Best place"];
  const moveRows = (list: readonly Move[]): OutputRows => [
    ["from", "to", "weight", "distance", "moment"],
    ...list.map((move) => [move.from, move.to, move.weight, move.distance, move.moment])
  ];
  const sheets = (): Record<string, OutputRows> => ({
    Placement: [headings, ...places],
    Summary: [
      ["floor", "moment", "distance", "status"],
      ["yours", moment, distance],
      ...(best ? [["best", best.moment, distance, best.status]] : [])
    ],
    "From-to chart": [
      ["from/to", ...chart.departments],
      ...chart.weights.map((row, index) => [chart.departments[index], ...row])
    ],
    "Your moves": moveRows(moves),
    ...(best && {"Best moves": moveRows(best.moves)})
  });
  const costliest = moves.toSorted((a, b) => b.moment - a.moment).slice(0, MOST_MOVES_SHOWN);
  const columns = headings.map((heading, column) => textColumn<string[]>(heading, (row) => row[column]));
  return html`<div class="screen-only">
    <h2>The figures</h2>
    ${fold("The from-to chart", () => fromToTable(chart))}
    ${fold(`Your ${moves.length > MOST_MOVES_SHOWN ? `${MOST_MOVES_SHOWN} costliest moves` : "moves, costliest first"}`, () => movesTable(costliest), "moves")}
    ${fold("Each department’s place", () => table(places, columns, {label: "Placement"}))}
    <p>${takeAway(() => `${title} layout`, sheetWriters(sheets))}</p>
  </div>`;
}
