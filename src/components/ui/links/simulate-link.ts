import {button} from "../controls.js";
import type {HandedBalance} from "./handed-balance.js";

async function openInSimulation(handed: HandedBalance): Promise<void> {
  // Loaded on demand, so that a page pays nothing for offering the button.
  const [{HANDED_BALANCE_FORMAT, stateOfBalance}, {visitTool}] = await Promise.all([
    import("./handed-balance.js"),
    import("./link.js")
  ]);
  visitTool(HANDED_BALANCE_FORMAT, stateOfBalance(handed));
}

/** Goes to the simulation with a balance. */
export function simulateButton(handed: () => HandedBalance, label = "Watch this line run"): HTMLButtonElement {
  return button(label, () => openInSimulation(handed()));
}
