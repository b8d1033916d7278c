// The capacity tool: makes its parts once, and ties them to the project. The page places them.
import {html} from "htl";
import {attempt} from "../../../lib/common/errors.js";
import {choice, controls, entry, select} from "../../ui/controls.js";
import {notice, problemNotice} from "../../ui/notice.js";
import {liveView, perState} from "../shell/live-view.js";
import {loadedExamples, openTool} from "../shell/open-tool.js";
import {printReport} from "../shell/report/report.js";
import {answerView} from "./answer.js";
import {ASSEMBLY_LINE, BLANK, PRESS_SHOP, PRINT_SHOP} from "./examples.js";
import {flowView, operatorsView, overtimeView} from "./plan-views.js";
import {plantTables} from "./plant-tables.js";
import {capacityReport} from "./report.js";
import {type PlanScene, sceneOf} from "./scene.js";
import {SETTINGS} from "./settings.js";
import {CAPACITY_FORMAT, type CapacityState} from "./state.js";

export function capacityTool(cases: Readonly<Record<string, CapacityState>>): Record<string, Node> {
  const examples = loadedExamples({
    "Print shop": PRINT_SHOP,
    "Assembly line": ASSEMBLY_LINE,
    "Press shop, with OEE": PRESS_SHOP,
    ...cases
  });
  const {project, inputs, top} = openTool({format: CAPACITY_FORMAT, settings: SETTINGS, blank: BLANK, examples});
  const tables = plantTables(project, inputs);

  const outcome = perState(project, () => {
    const {plant, problems, warnings} = tables.read();
    const planned = plant && attempt(() => sceneOf(project.state, plant, inputs.values));
    return {scene: planned?.value, problems: planned ? (planned.problems ?? []) : problems, warnings};
  });
  const view = (draw: (scene: PlanScene, width: number) => Node, otherwise?: () => Node): Node =>
    liveView([project], (width) => {
      const {scene} = outcome();
      return scene ? draw(scene, width) : otherwise?.();
    });
  const whyNoPlan = (): Node =>
    outcome().problems.length > 0
      ? problemNotice(outcome().problems)
      : notice(["The plan appears here once the table has a machine. Type in it, or paste your own."]);
  const awaited = (): Node => notice(["This appears once there is a plant and a demand."]);
  const entries = (...names: Exclude<keyof typeof SETTINGS, "unit" | "allowanceBasis">[]): Node =>
    controls(...names.map((name) => entry(inputs, name)));
  printReport(project, () => {
    const {scene} = outcome();
    return scene && capacityReport(scene);
  });

  return {
    top,
    ...tables.parts,
    conventions: controls(select(inputs, "unit"), choice(inputs, "allowanceBasis")),
    demand: entries("demand", "days", "hours", "otherDays", "otherHours"),
    answer: view(
      (scene, width) => html.fragment`${notice(outcome().warnings, "warning")}${answerView(scene, width)}`,
      whyNoPlan
    ),
    flow: view(flowView),
    operators: view((scene) => (scene.hasDemand ? operatorsView(scene) : awaited()), awaited),
    overtime: view((scene) => (scene.hasDemand ? overtimeView(scene) : awaited())),
    pay: entries("currency", "wage", "paidHours", "firstHour", "laterHours", "overtimeLimit", "crew")
  };
}
