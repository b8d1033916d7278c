import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {groupTasks} from "../../charts/task-marks.js";
import {BED_PARTS} from "./drawing.js";

/** "Deburr bottom A assembly" becomes "bottom A": within a department, the verb is the same for most elements. */
function shortName(name: string): string {
  const piece = /\((?:main frame )?(pipe .*|side frame)\)/.exec(name)?.[1];
  return (
    piece ??
    name
      .replace(/^(Weld|Deburr|Inspect|Paint|Bake|Fit plastic parts to|Fit|Attach) /, "")
      .replace(" sub-assembly", " pieces")
      .replace(/ assembly/g, "")
      .replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())
  );
}

/** Gives every picture on the page the colours of the drawing. */
export function colourByPart({elements}: BedData): void {
  const parts = new Map(elements.map(({id, part}) => [id, part]));
  groupTasks({groups: BED_PARTS, groupOf: ({id}) => parts.get(id), shortName: ({name = ""}) => shortName(name)});
}
