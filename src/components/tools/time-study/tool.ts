// The time-study tool: makes its parts once, and ties them to the project. The page places them.
import {html} from "htl";
import {lineFromStudy} from "../../../lib/study/study-line.js";
import {standardTimeWorking} from "../../charts/study/element-view.js";
import {bareEntry, choice, controls, entry, select} from "../../ui/controls.js";
import {fold} from "../../ui/figure.js";
import {timesOf} from "../../ui/links/study-link.js";
import {notice, problemNotice} from "../../ui/notice.js";
import {panels} from "../../ui/panels.js";
import {liveView} from "../shell/live-view.js";
import {loadedExamples, openTool} from "../shell/open-tool.js";
import {printReport} from "../shell/report/report.js";
import {elementPanel} from "./element-panel.js";
import {BLANK, LAMP, RUNNING_CLOCK, SAMPLED_SHOP, SUBGROUPS} from "./examples.js";
import {allowanceGuide, ratingGuide} from "./guides.js";
import {nextSteps} from "./next-steps.js";
import {overview} from "./overview.js";
import {studyPicks} from "./picking.js";
import {openStudy} from "./readings-table.js";
import {studyReport} from "./report.js";
import {kindSwitch} from "./sampling/kind-switch.js";
import {tallyReport} from "./sampling/report.js";
import {openTally} from "./sampling/tally-table.js";
import {tallyView} from "./sampling/views.js";
import {SETTINGS} from "./settings.js";
import {STUDY_FORMAT, type StudyState} from "./state.js";
import {stopwatchButton} from "./stopwatch.js";

export function studyTool(cases: Readonly<Record<string, StudyState>>): Record<string, Node> {
  const examples = loadedExamples({
    "Desk lamp": LAMP,
    "Running clock": RUNNING_CLOCK,
    Subgroups: SUBGROUPS,
    "Work sampling": SAMPLED_SHOP,
    ...cases
  });
  const {project, inputs, top} = openTool({format: STUDY_FORMAT, settings: SETTINGS, blank: BLANK, examples});
  const study = openStudy(project, inputs);
  const tally = openTally(study);
  const {picks, picker, element, show} = studyPicks(study);
  project.publishes = () => {
    const {result} = study.outcome();
    return result && timesOf(lineFromStudy(result));
  };
  project.subscribe(() => {
    const page = document.querySelector("main");
    page?.toggleAttribute("data-no-result", !study.outcome().result);
    page?.setAttribute("data-kind", inputs.values.kind);
  });
  printReport(project, () => {
    const [{result}, {scene}] = [study.outcome(), tally.outcome()];
    return result ? studyReport(result, inputs.values) : scene && tallyReport(scene);
  });

  const results = liveView([project, picks], (width) => {
    const [{result, problems}, sampled] = [study.outcome(), tally.outcome()];
    if (sampled.scene) return tallyView(sampled.scene, width);
    if (problems || sampled.problems) return problemNotice(problems ?? sampled.problems);
    if (!result) return notice(["The results appear here once the table is filled in and has no problems."]);
    return html.fragment`${overview(result, picks.values.show === "concerns", show)}${notice(result.warnings, "warning")}`;
  });
  const working = liveView([project, picks], () => {
    const [picked, {result}] = [element(), study.outcome()];
    return (
      picked &&
      result &&
      html.fragment`<p class="chart-title">This element: ${picked.name ?? picked.id}</p>${standardTimeWorking(picked, result)}`
    );
  });
  const only = (kind: string, control: HTMLElement): HTMLElement => {
    control.classList.add(`${kind}-only`);
    return control;
  };
  const certainty = choice(inputs, "level");
  certainty.append(panels(inputs, "level", {k: bareEntry(inputs, "k"), confidence: bareEntry(inputs, "confidence")}));

  return {
    top,
    stopwatch: stopwatchButton(study),
    kind: kindSwitch(study),
    table: panels(inputs, "kind", {stopwatch: study.editor.element, sampling: tally.element}),
    about: controls(
      entry(inputs, "observer"),
      entry(inputs, "operator"),
      entry(inputs, "date"),
      only("stopwatch", select(inputs, "clock")),
      select(inputs, "unit"),
      only("sampling", entry(inputs, "totalTime")),
      only("sampling", entry(inputs, "units"))
    ),
    tests: controls(
      only("stopwatch", entry(inputs, "sigma")),
      only("sampling", entry(inputs, "daySigma")),
      only("stopwatch", choice(inputs, "outliers")),
      entry(inputs, "accuracy"),
      only("sampling", choice(inputs, "accuracyBasis")),
      certainty,
      only("stopwatch", choice(picks, "show"))
    ),
    results,
    element: html.fragment`${controls(picker)}${elementPanel(study, picks, element)}`,
    factors: controls(
      entry(inputs, "rating"),
      entry(inputs, "allowance"),
      entry(inputs, "contingency"),
      choice(inputs, "basis")
    ),
    working,
    guides: html.fragment`${fold("Westinghouse rating guide", () => ratingGuide(study, picks))}${fold("Allowance guide", () => allowanceGuide(study, picks))}`,
    nextSteps: nextSteps(study)
  };
}
