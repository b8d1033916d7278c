import {departmentsOf, type Floor, pinsOf} from "../../../lib/layout/floor.js";
import type {LayoutOptions, LayoutResult} from "../../../lib/layout/place-departments.js";
import {momentText} from "../../charts/floor/floor-drawing.js";
import {type BackgroundJob, backgroundJob} from "../../solver/background-job.js";

export interface LayoutRequest {
  readonly floor: Floor;
  readonly options: Omit<LayoutOptions, "onProgress">;
}

export function layoutJob(): BackgroundJob<LayoutRequest, LayoutResult> {
  return backgroundJob(import.meta.resolve("./layout-worker.js"));
}

/** Leaves out where the free departments stand, so that dragging one does not start the search again. */
export function layoutRequest(floor: Floor, options: LayoutRequest["options"]): LayoutRequest {
  const places = floor.places.map(({id, x, y}) => ({id, x, y}));
  return {
    floor: {flows: floor.flows, places, distances: floor.distances, departments: departmentsOf(floor).sort()},
    options: {...options, pins: pinsOf(floor)}
  };
}

export function describeLayout({status, moment, proof}: LayoutResult): string {
  if (status === "optimal") return `Proven optimal: ${momentText(moment)}. ${proof}`;
  return `Best found: ${momentText(moment)}, not proven.`;
}
