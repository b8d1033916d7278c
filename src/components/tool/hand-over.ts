import type {Line} from "../../lib/line/model.js";
import {button} from "../ui/controls.js";

export interface HandedLine {
  readonly title: string;
  readonly line: Line;
  readonly cycleTime?: number;
}

async function openInBalanceTool(handed: HandedLine): Promise<void> {
  // Loaded on demand, so that a page pays nothing for offering the button.
  const [{BALANCE_FORMAT, stateOfLine}, {visitTool}] = await Promise.all([
    import("../balance/state.js"),
    import("./link.js")
  ]);
  visitTool(BALANCE_FORMAT, stateOfLine(handed));
}

/** Goes to the balancing tool with a line. */
export function handOverButton(handed: () => HandedLine, label = "Open in the balancing tool"): HTMLButtonElement {
  return button(label, () => openInBalanceTool(handed()));
}
