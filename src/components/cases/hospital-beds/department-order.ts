import {html} from "htl";
import type {BedAnalysis} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {departmentLine} from "../../../lib/cases/hospital-beds/lines.js";
import {fixed, short} from "../../../lib/common/format.js";
import {precedenceDiagram} from "../../charts/precedence-diagram.js";
import {taskChip} from "../../charts/task-marks.js";
import {formula} from "../../ui/formula.js";

/** One department's precedence rows as a diagram, and the window that they give the picked element. */
export function departmentOrder(
  data: BedData,
  {lines, windows, cycleTime}: BedAnalysis,
  picked: {department: string; element: string},
  width: number
): Node {
  const line = departmentLine(data, lines.departments, picked.department);
  const linked = new Set(
    line.tasks.flatMap(({id, predecessors}) => (predecessors.length > 0 ? [id, ...predecessors] : []))
  );
  const order =
    linked.size === 0
      ? html`<p>The model has no precedence rows in this department.</p>`
      : precedenceDiagram({...line, tasks: line.tasks.filter(({id}) => linked.has(id))}, {width});
  const {id, places, workUpTo, workFrom, computed, printed} =
    windows.find(({id}) => id === picked.element) ?? windows[0];
  const given =
    printed.earliest === printed.latest
      ? `only place ${printed.earliest}`
      : `places ${printed.earliest} to ${printed.latest}`;
  const cycle = short(cycleTime);
  return html`<div>${order}
    <p>The thesis gives element ${taskChip(line, id)} ${given}. From the model’s rows alone, which may hold less than its diagram, the formulas give:</p>
    ${formula`E_{${id}} = \left\lceil \frac{${fixed(workUpTo)}}{${cycle}} \right\rceil = ${computed.earliest} \qquad L_{${id}} = ${places} + 1 - \left\lceil \frac{${fixed(workFrom)}}{${cycle}} \right\rceil = ${computed.latest}`}</div>`;
}
