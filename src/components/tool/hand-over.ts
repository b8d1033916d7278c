import type {Line} from "../../lib/line/model.js";
import {button} from "../ui/controls.js";

export interface HandedLine {
  readonly title: string;
  readonly line: Line;
  readonly cycleTime?: number;
}

async function openInBalanceTool(handed: HandedLine): Promise<void> {
  // Loaded on demand, so that a page pays nothing for offering the button.
  const {balanceFragment} = await import("../balance/state.js");
  const root = import.meta.url.replace(/_import\/.*$/, "");
  location.assign(`${root}tools/balance.html${balanceFragment(handed)}`);
}

/** Goes to the balancing tool with a line. It arrives as a link does, so the work saved there is untouched. */
export function handOverButton(handed: () => HandedLine, label = "Open in the balancing tool"): HTMLButtonElement {
  return button(label, () => openInBalanceTool(handed()));
}
