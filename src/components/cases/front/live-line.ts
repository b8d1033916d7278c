// The front page's line, which the exact solver rebalances as the cycle time moves.
import {html} from "htl";
import {percent, short} from "../../../lib/common/format.js";
import {applyRule} from "../../../lib/heuristics/apply-rule.js";
import type {Line} from "../../../lib/line/model.js";
import type {BalanceResult} from "../../../lib/line/result.js";
import {glideTo} from "../../charts/glide.js";
import {groupKey} from "../../charts/task-marks.js";
import {yamazumi} from "../../charts/yamazumi.js";
import {optimalJob} from "../../solver/jobs.js";
import {slider} from "../../ui/controls.js";
import {pageInputs} from "../../ui/inputs.js";
import {stats} from "../../ui/stats.js";

const CYCLE = {label: "Cycle time", min: 20, max: 50, step: 0.01, unit: "s"};

/** Returns a function that gives the same element, drawn for a width. */
export function liveLine(line: Line, cycleTime: number): (width: number) => HTMLElement {
  const inputs = pageInputs({cycle: {...CYCLE, initial: cycleTime}}, {inAddress: false});
  const search = optimalJob();
  const chart = html`<div></div>`;
  const figures = html`<div></div>`;
  const element = html`<div class="live-line">${chart}${groupKey(line)}<div class="live-line-foot">${slider(inputs, "cycle")}${figures}</div></div>`;
  // A rule stands in until the worker has started.
  let shown: BalanceResult = applyRule(line, {cycleTime}, {method: "moodie-young"});
  let width = 0;

  const draw = (): void => {
    if (width === 0) return;
    const height = width < 500 ? 220 : 290;
    glideTo(chart, yamazumi(line, shown.stations, {width, height, cycleTime: shown.cycleTime, maxTime: 40, slots: 7}));
    figures.replaceChildren(
      stats([
        {
          label: shown.status === "optimal" ? "Fewest stations, proven" : "Stations",
          value: short(shown.stations.length)
        },
        {label: "Efficiency", value: percent(shown.efficiency, 1)}
      ])
    );
  };
  search.subscribe(({phase, answer}) => {
    if (phase !== "done" || !answer) return;
    shown = answer.value;
    draw();
  });
  inputs.subscribe(({cycle}) => search.run({line, target: {cycleTime: cycle}}));

  return (pageWidth) => {
    width = pageWidth;
    chart.replaceChildren();
    draw();
    return element;
  };
}
