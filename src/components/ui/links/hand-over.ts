// Buttons that take a page's work to a tool, where it starts a new project. What they need is loaded at the click, so
// a page pays nothing for offering one.
import {button} from "../controls.js";
import type {HandedLine} from "./handed-line.js";
import type {HandedFloor, HandedPlant, HandedStudy} from "./handed-work.js";

const work = (): Promise<typeof import("./handed-work.js")> => import("./handed-work.js");

function toolButton(label: string, tool: string, state: () => Promise<unknown>): HTMLButtonElement {
  return button(label, async () => {
    const [{visitTool}, handed] = await Promise.all([import("./link.js"), state()]);
    visitTool({tool, version: 1}, handed);
  });
}

export function handOverButton(handed: () => HandedLine, label = "Open in the balancing tool"): HTMLButtonElement {
  return toolButton(label, "balance", async () => (await import("./handed-line.js")).stateOfLine(handed()));
}

export function studyButton(handed: () => HandedStudy, label = "Open in the time-study tool"): HTMLButtonElement {
  return toolButton(label, "time-study", async () => (await work()).stateOfStudy(handed()));
}

export function plantButton(handed: () => HandedPlant, label = "Open in the capacity tool"): HTMLButtonElement {
  return toolButton(label, "capacity", async () => (await work()).stateOfPlant(handed()));
}

export function floorButton(handed: () => HandedFloor, label = "Open in the layout tool"): HTMLButtonElement {
  return toolButton(label, "layout", async () => (await work()).stateOfFloor(handed()));
}
