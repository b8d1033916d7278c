// The LED page's balances against each other and against the optimum.
import {html} from "htl";
import type {LedAnalysis} from "../../../lib/cases/led-downlight/analysis.js";
import {count, fixed, listed} from "../../../lib/common/format.js";
import type {OptimalResult} from "../../../lib/exact/optimal.js";
import type {Staircase} from "../../../lib/exact/staircase.js";
import type {MeasuredBalance} from "../../../lib/line/indicators.js";
import {beforeAfter} from "../../charts/before-after.js";
import {comparisonTable} from "../../charts/station-table.js";
import type {JobState} from "../../solver/background-job.js";
import type {OptimalRequest} from "../../solver/jobs.js";
import {textColumn} from "../../ui/table.js";

interface NamedBalance {
  readonly name: Node;
  readonly balance: MeasuredBalance;
}

function namedBalance(name: string, how: string, balance: MeasuredBalance): NamedBalance {
  return {name: html`<span>${name}<span class="remark">${how}</span></span>`, balance};
}

/** The paper's three balances, as long as they fit, and the same rules by the textbook. */
export function proposals(led: LedAnalysis): {paper: NamedBalance[]; textbook: NamedBalance[]} {
  const misfit = {close: "closing at a misfit", skip: "skipping on"};
  const trades = led.trades === "all" ? "any two stations" : "the extremes";
  return {
    paper: [
      namedBalance("Positional weight", misfit[led.rpwMisfit], led.rpw),
      ...(led.given.violations.length === 0
        ? [namedBalance("Moodie–Young", "the paper's given balance", led.given)]
        : []),
      namedBalance("Kilbridge–Wester", `${led.columns} columns, ${misfit[led.kwMisfit]}`, led.kilbridgeWester)
    ],
    textbook: [
      namedBalance("Positional weight", "textbook: skipping on", led.textbook.rpw),
      namedBalance("Moodie–Young", `textbook: trades between ${trades}`, led.moodieYoung),
      namedBalance("Kilbridge–Wester", "textbook: earliest columns, skipping on", led.textbook.kilbridgeWester)
    ]
  };
}

/** The optimum beside the paper's choice, and each rule's gap to it. Gaps wait for the answer to these very inputs. */
export function optimumView(led: LedAnalysis, search: JobState<OptimalRequest, OptimalResult>, width: number): Node {
  const {paper, textbook} = proposals(led);
  const optimum = search.answer?.value ?? led.kilbridgeWester;
  const name = search.isCurrent && search.answer?.value.smoothness.status === "optimal" ? "Optimal" : "Best found";
  const gap = ({balance}: NamedBalance): string => {
    const stations = balance.stations.length - optimum.stations.length;
    const index = balance.smoothnessIndex - optimum.smoothnessIndex;
    if (!search.isCurrent) return "…";
    if (stations > 0) return `+${count(stations, "station")}`;
    return index > 0.0005 ? `+${fixed(index, 3)} in index` : "none";
  };
  const panels = [
    {title: "Kilbridge–Wester", balance: led.kilbridgeWester},
    {title: name, balance: optimum}
  ];
  return html`<div class=${search.isCurrent ? null : "is-stale"}>${beforeAfter(led.line, panels, {width})}
    ${comparisonTable([namedBalance(name, "exact search", optimum), ...paper, ...textbook], [textColumn("Gap", gap)])}</div>`;
}

/** The steps around the reader's cycle time, as a sentence. */
export function nearbySteps(staircase: Staircase | undefined, cycleTime: number): string {
  const steps = staircase?.status === "optimal" ? staircase.steps : [];
  const own = steps.findIndex((step) => step.cycleTime <= cycleTime);
  const near = steps.slice(Math.max(0, own - 1), own + 3);
  if (near.length === 0) return "";
  const cycles = listed(near.map((step) => fixed(step.cycleTime)));
  return `The shortest cycles for ${listed(near.map((step) => step.stations))} stations are ${cycles} s.`;
}
