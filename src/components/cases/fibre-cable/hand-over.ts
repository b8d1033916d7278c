// The cable's plant and readings, with the reader's changes, on their way to the tools.
import {type FibreAnalysis, MINUTES_A_DAY} from "../../../lib/cases/fibre-cable/analysis.js";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import type {FibreInputs} from "../../../lib/cases/fibre-cable/inputs.js";
import {controls} from "../../ui/controls.js";
import {plantButton, studyButton} from "../../ui/links/hand-over.js";
import {stageName} from "./stages.js";

const TITLE = "Fibre-optic cable";

export function toolButtons(data: FibreData, latest: () => [FibreInputs, FibreAnalysis]): HTMLElement {
  const plantOf = (phase: "before" | "after", label: string): Node =>
    plantButton(() => {
      const [
        {demand},
        {
          [phase]: {plant}
        }
      ] = latest();
      const stages = plant.stages.map((stage) => ({
        ...stage,
        id: stageName(data, stage.id),
        predecessors: stage.predecessors?.map((id) => stageName(data, id))
      }));
      return {title: `${TITLE}, ${label}`, plant: {...plant, stages}, unit: "min", demand, period: MINUTES_A_DAY};
    }, `Open the plant ${label} in the capacity tool`);
  const readings = studyButton(() => {
    const [{sigma, accuracy, dropOutliers}, {study}] = latest();
    const elements = study.filter(({unit}) => unit === "s").map(({id, name, readings}) => ({id, name, readings}));
    return {title: TITLE, study: {elements, unit: "s"}, options: {sigma, accuracy, dropOutliers, k: data.parameters.k}};
  }, "Open the readings in the time-study tool");
  return controls(plantOf("before", "as found"), plantOf("after", "as proposed"), readings);
}
