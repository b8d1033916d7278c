// One element's readings and tests, and a department's elements as a table.
import {html} from "htl";
import type {BedAnalysis} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData, BedElement} from "../../../lib/cases/hospital-beds/data.js";
import {outlierStanding} from "../../../lib/cases/hospital-beds/times.js";
import {fixed, percent} from "../../../lib/common/format.js";
import type {ElementResult} from "../../../lib/study/analyse.js";
import {elementCharts, elementFindings, testsWorking} from "../../charts/study/element-view.js";
import {taskChip} from "../../charts/task-marks.js";
import {numberColumn, table, textColumn, withIndonesian} from "../../ui/table.js";
import type {departmentOrder} from "./department-order.js";

export function elementStudy(
  {line, study}: BedAnalysis,
  {id, name, indonesian}: BedElement,
  timed: ElementResult,
  width: number
): Node {
  const doubt = outlierStanding(study).borderline.includes(id)
    ? html`<p class="hint">That reading is outside by less than its own rounding, so it is not a certain outlier.</p>`
    : null;
  return html`<div><p class="element-heading">${taskChip(line, id)} ${withIndonesian(name, indonesian)}</p>
    ${elementCharts(timed, study, width)}${testsWorking(timed, study)}${elementFindings(timed, study)}${doubt}</div>`;
}

export function elementTable(data: BedData, {study, lines, times}: BedAnalysis, code: string): Node {
  const rows = data.elements.flatMap((element, index) =>
    element.department === code ? {...element, ...study.elements[index], time: times[index]} : []
  );
  type Row = (typeof rows)[number];
  const marked = (text: string, isInferred: boolean): (string | Node)[] =>
    isInferred ? [text, html`<span class="remark"><span class="inferred">inferred</span></span>`] : [text];
  const usedBy = ({trg29, trg26}: Row): string => (trg29 && trg26 ? "both" : trg29 ? "29" : "26");
  return table(
    rows,
    [
      textColumn("No.", ({id}) => taskChip(lines.departments, id)),
      textColumn("Element", ({name, indonesian}) => withIndonesian(name, indonesian)),
      textColumn("TRG", (row) => marked(usedBy(row), row.inferred.includes("trg26"))),
      numberColumn("Mean", ({mean}) => fixed(mean)),
      numberColumn("Rating", ({rating, inferred}) => marked(fixed(rating), inferred.includes("skill"))),
      numberColumn("Allowance", ({allowance, machinePaced}) => marked(percent(allowance, 0), machinePaced)),
      numberColumn("Standard", ({standardTime}) => fixed(standardTime)),
      numberColumn("In the model", ({time}) => fixed(time))
    ],
    {label: "The department’s elements, in minutes", rowAttributes: ({id}) => ({"data-task": id})}
  );
}

/** The diagram's layout is a large library, so it loads only when the reader unfolds the diagram. */
export function orderOnRequest(...view: Parameters<typeof departmentOrder>): Node {
  const holder = html`<div></div>`;
  import("./department-order.js").then((order) => holder.append(order.departmentOrder(...view)));
  return holder;
}
