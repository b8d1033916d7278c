// The closer looks at one balance. Only the open one is drawn.

import {html} from "htl";
import {applyRule} from "../../../lib/heuristics/apply-rule.js";
import {RULES} from "../../../lib/heuristics/options.js";
import {methodPlayer} from "../../charts/method-player.js";
import {precedenceDiagram} from "../../charts/precedence-diagram.js";
import {staircaseChart} from "../../charts/staircase-chart.js";
import {stationTable} from "../../charts/station-table.js";
import {jobStatus} from "../../solver/job-status.js";
import {describeStaircase, staircaseJob} from "../../solver/jobs.js";
import {button, choice} from "../../ui/controls.js";
import {type Inputs, pageInputs} from "../../ui/inputs.js";
import {notice} from "../../ui/notice.js";
import {onWidthChange, pacedInView} from "../shell/paced.js";
import {withActions} from "../shell/projects/project-bar.js";
import {exportable} from "../shell/report/chart-export.js";
import {isLarge, type Scene} from "./candidates.js";

const VIEWS = {stations: "stations", precedence: "precedence", steps: "steps", staircase: "staircase"};

export interface Details {
  readonly element: HTMLElement;
  show(scene: Scene, title: string): void;
}

export function details(settings: Inputs): Details {
  const tabs = pageInputs({view: {label: "View", initial: "stations", options: VIEWS}}, {inAddress: false});
  const stairs = staircaseJob();
  const stairsStatus = jobStatus(stairs, describeStaircase);
  const stage = html`<div class="detail"></div>`;
  let shown: {scene: Scene; title: string} | undefined;

  const draw = pacedInView(
    stage,
    () => isLarge(shown?.scene),
    () => {
      if (!shown) return;
      const {scene, title} = shown;
      const {line, target} = scene;
      const {balance} = scene.shown;
      const width = stage.clientWidth || 600;
      const views: Record<string, () => Node> = {
        stations: () => stationTable(line, balance),
        precedence: () =>
          exportable(`${title} precedence`, precedenceDiagram(line, {width, balance: balance.stations})),
        steps: () => player(scene, width, settings),
        staircase: () => {
          const steps = stairs.state.isCurrent ? stairs.state.answer?.value : undefined;
          return exportable(
            `${title} staircase`,
            staircaseChart(steps, {width, unit: line.unit, cycleTime: target.cycleTime ?? balance.cycleTime})
          );
        }
      };
      stage.replaceChildren(views[tabs.values.view]());
    }
  );
  let asked: unknown;
  const refresh = (): void => {
    stairsStatus.hidden = tabs.values.view !== "staircase";
    if (shown && !stairsStatus.hidden && asked !== shown.scene.options) {
      asked = shown.scene.options;
      stairs.run({line: shown.scene.line, options: {timeLimit: shown.scene.options.timeLimit}});
    }
    draw();
  };
  tabs.subscribe(refresh);
  onWidthChange(stage, draw);
  stairs.subscribe(() => !stairsStatus.hidden && draw());
  return {
    element: html`<div>${choice(tabs, "view")}${stairsStatus}${stage}</div>`,
    show(scene, title) {
      // The search's progress changes nothing here while another balance is on show.
      const isSame = scene.shown.balance === shown?.scene.shown.balance && title === shown.title;
      shown = {scene, title};
      if (!isSame) refresh();
    }
  };
}

function player(scene: Scene, width: number, settings: Inputs): Node {
  const {line, target, options, shown} = scene;
  const method = RULES.find((rule) => rule === shown.key);
  if (method)
    return methodPlayer(line, applyRule(line, target, {...options, method, explain: true}), {
      key: method,
      width,
      startsAt: "start",
      diagram: isLarge(scene) ? false : {}
    });
  const offer = button("Play ranked positional weight", () => settings.set({shown: "rpw"}));
  return notice(withActions("Only the priority rules have steps to play. Pick one in the comparison above.", offer));
}
