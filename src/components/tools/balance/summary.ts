// The headline of a balance, the same on the page and in the report.

import {html} from "htl";
import {duration, fixed, listed, percent, short} from "../../../lib/common/format.js";
import {convertTime, unitNamed} from "../../../lib/io/tables/time.js";
import {type MeasuredBalance, outputRate} from "../../../lib/line/indicators.js";
import type {Line} from "../../../lib/line/model.js";
import {yamazumi} from "../../charts/yamazumi.js";
import {notice} from "../../ui/notice.js";
import {stats} from "../../ui/stats.js";
import {type Found, type Scene, standing} from "./candidates.js";

const MOST_NAMED = 6;

export function badge(candidate: Found, scene: Omit<Scene, "shown">): HTMLElement {
  const {text, tone} = standing(candidate, scene);
  return html`<span class="standing is-${tone}">${text}</span>`;
}

export function cycleText(time: number, unit?: string): string {
  return duration(Number(time.toPrecision(6)), unit);
}

/** With today's figures before them, where they differ. */
export function headlineFigures({line, shown, today}: Scene): HTMLElement {
  const unit = unitNamed(line.unit ?? "");
  const figures: Record<string, (balance: MeasuredBalance) => string> = {
    Stations: ({stations}) => short(stations.length),
    "Cycle time": ({cycleTime}) => cycleText(cycleTime, line.unit),
    Efficiency: ({efficiency}) => percent(efficiency),
    Smoothness: ({smoothnessIndex}) => fixed(smoothnessIndex),
    ...(unit && {"Units an hour": ({cycleTime}) => short(outputRate(cycleTime, convertTime(1, "h", unit)), 1)})
  };
  let changes = 0;
  return stats(
    Object.entries(figures).map(([label, figure]) => {
      const [value, before] = [figure(shown.balance), today && figure(today)];
      if (before === undefined || before === value) return {label, value};
      return {label, value, before: `${changes++ === 0 ? "today " : ""}${before}`};
    })
  );
}

export function brokenRules({violations = []}: Found): Node {
  const rest = violations.length > MOST_NAMED ? [`And ${short(violations.length - MOST_NAMED)} more.`] : [];
  return notice([...violations.slice(0, MOST_NAMED).map(({message}) => message), ...rest], "error");
}

export function sceneChart({line, target, shown}: Scene, width: number): Node {
  const chart = yamazumi(line, shown.balance.stations, {width, height: 240, cycleTime: target.cycleTime});
  return html.fragment`${chart}${modelKey(line)}`;
}

export function modelKey({models = []}: Line): Node | null {
  return models.length > 1 ? html`<p class="hint">Each station’s bars, from the left: ${listed(models)}.</p>` : null;
}
