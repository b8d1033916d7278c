// The fibre-cable page's five sections.
import * as Plot from "@observablehq/plot";
import type {FibreAnalysis} from "../../../lib/cases/fibre-cable/analysis.js";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import type {Section} from "../../../lib/cases/fibre-cable/sections.js";
import {fixed, listed, percent, short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {INK, plot, withAttributes} from "../../charts/plot.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";
import {basisTag, stageColour, stageLetter, stageName} from "./stages.js";

/** Each section's machines as bars of observed time, under the section's slowest. `others` share the scale. */
export function sectionChart(
  data: FibreData,
  sections: readonly Section[],
  others: readonly Section[],
  width: number
): Node {
  const bars = sections.flatMap(({number, stations, observed: {busiestLoad}}) =>
    stations.map((station) => ({...station, number, busiestLoad}))
  );
  type Bar = (typeof bars)[number];
  const heading = ({number, observed}: Section): string =>
    `${width < 90 * sections.length ? "§" : "Section"} ${number}\n${percent(observed.efficiency, 1)}`;
  const described = sections.map(({number, stations, observed}) => {
    const times = stations.map(({stage, observed}) => `${stageName(data, stage)} ${fixed(observed, 0)}`);
    return `Section ${number}: ${listed(times)} minutes; efficiency ${percent(observed.efficiency, 1)}.`;
  });
  const place = {fx: "number", x: "stage"};
  return plot(described.join(" "), {
    width,
    height: 220,
    marginTop: 38,
    marginBottom: 20,
    marginLeft: 36,
    marginRight: 0,
    fx: {axis: null, padding: 0.14},
    x: {
      domain: data.stages.map(({id}) => id),
      tickFormat: (id: string) => stageLetter(data, id),
      tickSize: 0,
      tickPadding: 4,
      label: null,
      padding: 0.08
    },
    y: {
      domain: [0, largest([...sections, ...others].map(({observed}) => observed.busiestLoad))],
      ticks: 4,
      tickSize: 0,
      label: null
    },
    color: {type: "identity"},
    marks: [
      Plot.barY(bars, {...place, y1: "observed", y2: "busiestLoad", fill: INK.idle}),
      Plot.barY(bars, {
        ...place,
        y: "observed",
        fill: ({stage}: Bar) => stageColour(data, stage),
        title: ({stage, number, observed}: Bar) => `${stageName(data, stage)} ${number}: ${fixed(observed, 1)} min`,
        render: withAttributes(bars, ({stage}) => ({"data-task": stage}))
      }),
      Plot.ruleY(sections, {
        fx: "number",
        y: ({observed}: Section) => observed.busiestLoad,
        stroke: INK.limit,
        strokeDasharray: "5 3"
      }),
      Plot.text(sections, {fx: "number", frameAnchor: "top", dy: -34, lineHeight: 1.2, text: heading, fontWeight: 600})
    ]
  });
}

export function sectionsTable(data: FibreData, {before, after}: FibreAnalysis): Node {
  const rows = [
    ...before.sections.map((section) => ({...section, phase: "before"})),
    ...after.sections.map((section) => ({...section, phase: "after"}))
  ].sort((a, b) => a.number - b.number);
  const isFitted = (section: number): boolean =>
    data.machines.some((row) => row.number === section && row.proposal_basis === "fitted");
  return table(
    rows,
    [
      textColumn("Section", ({number, phase}) => [
        `${number}, ${phase} `,
        phase === "after" && isFitted(number) ? basisTag("fitted") : ""
      ]),
      numberColumn("Efficiency", ({observed}) => percent(observed.efficiency, 3)),
      numberColumn("Delay", ({observed}) => percent(observed.balanceDelay, 3)),
      numberColumn("Idle (min)", ({standard}) => fixed(standard.idleTime, 3)),
      numberColumn("Smoothness", ({standard}) => fixed(standard.smoothnessIndex, 3))
    ],
    {label: "The sections before and after"}
  );
}

export function runMinutesTable(data: FibreData): Node {
  return table(
    data.machines,
    [
      textColumn("Machine", ({stage, number}) => `${stageName(data, stage)} ${number}`),
      numberColumn("As found", (row) => (row.is_added ? "–" : row.run_minutes)),
      numberColumn("Proposed", (row) => short(row.proposed_run_minutes ?? row.run_minutes, 1)),
      textColumn("Source", ({proposal_basis: basis}) => (basis === "printed" ? "unchanged" : basisTag(basis)))
    ],
    {label: "Run minutes a piece"}
  );
}
