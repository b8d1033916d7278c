// The layout tool: makes its parts once, and ties them to the project. The page places them.
import {html} from "htl";
import {exchange, nearestTo} from "../../../lib/layout/rearrange.js";
import {FLOOR_KEY, momentText} from "../../charts/floor/floor-drawing.js";
import {floorPicture, floorPlan} from "../../charts/floor/floor-plan.js";
import {jobStatus} from "../../solver/job-status.js";
import {button, controls, entry, select} from "../../ui/controls.js";
import {notice} from "../../ui/notice.js";
import {liveView, perState} from "../shell/live-view.js";
import {loadedExamples, openTool} from "../shell/open-tool.js";
import {onWidthChange, paced} from "../shell/paced.js";
import {chartDownloads} from "../shell/report/chart-export.js";
import {printReport} from "../shell/report/report.js";
import {BLANK, WORKSHOP} from "./examples.js";
import {layoutFigures} from "./figures.js";
import {floorTables} from "./floor-tables.js";
import {describeLayout, layoutJob, layoutRequest} from "./layout-job.js";
import {pinBoxes} from "./pin-boxes.js";
import {layoutReport} from "./report.js";
import {type FloorScene, savingOf, sceneOf, viewOf} from "./scene.js";
import {SETTINGS} from "./settings.js";
import {LAYOUT_FORMAT, type LayoutState} from "./state.js";

export function layoutTool(cases: Readonly<Record<string, LayoutState>>): Record<string, Node> {
  const examples = loadedExamples({Workshop: WORKSHOP, ...cases});
  const {project, inputs, top} = openTool({format: LAYOUT_FORMAT, settings: SETTINGS, blank: BLANK, examples});
  const tables = floorTables(project);
  const job = layoutJob();
  const standing = perState(project, () => {
    const floor = tables.read();
    return floor && sceneOf(project.state.title, floor, inputs.values.distance);
  });
  const current = (): FloorScene | undefined => {
    const scene = standing();
    return scene && {...scene, best: job.state.isCurrent ? job.state.answer?.value : undefined};
  };
  const rearrange = (change: (scene: FloorScene) => Partial<FloorScene>): void => {
    const scene = current();
    if (scene) tables.write({...scene, ...change(scene)});
  };

  const plan = floorPlan({
    label: "Your floor",
    onMove: (department, to) =>
      rearrange(({floor, placement}) => ({
        placement: exchange(placement, department, String(nearestTo(to, floor.places)?.id))
      }))
  });
  const pins = pinBoxes((pinned) => rearrange(() => ({pinned})));
  const adopt = button(
    "Use this placement",
    () => rearrange(({best}) => (best ? {placement: best.placement} : {})),
    "primary"
  );
  const measure = controls(select(inputs, "distance"));
  const [ruler, waiting, verdict, picture, warnings] = [0, 1, 2, 3, 4].map(() => html`<div></div>`);
  const downloads = (name: string, holder: Element, moment: () => number | undefined): Node =>
    chartDownloads(
      () => `${project.state.title} ${name}`,
      holder,
      () => ({
        title: `${project.state.title}: ${name}, with a moment of ${momentText(moment() ?? 0)}`,
        key: FLOOR_KEY
      })
    );
  const planPart = html`<div>${measure}${plan.element}${pins.element}${downloads("floor", plan.element, () => current()?.moment)}</div>`;
  const found = html`<div><div class="best-verdict">${verdict}${adopt}</div>${picture}${warnings}${downloads("best floor", picture, () => job.state.answer?.value.moment)}</div>`;
  const bestPart = html`<div><h2>The best placement</h2>${jobStatus(job, describeLayout)}${found}${controls(entry(inputs, "timeLimit"), entry(inputs, "seed"))}</div>`;

  function draw(): void {
    const [scene, width] = [current(), ruler.clientWidth];
    planPart.hidden = bestPart.hidden = !scene || width === 0;
    if (!scene || width === 0) return;
    const {best, placement, floor} = scene;
    const reference = best && {name: best.status === "optimal" ? "the best" : "the best found", moment: best.moment};
    plan.draw({...viewOf(scene, placement, width), reference});
    measure.hidden = floor.distances !== undefined;
    found.classList.toggle("is-stale", !best);
    const saving = savingOf(scene);
    adopt.disabled = !best;
    if (!best) return;
    verdict.textContent = saving ? `It saves ${saving} of your floor’s moment.` : "Your floor is at least as good.";
    picture.replaceChildren(floorPicture(viewOf(scene, best.placement, width), "The best placement"));
    warnings.replaceChildren(notice(best.warnings.slice(0, 5), "warning"));
  }

  project.subscribe((state) => {
    const scene = standing();
    waiting.replaceChildren(notice(scene ? [] : [whatIsMissing(state)]));
    if (scene) {
      pins.show(scene.departments, scene.pinned);
      job.run(layoutRequest(scene.floor, inputs.values));
    } else job.cancel();
    draw();
  });
  job.subscribe(paced(draw));
  onWidthChange(ruler, draw);
  printReport(project, () => {
    const scene = current();
    return scene && layoutReport(scene);
  });

  return {
    top,
    flows: tables.flows.element,
    places: tables.places.element,
    plan: html.fragment`${ruler}${waiting}${planPart}`,
    best: bestPart,
    figures: liveView([project, job], () => {
      const scene = current();
      return scene && layoutFigures(scene);
    })
  };
}

function whatIsMissing({flows, places}: LayoutState): string {
  if (flows.rows.length === 0)
    return "The floor appears here once there are flows and places. Type them in, or paste your own.";
  if (places.rows.length === 0)
    return "Now give the places, at least one for each department: with x and y, or as a square table of distances. The floor then appears here.";
  return "The floor appears here once the tables are mended.";
}
