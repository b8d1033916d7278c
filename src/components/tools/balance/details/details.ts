// The closer looks at one balance. Only the open one is drawn.
import {html} from "htl";
import {count} from "../../../../lib/common/format.js";
import {applyRule} from "../../../../lib/heuristics/apply-rule.js";
import {RULES} from "../../../../lib/heuristics/options.js";
import {methodPlayer} from "../../../charts/method-player.js";
import {precedenceDiagram} from "../../../charts/precedence-diagram.js";
import {staircaseChart} from "../../../charts/staircase-chart.js";
import {currentAnswer} from "../../../solver/background-job.js";
import {jobStatus} from "../../../solver/job-status.js";
import {describeStaircase} from "../../../solver/jobs.js";
import {button, choice, controls, entry} from "../../../ui/controls.js";
import {pageInputs} from "../../../ui/inputs.js";
import {notice} from "../../../ui/notice.js";
import {stats} from "../../../ui/stats.js";
import {onWidthChange, pacedInView} from "../../shell/paced.js";
import {exportable} from "../../shell/report/chart-export.js";
import {withActions} from "../../shell/with-actions.js";
import {figuresOf} from "../answer/figures.js";
import {isLarge, type Scene} from "../answer/scene.js";
import type {Searches} from "../answer/searches.js";
import {keyOf} from "../chart/key.js";
import {isBulletin} from "../question/line-settings.js";
import type {BalanceInputs} from "../settings.js";
import {beforeAndAfter} from "./before-after.js";
import {bulletinTable} from "./bulletin.js";
import {moveList, stationsTable} from "./tables.js";

const VIEWS = {
  bulletin: "bulletin",
  changes: "before and after",
  stations: "stations",
  precedence: "precedence",
  steps: "steps",
  staircase: "staircase"
};
const MOST_STATIONS = 40;
type View = keyof typeof VIEWS;

export interface Details {
  readonly element: HTMLElement;
  show(scene: Scene, title: string): void;
}

export function details(inputs: BalanceInputs, searches: Searches): Details {
  const tabs = pageInputs({view: {label: "View", initial: "stations", options: VIEWS}}, {inAddress: false});
  const picker = choice(tabs, "view");
  const efficiency = controls(entry(inputs, "efficiency"));
  const stairsStatus = jobStatus(searches.stairs, describeStaircase);
  const stage = html`<div class="detail"></div>`;
  let shown: {scene: Scene; title: string; settings: string} | undefined;
  let chosen: View | undefined;
  let climbed: unknown;
  picker.onchange = (): void => {
    chosen = tabs.values.view;
  };

  const draw = pacedInView(
    stage,
    () => isLarge(shown?.scene),
    () => {
      if (!shown) return;
      const {scene, title} = shown;
      const {line, cycleTime} = scene;
      const {balance} = scene.shown;
      const width = stage.clientWidth || 600;
      const views: Record<View, () => Node> = {
        bulletin: () => bulletinTable(scene, inputs.values.efficiency),
        changes: () => changes(scene, title, width, inputs),
        stations: () => {
          const figures = Object.entries(figuresOf(scene, balance)).map(([label, value]) => ({label, value}));
          return html.fragment`${stats(figures)}${firstStations(scene)}`;
        },
        precedence: () =>
          exportable(`${title} precedence`, precedenceDiagram(line, {width, balance: balance.stations})),
        steps: () => player(scene, width, inputs),
        staircase: () =>
          exportable(
            `${title} staircase`,
            staircaseChart(currentAnswer(searches.stairs), {width, unit: line.unit, cycleTime})
          )
      };
      stage.replaceChildren(views[tabs.values.view]());
    }
  );
  const refresh = (): void => {
    stairsStatus.hidden = tabs.values.view !== "staircase";
    efficiency.hidden = tabs.values.view !== "bulletin";
    if (shown && !stairsStatus.hidden && climbed !== shown.scene.options) {
      climbed = shown.scene.options;
      searches.climbStairs();
    }
    draw();
  };
  tabs.subscribe(refresh);
  onWidthChange(stage, draw);
  searches.stairs.subscribe(() => !stairsStatus.hidden && draw());
  return {
    element: html`<div>${picker}${efficiency}${stairsStatus}${stage}</div>`,
    show(scene, title) {
      const settings = [title, inputs.values.efficiency, inputs.values.colour].join();
      // The search's progress changes nothing here while another balance is on show.
      if (scene.shown.balance === shown?.scene.shown.balance && settings === shown.settings) return;
      shown = {scene, title, settings};
      const lacking = {bulletin: !isBulletin(scene.line), changes: !scene.today || scene.shown.key === "today"};
      const isOffered = (view: string): boolean =>
        !Object.entries(lacking).some(([name, lacks]) => name === view && lacks);
      for (const radio of picker.querySelectorAll("input"))
        (radio.parentElement as HTMLElement).hidden = !isOffered(radio.value);
      const wanted: (View | undefined)[] = [chosen, scene.changes && "changes", "bulletin"];
      tabs.set({view: wanted.find((view) => view && isOffered(view)) ?? "stations"});
    }
  };
}

// A table of hundreds of stations would hold up every move.
function firstStations(scene: Scene): Node {
  const first = stationsTable(scene, MOST_STATIONS);
  const {length} = scene.shown.balance.stations;
  const all = button(`Show all ${count(length, "station")}`, () => {
    first.replaceWith(stationsTable(scene));
    all.remove();
  });
  return html.fragment`${first}${length > MOST_STATIONS ? all : null}`;
}

function changes(scene: Scene, title: string, width: number, inputs: BalanceInputs): Node {
  const {chart, key, content} = beforeAndAfter(scene, inputs.values.colour, {
    width,
    height: 380,
    mustFit: isLarge(scene)
  });
  const caption = {key: keyOf(content)};
  return html.fragment`${exportable(`${title} before and after`, chart, caption)}${key}${scene.moves ? moveList(scene) : null}`;
}

function player(scene: Scene, width: number, inputs: BalanceInputs): Node {
  const {line, target, options, shown} = scene;
  const method = RULES.find((rule) => rule === shown.key);
  if (method)
    return methodPlayer(line, applyRule(line, target, {...options, method, explain: true}), {
      key: method,
      width,
      startsAt: "start",
      diagram: isLarge(scene) ? false : {}
    });
  const offer = button("Play ranked positional weight", () => inputs.set({shown: "rpw"}));
  return notice(withActions("Only the priority rules have steps to play. Pick one under “Showing”.", offer));
}
