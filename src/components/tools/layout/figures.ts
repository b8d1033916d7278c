// The figures behind the plan, on the page and as a workbook.
import {html} from "htl";
import {floorSheets} from "../../../lib/io/write/write-floor.js";
import type {OutputRows} from "../../../lib/io/write/write-table.js";
import {fromToChart} from "../../../lib/layout/from-to.js";
import type {Move} from "../../../lib/layout/moment.js";
import {fromToTable, movesTable} from "../../charts/floor/layout-tables.js";
import {fold} from "../../ui/figure.js";
import {table, textColumn} from "../../ui/table.js";
import {settingsSheet} from "../shell/own-workbook.js";
import {sheetWriters, takeAway} from "../shell/report/take-away.js";
import type {FloorScene} from "./scene.js";
import {SETTINGS} from "./settings.js";

const MOST_MOVES_SHOWN = 200;
const PLACE_HEADINGS = ["Department", "Your place", "Best place"];

export function layoutFigures(scene: FloorScene): HTMLElement {
  const {title, floor, departments, moves} = scene;
  const which = moves.length > MOST_MOVES_SHOWN ? `${MOST_MOVES_SHOWN} costliest moves` : "moves, costliest first";
  return html`<div>
    <h2>The figures</h2>
    ${fold("The from-to chart", () => fromToTable(fromToChart(floor.flows, departments)))}
    ${fold(`Your ${which}`, () => movesTable(costliest(moves, MOST_MOVES_SHOWN)), "moves")}
    ${fold("Each department’s place", () => placeTable(scene))}
    <p>${takeAway(
      () => `${title} layout`,
      sheetWriters(() => sheetsOf(scene))
    )}</p>
  </div>`;
}

export function costliest(moves: readonly Move[], most: number): Move[] {
  return moves.toSorted((a, b) => b.moment - a.moment).slice(0, most);
}

function placeRows({departments, placement, best}: FloorScene): string[][] {
  return departments.map((name) => [name, placement[name], best?.placement[name] ?? ""]);
}

function placeTable(scene: FloorScene): HTMLElement {
  const columns = PLACE_HEADINGS.map((heading, column) => textColumn<string[]>(heading, (row) => row[column]));
  return table(placeRows(scene), columns, {label: "Placement"});
}

function sheetsOf(scene: FloorScene): Record<string, OutputRows> {
  const {floor, departments, moment, moves, best} = scene;
  const distance = floor.distances ? "matrix" : scene.distance;
  const moveRows = (list: readonly Move[]): OutputRows => [
    ["from", "to", "weight", "distance", "moment"],
    ...list.map((move) => [move.from, move.to, move.weight, move.distance, move.moment])
  ];
  return {
    Placement: [PLACE_HEADINGS, ...placeRows(scene)],
    Summary: [
      ["floor", "moment", "distance", "status"],
      ["yours", moment, distance],
      ...(best ? [["best", best.moment, distance, best.status]] : [])
    ],
    "From-to chart": [
      ["from/to", ...departments],
      ...fromToChart(floor.flows, departments).weights.map((row, index) => [departments[index], ...row])
    ],
    "Your moves": moveRows(moves),
    ...(best && {"Best moves": moveRows(best.moves)}),
    ...floorSheets(floor, scene.placement),
    ...settingsSheet({distance: SETTINGS.distance}, {distance: scene.distance})
  };
}
