import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import type {Series} from "../../../lib/cases/fibre-cable/time-study.js";
import {roundTo} from "../../../lib/common/numbers.js";
import {groupTasks} from "../../charts/task-marks.js";
import {productDrawing} from "../frame/product-drawing.js";
import {CABLE_STAGES, cableDrawing} from "./drawing.js";
import {briefName, stageName} from "./stages.js";

/** The cable's drawing, with each part linked to its work elements and to its stage in the charts. */
export function linkedDrawing(data: FibreData, study: readonly Series[]): HTMLElement {
  const stageOf = new Map(data.elements.map(({id, stage}) => [id, stage]));
  groupTasks({groups: CABLE_STAGES, groupOf: ({id}) => stageName(data, stageOf.get(id) ?? "")});
  // A run has a time for each machine, and the first stands for them all.
  const timeOf = (id: string): number => roundTo(study.find(({element}) => element.id === id)?.meanMinutes ?? 0, 2);
  const tasks = data.elements.map(({id, name}) => ({id, name: briefName(name), time: timeOf(id), predecessors: []}));
  const drawing = productDrawing({...cableDrawing(data.elements), line: {tasks, unit: "min"}});
  for (const {dataset} of drawing.querySelectorAll<SVGElement>("[data-tasks]"))
    dataset.tasks += ` ${stageOf.get(dataset.tasks?.split(" ")[0] ?? "")}`;
  return drawing;
}
