import {button} from "../controls.js";
import type {HandedLine} from "./handed-line.js";

async function openInBalanceTool(handed: HandedLine): Promise<void> {
  // Loaded on demand, so that a page pays nothing for offering the button.
  const [{HANDED_FORMAT, stateOfLine}, {visitTool}] = await Promise.all([
    import("./handed-line.js"),
    import("./link.js")
  ]);
  visitTool(HANDED_FORMAT, stateOfLine(handed));
}

/** Goes to the balancing tool with a line. */
export function handOverButton(handed: () => HandedLine, label = "Open in the balancing tool"): HTMLButtonElement {
  return button(label, () => openInBalanceTool(handed()));
}
