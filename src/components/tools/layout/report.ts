// The printed floor layout.
import {html} from "htl";
import {count, listed, short} from "../../../lib/common/format.js";
import {sum} from "../../../lib/common/numbers.js";
import type {Placement} from "../../../lib/layout/floor.js";
import type {Handling} from "../../../lib/layout/moment.js";
import {titled} from "../../charts/before-after.js";
import {momentText} from "../../charts/floor/floor-drawing.js";
import {floorPicture} from "../../charts/floor/floor-plan.js";
import {DISTANCE_NAMES, movesTable} from "../../charts/floor/layout-tables.js";
import {sideBySide} from "../../ui/figure.js";
import {table, textColumn} from "../../ui/table.js";
import {REPORT_WIDTH, type Report} from "../shell/report/report.js";
import {costliest} from "./figures.js";
import {type FloorScene, savingOf, viewOf} from "./scene.js";

const MOST_MOVES = 20;
const PICTURE_HEIGHT = 330;

export function layoutReport(scene: FloorScene): Report {
  const {floor, departments, placement} = scene;
  const better = savingOf(scene) ? scene.best : undefined;
  const moved = departments.filter((name) => better && better.placement[name] !== placement[name]);
  const panel =
    (title: string, shown: Placement) =>
    (width: number): Node =>
      titled(title, floorPicture({...viewOf(scene, shown, width), mostHeight: PICTURE_HEIGHT}, title));
  const {moves} = better ?? scene;
  const columns = [
    textColumn<string>("Department", (name) => name),
    textColumn<string>("From place", (name) => placement[name]),
    textColumn<string>("To place", (name) => better?.placement[name])
  ];
  return {
    kind: "Floor layout",
    question: `Where should ${count(departments.length, "department")} stand, among ${count(floor.places.length, "place")}, for the least material handling?`,
    answer: answerOf(scene, moved),
    comparison: better && {
      titles: ["As it stands", "Proposed"],
      rows: [
        ["Handling moment (weight × distance)", momentText(scene.moment), momentText(better.moment)],
        ["Mean distance that a load travels", meanDistance(scene), meanDistance(better)]
      ]
    },
    picture: sideBySide(REPORT_WIDTH, [
      panel("As it stands", placement),
      ...(better ? [panel("Proposed", better.placement)] : [])
    ]),
    assumptions: assumptionsOf(scene),
    details: [
      ...(better
        ? [{title: "Departments to move", content: table(moved, columns, {label: "Departments to move"})}]
        : []),
      {
        title: `${moves.length > MOST_MOVES ? `The ${MOST_MOVES} costliest flows` : "The flows"}${better ? " on the proposed floor" : ""}`,
        content: movesTable(costliest(moves, MOST_MOVES))
      }
    ]
  };
}

function answerOf(scene: FloorScene, moved: readonly string[]): Node | string {
  const {best, moment} = scene;
  if (!best)
    return `The floor’s handling moment is ${momentText(moment)}. The search for a better placement had no answer yet.`;
  const isProven = best.status === "optimal";
  if (moved.length === 0)
    return `Leave the floor as it stands, with a handling moment of ${momentText(moment)}. ${isProven ? "It is proven that no placement has less." : "The search found no better placement, which does not prove that there is none."}`;
  return html.fragment`Moving ${count(moved.length, "department")} (${listed(moved, 8)}) <strong>saves ${savingOf(scene)}</strong> of the handling.
    ${isProven ? "It is proven that no placement has a smaller moment." : "This is the best placement found, and is not proven to be the best."}`;
}

function meanDistance({moment, moves}: Handling): string {
  return short(moment / (sum(moves.map(({weight}) => weight)) || 1), 2);
}

function assumptionsOf({floor, distance, pinned}: FloorScene): string[] {
  return [
    floor.distances
      ? "Distances are those of the given table. The plans are sketches that come as near to them as a flat drawing can."
      : `Distances are ${DISTANCE_NAMES[distance]}, between the centres of the places.`,
    "Handling costs weight × distance. In the plans, a wider arrow carries more.",
    "Any department fits any place, and moving one costs nothing.",
    ...(pinned.length > 0 ? [`Pinned, and so not moved: ${listed(pinned)}.`] : [])
  ];
}
