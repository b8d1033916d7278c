// The fibre-cable page's positional weights.
import * as Plot from "@observablehq/plot";
import {html} from "htl";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import type {MachineWeight} from "../../../lib/cases/fibre-cable/weights.js";
import {short} from "../../../lib/common/format.js";
import {range} from "../../../lib/common/numbers.js";
import {INK, plot, withAttributes} from "../../charts/plot.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";
import {stageColour, stageKey, stageLetter, stageName} from "./stages.js";

/** One machine's weight both ways, as a block for each time that a stage is counted. */
export function weightChart(data: FibreData, weight: MachineWeight, width: number): Node {
  const rows = [
    {
      row: "Paper",
      total: weight.paper,
      counted: weight.followers.flatMap((later) => range(later.arcs).map(() => later))
    },
    {row: "Textbook", total: weight.textbook, counted: weight.followers}
  ];
  const blocks = rows.flatMap(({row, counted}) => [weight, ...counted].map(({stage, time}) => ({row, stage, time})));
  type Block = (typeof blocks)[number];
  const stacked = {x: "time", y: "row"};
  const chart = plot(`The paper's weight is ${short(weight.paper)} and the textbook's ${short(weight.textbook)}.`, {
    width,
    height: 80,
    margin: 2,
    marginLeft: 58,
    marginRight: 48,
    x: {axis: null},
    y: {label: null, tickSize: 0, padding: 0.2},
    color: {type: "identity"},
    marks: [
      Plot.barX(blocks, {
        ...stacked,
        fill: ({stage}: Block) => stageColour(data, stage),
        stroke: INK.paper,
        render: withAttributes(blocks, ({stage}) => ({"data-task": stage}))
      }),
      Plot.text(
        blocks,
        Plot.stackX({
          ...stacked,
          text: ({stage}: Block) => stageLetter(data, stage),
          fill: INK.onTask,
          pointerEvents: "none"
        })
      ),
      Plot.text(rows, {
        x: "total",
        y: "row",
        text: ({total}) => short(total),
        textAnchor: "start",
        dx: 5,
        fontWeight: 600
      })
    ]
  });
  return html`<div>${chart}${stageKey(data)}</div>`;
}

export function weightsTable(data: FibreData, weights: readonly MachineWeight[]): Node {
  return table(
    weights,
    [
      textColumn("Machine", ({stage, machine}) => `${stageName(data, stage)} ${machine}`),
      numberColumn("Minutes", ({time}) => short(time)),
      numberColumn("Paper's weight", ({paper}) => short(paper)),
      numberColumn("Textbook's", ({textbook}) => short(textbook))
    ],
    {label: "Positional weights, ranked", rowAttributes: ({stage}) => ({"data-task": stage})}
  );
}
