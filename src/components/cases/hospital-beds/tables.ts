// The bed page's tables.
import {html} from "htl";
import type {BedAnalysis, DepartmentBound} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {type Floor, stationsIn} from "../../../lib/cases/hospital-beds/floor.js";
import {MODELS, RESTRICTION_NAMES, RESTRICTIONS} from "../../../lib/cases/hospital-beds/lines.js";
import {bedsADay, type Month} from "../../../lib/cases/hospital-beds/month.js";
import {bestLine, type Staircases} from "../../../lib/cases/hospital-beds/staircases.js";
import {ALLOWANCE_TABLES} from "../../../lib/cases/hospital-beds/times.js";
import {fixed, percent, short} from "../../../lib/common/format.js";
import {sum} from "../../../lib/common/numbers.js";
import type {Indicators} from "../../../lib/line/indicators.js";
import {numberColumn, table, textColumn, withIndonesian} from "../../ui/table.js";

export function departmentTable({departments}: BedData): Node {
  return table(
    departments,
    [
      textColumn("Department", ({code, name, indonesian}) => withIndonesian(`${code} ${name}`, indonesian)),
      textColumn("What it does, and why that work cannot move", ({does, why_fixed}) => `${does} ${why_fixed}`)
    ],
    {label: "The departments"}
  );
}

export function allowanceTable({allowances}: BedData): Node {
  const [fabrication, finishing] = Object.values(ALLOWANCE_TABLES).map((name) =>
    allowances.filter((row) => row.table === name)
  );
  return table(
    fabrication,
    [
      textColumn("Allowance for", ({factor, indonesian}) => withIndonesian(factor, indonesian)),
      numberColumn("A to D (%)", (row) => row.percent),
      numberColumn("E to G (%)", (_, index) => finishing[index].percent)
    ],
    {label: "The thesis’s allowances"}
  );
}

export function boundsTable({bounds, today}: BedAnalysis, solved: Floor): Node {
  const counts: Record<string, (bound: DepartmentBound) => number> = {
    Today: ({code}) => stationsIn(today, code).length,
    "Both added": ({pooledMinimum}) => pooledMinimum,
    "Busier bed": ({minimum}) => minimum,
    Solved: ({code}) => stationsIn(solved, code).length
  };
  const columns = Object.entries(counts).map(([title, of]) =>
    numberColumn<DepartmentBound | null>(title, (bound) => (bound ? of(bound) : sum(bounds.map(of))))
  );
  const name = textColumn<DepartmentBound | null>("Department", (bound) =>
    bound ? withIndonesian(`${bound.code} ${bound.name}`, bound.indonesian) : "Whole line"
  );
  return table([...bounds, null], [name, ...columns], {
    label: "Stations by department",
    rowAttributes: (bound) => ({class: bound ? null : "is-best"})
  });
}

export function indicatorTable(month: Month, floors: Readonly<Record<string, Floor>>): Node {
  const perModel = (name: string, write: (indicators: Indicators) => string): [string, (floor: Floor) => string][] =>
    MODELS.map((model, index) => [`${name}, ${model}`, ({models}) => write(models[index])]);
  const rows: [string, (floor: Floor) => string][] = [
    ["Stations", ({stations}) => short(stations.length)],
    ["Cycle time (min)", ({cycleTime}) => short(cycleTime)],
    ...perModel("Efficiency", ({efficiency}) => percent(efficiency)),
    ...perModel("Balance delay", ({balanceDelay}) => percent(balanceDelay)),
    ...perModel("Idle minutes", ({idleTime}) => fixed(idleTime)),
    ...perModel("Smoothness", ({smoothnessIndex}) => fixed(smoothnessIndex)),
    ["Beds a day", ({cycleTime}) => short(bedsADay(month, cycleTime))]
  ];
  type Row = (typeof rows)[number];
  const columns = Object.entries(floors).map(([title, floor]) => numberColumn<Row>(title, ([, write]) => write(floor)));
  return html`<div>${table(rows, [textColumn("Indicator", ([name]) => name), ...columns], {label: "The line before and after"})}
    <p class="hint">Balance delay is 100 % minus the efficiency. The smoothness index is 0 when all stations have the same load, and grows as they differ.</p></div>`;
}

export function optimaTable({departments}: BedData, staircases: Staircases, cycleTime: number): Node {
  const rows = RESTRICTIONS.map((restrictions) => ({restrictions, ...bestLine(staircases, restrictions, cycleTime)}));
  type Row = (typeof rows)[number];
  const standing = ({outgrown, isProven}: Row): string =>
    outgrown.length > 0 ? "too narrow" : isProven ? "proven" : "not proven";
  return table(
    rows,
    [
      textColumn("Restrictions", ({restrictions}) => RESTRICTION_NAMES[restrictions]),
      ...departments.map(({code}, index) =>
        numberColumn<Row>(code, (row) => (row.outgrown.includes(index) ? "–" : row.departments[index].stations.length))
      ),
      numberColumn(
        "Fewest",
        (row) =>
          html`<span><b>${row.outgrown.length > 0 ? "–" : row.balance.length}</b><span class="remark">${standing(row)}</span></span>`
      )
    ],
    {label: "The fewest stations under each kind of restriction"}
  );
}
