// The layout tool: its parts are made once and follow the project.

import {html} from "htl";
import {percent} from "../../../lib/common/format.js";
import type {Distance} from "../../../lib/layout/distance.js";
import {type Floor, type Place, type Placement, pinsOf} from "../../../lib/layout/floor.js";
import {handlingMoment, momentChange, positionsOf} from "../../../lib/layout/moment.js";
import {exchange, startingPlacement} from "../../../lib/layout/rearrange.js";
import {floorPicture, floorPlan} from "../../charts/floor/floor-plan.js";
import {DISTANCE_NAMES, inOrder} from "../../charts/floor/layout-tables.js";
import {paletteColour} from "../../charts/task-marks.js";
import {jobStatus} from "../../solver/job-status.js";
import {button, controls, entry, select} from "../../ui/controls.js";
import {notice} from "../../ui/notice.js";
import {searchFields} from "../shell/fields.js";
import {loadedExamples, openTool} from "../shell/open-tool.js";
import {onWidthChange, paced} from "../shell/paced.js";
import {chartDownloads} from "../shell/report/chart-export.js";
import {emptyFloor, workshop} from "./examples.js";
import {layoutReport} from "./figures.js";
import {floorTables} from "./floor-tables.js";
import {describeLayout, layoutJob, layoutRequest} from "./layout-job.js";
import {pinBoxes} from "./pin-boxes.js";
import {LAYOUT_FORMAT, type LayoutState} from "./state.js";

type Part = "top" | "flows" | "places" | "plan" | "best" | "report";

export function layoutTool(cases: Readonly<Record<string, LayoutState>>): Record<Part, Node> {
  const examples = {Workshop: workshop, ...loadedExamples(cases)};
  const settings = {distance: {label: "Distance", initial: "euclidean", options: DISTANCE_NAMES}, ...searchFields(5)};
  const {project, inputs, top} = openTool({format: LAYOUT_FORMAT, settings, blank: emptyFloor(), examples});
  const tables = floorTables(
    project,
    Object.values(examples).map((example) => example())
  );
  const job = layoutJob();
  let floor: Floor | undefined;
  let placement: Placement = {};
  let pinned: string[] = [];

  const plan = floorPlan({
    label: "Your floor",
    onMove: (department, to) => tables.write(exchange(placement, department, (to as Place).id), pinned)
  });
  const pins = pinBoxes((departments) => tables.write(placement, departments));
  const adopt = button(
    "Use this placement",
    () => job.state.answer && tables.write(job.state.answer.value.placement, pinned),
    "primary"
  );
  const [waiting, verdict, picture, warnings, report] = [0, 1, 2, 3, 4].map(() => html`<div></div>`);
  const planPart = html`<div>${controls(select(inputs, "distance"))}${plan.element}${pins.element}${chartDownloads(() => `${project.state.title} floor`, plan.element)}</div>`;
  const found = html`<div><div class="best-verdict">${verdict}${adopt}</div>${picture}${warnings}${chartDownloads(() => `${project.state.title} best floor`, picture)}</div>`;
  const bestPart = html`<div><h2>The best placement</h2>${jobStatus(job, describeLayout)}${found}${controls(entry(inputs, "timeLimit"), entry(inputs, "seed"))}</div>`;

  function draw(): void {
    const {clientWidth: width} = waiting;
    planPart.hidden = bestPart.hidden = report.hidden = !floor || width === 0;
    if (!floor || width === 0) return;
    const {flows, places} = floor;
    const distance = inputs.values.distance as Distance;
    const departments = inOrder(Object.keys(placement));
    const colourOf = (department: string): string => paletteColour(departments.indexOf(department));
    const view = {width, flows, places, pinned, distance, colourOf, hasPlainArrows: true};
    const best = job.state.isCurrent ? job.state.answer?.value : undefined;
    const positions = positionsOf(places, placement);
    const {moment} = handlingMoment(flows, positions, distance);
    plan.draw({
      ...view,
      positions,
      reference: best && {name: best.status === "optimal" ? "the best" : "the best found", moment: best.moment}
    });
    report.replaceChildren(layoutReport(project.state.title, floor, placement, distance, best));
    found.classList.toggle("is-stale", !best);
    adopt.disabled = !best;
    if (!best) return;
    const saving = -momentChange(best.moment, moment);
    verdict.textContent =
      saving > 0 ? `It saves ${percent(saving)} of your floor’s moment.` : "Your floor is at least as good.";
    picture.replaceChildren(
      floorPicture({...view, positions: positionsOf(places, best.placement)}, "The best placement")
    );
    warnings.replaceChildren(notice(best.warnings.slice(0, 5), "warning"));
  }

  project.subscribe(() => {
    floor = tables.read();
    waiting.replaceChildren(notice(floor ? [] : [whatIsMissing(project.state)]));
    if (floor) {
      const {distance, timeLimit, seed} = inputs.values;
      [placement, pinned] = [startingPlacement(floor), Object.keys(pinsOf(floor))];
      pins.show(inOrder(Object.keys(placement)), pinned);
      job.run(layoutRequest(floor, {distance: distance as Distance, timeLimit: Number(timeLimit), seed: Number(seed)}));
    } else job.cancel();
    draw();
  });
  job.subscribe(paced(draw));
  onWidthChange(waiting, draw);

  return {
    top,
    flows: tables.flows.element,
    places: tables.places.element,
    plan: html.fragment`${waiting}${planPart}`,
    best: bestPart,
    report
  };
}

function whatIsMissing({flows, places}: LayoutState): string {
  if (flows.rows.length === 0)
    return "The floor appears here once there are flows and places. Type them in, or paste your own.";
  if (places.rows.length === 0)
    return "Now give the places, at least one for each department. The floor then appears here.";
  return "The floor appears here once the tables are mended.";
}
