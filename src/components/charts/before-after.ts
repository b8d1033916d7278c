import {largest, sum} from "../../lib/common/numbers.js";
import type {MeasuredBalance} from "../../lib/line/indicators.js";
import type {Line} from "../../lib/line/model.js";
import {element} from "../ui/element.js";
import {type YamazumiOptions, yamazumi} from "./yamazumi.js";

export interface TitledBalance {
  readonly title: string;
  readonly balance: MeasuredBalance;
  /** Tasks to outline. */
  readonly emphasised?: readonly string[];
}

export function titled(title: string, chart: Node): HTMLElement {
  return element("div", "", element("p", "chart-title", title), chart);
}

const GAP = 20;
const AXIS = 34;
const STACKS_BELOW = 620;

/** Balances of one line on one scale, with bars of one width: side by side, or stacked and lower on a phone. */
export function beforeAfter(line: Line, panels: readonly TitledBalance[], options: YamazumiOptions): HTMLElement {
  const maxTime = largest(panels.flatMap(({balance}) => [balance.cycleTime, balance.busiestLoad]));
  const isStacked = options.width < STACKS_BELOW;
  const most = largest(panels.map(({balance}) => balance.operators));
  // No panel is much narrower than the widest, so that its title fits and a slider does not squeeze it.
  const slots = panels.map(({balance}) => (isStacked ? most : Math.max(balance.operators, Math.round(0.7 * most))));
  const slotWidth = (options.width + GAP - (GAP + AXIS) * panels.length) / sum(slots);
  const charts = panels.map(({title, balance: {stations, cycleTime}, emphasised}, index) => {
    const width = isStacked ? options.width : Math.floor(AXIS + slots[index] * slotWidth);
    const scale = {height: isStacked ? 190 : 270, maxTime, slots: slots[index], cycleTime, emphasised};
    const panel = titled(title, yamazumi(line, stations, {...scale, ...options, width}));
    panel.style.width = `${width}px`;
    return panel;
  });
  return element("div", "before-after", ...charts);
}
