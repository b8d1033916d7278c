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
import {BLANK, LAMP, RUNNING_CLOCK} from "./examples.js";
import {allowanceGuide, ratingGuide} from "./guides.js";
import {nextSteps} from "./next-steps.js";
import {overview} from "./overview.js";
import {studyPicks} from "./picking.js";
import {openStudy} from "./readings-table.js";
import {studyReport} from "./report.js";
import {SETTINGS} from "./settings.js";
import {STUDY_FORMAT, type StudyState} from "./state.js";
import {stopwatchButton} from "./stopwatch.js";

export function studyTool(cases: Readonly<Record<string, StudyState>>): Record<string, Node> {
  const examples = loadedExamples({"Desk lamp": LAMP, "Running clock": RUNNING_CLOCK, ...cases});
  const {project, inputs, top} = openTool({format: STUDY_FORMAT, settings: SETTINGS, blank: BLANK, examples});
  const study = openStudy(project, inputs);
  const {picks, picker, element, show} = studyPicks(study);
  project.publishes = () => {
    const {result} = study.outcome();
    return result && timesOf(lineFromStudy(result));
  };
  project.subscribe(() => document.querySelector("main")?.toggleAttribute("data-no-result", !study.outcome().result));
  printReport(project, () => {
    const {result} = study.outcome();
    return result && studyReport(result, inputs.values);
  });

  const results = liveView([project, picks], () => {
    const {result, problems} = study.outcome();
    if (problems) return problemNotice(problems);
    if (!result) return notice(["The results appear here once the table has readings and no problems."]);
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
  const certainty = choice(inputs, "level");
  certainty.append(panels(inputs, "level", {k: bareEntry(inputs, "k"), confidence: bareEntry(inputs, "confidence")}));

  return {
    top,
    stopwatch: stopwatchButton(study),
    readings: study.editor.element,
    about: controls(
      entry(inputs, "observer"),
      entry(inputs, "operator"),
      entry(inputs, "date"),
      select(inputs, "clock"),
      select(inputs, "unit")
    ),
    tests: controls(
      entry(inputs, "sigma"),
      choice(inputs, "outliers"),
      entry(inputs, "accuracy"),
      certainty,
      choice(picks, "show")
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
