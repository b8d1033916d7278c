// The start of every tool: its project, its settings as inputs, and the bar at the top of its page.
import type {Fields, Inputs} from "../../ui/inputs.js";
import type {ProjectFormat} from "../../ui/links/project-format.js";
import {type Examples, projectBar} from "./bar/project-bar.js";
import {followTab} from "./projects/follow-tab.js";
import {Project} from "./projects/project.js";
import {projectInputs, type ToolState} from "./projects/project-inputs.js";

export interface ToolDefinition<State, F extends Fields> {
  readonly format: ProjectFormat<State>;
  readonly settings: F;
  /** What "New project" starts with. */
  readonly blank: NoInfer<State>;
  /** By their labels in the menu. A first visit shows the first. */
  readonly examples: Examples<NoInfer<State>>;
}

export interface OpenTool<State extends ToolState, F extends Fields> {
  readonly project: Project<State>;
  readonly inputs: Inputs<F>;
  /** The project bar. The page places it in `.tool-top`. */
  readonly top: HTMLElement;
}

/** Call it once for a page. The project opens on the address's link, or else on the tool's latest work. */
export function openTool<State extends ToolState, F extends Fields>({
  format,
  settings,
  blank,
  examples
}: ToolDefinition<State, F>): OpenTool<State, F> {
  const initial = Object.values(examples)[0]?.() ?? blank;
  const project = new Project({...format, initial, untitled: blank.title});
  followTab(project);
  return {project, inputs: projectInputs(project, settings), top: projectBar(project, blank, examples)};
}

/** Examples from ready states, such as a loader's. */
export function loadedExamples<State>(states: Readonly<Record<string, State>>): Examples<State> {
  return Object.fromEntries(Object.entries(states).map(([label, state]) => [label, () => state]));
}
