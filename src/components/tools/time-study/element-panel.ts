// The picked element: its charts, its readings to strike out or restore, and what the tests say.
import {html} from "htl";
import type {ElementResult} from "../../../lib/study/analyse.js";
import {CONTROL_KEY} from "../../charts/study/control-chart.js";
import {elementLabel} from "../../charts/study/element-picker.js";
import {elementCharts, elementFindings, testsWorking} from "../../charts/study/element-view.js";
import {liveView} from "../shell/live-view.js";
import {exportable} from "../shell/report/chart-export.js";
import type {Picks} from "./picking.js";
import type {OpenStudy} from "./readings-table.js";
import {striking} from "./striking.js";

export function elementPanel(study: OpenStudy, picks: Picks, picked: () => ElementResult | undefined): HTMLElement {
  const strikes = striking(study);
  const panel = liveView([study.project, picks], (width) => {
    const [element, {result}, {title}] = [picked(), study.outcome(), study.project.state];
    if (!element || !result) return undefined;
    if (element.isMean) return elementFindings(element, result);
    const caption = {title: `${title}: ${elementLabel(element)}`, key: CONTROL_KEY};
    const choosePoint = ({target}: Event): void => {
      const position = (target as Element).closest("[data-reading]")?.getAttribute("data-reading");
      if (position) strikes.choose(element, Number(position) - 1);
    };
    return html.fragment`<div class="element-charts" onclick=${choosePoint}>${exportable(`${title} ${element.id}`, elementCharts(element, result, width), caption)}</div>
      ${strikes.readings(element)}${elementFindings(element, result)}${testsWorking(element, result)}`;
  });
  return html`<div>${panel}${strikes.dialog}</div>`;
}
