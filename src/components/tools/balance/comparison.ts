import {html} from "htl";
import {fixed, percent} from "../../../lib/common/format.js";
import type {MeasuredBalance} from "../../../lib/line/indicators.js";
import {type Column, numberColumn, table, textColumn} from "../../ui/table.js";
import type {Candidate, Scene} from "./candidates.js";
import {BALANCE_NAMES, type BalanceKey} from "./settings.js";
import {badge, cycleText} from "./summary.js";

/** Every balance side by side. With `onPick`, each has a radio button. */
export function comparison(
  candidates: readonly Candidate[],
  scene: Omit<Scene, "shown">,
  picked: BalanceKey,
  onPick?: (key: BalanceKey) => void
): HTMLElement {
  const figure = (title: string, text: (balance: MeasuredBalance) => string | number): Column<Candidate> =>
    numberColumn(title, ({balance}) => (balance ? text(balance) : ""));
  const name = ({key}: Candidate): Node | string =>
    onPick
      ? html`<label><input type="radio" name="shown-balance" value=${key} checked=${key === picked} onchange=${() => onPick(key)}> ${BALANCE_NAMES[key]}</label>`
      : BALANCE_NAMES[key];
  const columns = [
    textColumn("Balance", name),
    figure("Stations", ({stations}) => stations.length),
    figure("Busiest", ({busiestLoad}) => cycleText(busiestLoad, scene.line.unit)),
    figure("Efficiency", ({efficiency}) => percent(efficiency)),
    figure("Smoothness", ({smoothnessIndex}) => fixed(smoothnessIndex)),
    textColumn<Candidate>("Standing", ({balance, ...candidate}) =>
      balance ? badge({...candidate, balance}, scene) : candidate.problems ? "No balance" : "Working…"
    )
  ];
  return table(candidates, columns, {
    label: "Balances compared",
    rowAttributes: ({key}) => ({class: key === picked ? "is-best" : null})
  });
}
