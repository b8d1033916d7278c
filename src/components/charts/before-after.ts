import {html} from "htl";
import {largest} from "../../lib/common/numbers.js";
import type {MeasuredBalance} from "../../lib/line/indicators.js";
import type {Line} from "../../lib/line/model.js";
import {sideBySide} from "../ui/figure.js";
import {type YamazumiOptions, yamazumi} from "./yamazumi.js";

export interface TitledBalance {
  readonly title: string;
  readonly balance: MeasuredBalance;
}

export function titled(title: string, chart: Node): HTMLElement {
  return html`<div><p class="chart-title">${title}</p>${chart}</div>`;
}

/** Balances of one line on one scale, side by side, or stacked and lower on a phone. */
export function beforeAfter(line: Line, panels: readonly TitledBalance[], options: YamazumiOptions): HTMLElement {
  const maxTime = largest(panels.flatMap(({balance}) => [balance.cycleTime, balance.busiestLoad]));
  const slots = largest(panels.map(({balance}) => balance.stations.length));
  const draws = panels.map(({title, balance: {stations, cycleTime}}) => (width: number): Node => {
    const height = width === options.width ? 185 : 260;
    return titled(title, yamazumi(line, stations, {height, maxTime, slots, cycleTime, ...options, width}));
  });
  return sideBySide(options.width, draws);
}
