// The LED page's balances, named for its tables.
import {html} from "htl";
import type {LedAnalysis} from "../../../lib/cases/led-downlight/analysis.js";
import type {MeasuredBalance} from "../../../lib/line/indicators.js";

export interface NamedBalance {
  readonly method: string;
  readonly name: Node;
  readonly balance: MeasuredBalance;
}

const MISFIT = {close: "closing at a misfit", skip: "skipping on"};

export function namedBalance(method: string, how: string, balance: MeasuredBalance): NamedBalance {
  return {method, name: html`<span>${method}<span class="remark">${how}</span></span>`, balance};
}

/** The paper's three balances. Its Moodie–Young table counts only as long as it fits the inputs. */
export function papersProposals(led: LedAnalysis): NamedBalance[] {
  return [
    namedBalance("Positional weight", MISFIT[led.rpwMisfit], led.rpw),
    ...(led.given.violations.length === 0 ? [namedBalance("Moodie–Young", "the paper's table", led.given)] : []),
    namedBalance("Kilbridge–Wester", `${led.columns} columns, ${MISFIT[led.kwMisfit]}`, led.kilbridgeWester)
  ];
}

export function textbookProposals(led: LedAnalysis): NamedBalance[] {
  const trades = led.trades === "all" ? "any two stations" : "the extremes";
  return [
    namedBalance("Positional weight", "textbook: skipping on", led.textbook.rpw),
    namedBalance("Moodie–Young", `textbook: trades between ${trades}`, led.moodieYoung),
    namedBalance("Kilbridge–Wester", "textbook: earliest columns, skipping on", led.textbook.kilbridgeWester)
  ];
}
