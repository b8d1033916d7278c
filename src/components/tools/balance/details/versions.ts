// The open project beside another, or beside a version of itself that was kept.
import {html} from "htl";
import {tableSource} from "../../../../lib/io/reading.js";
import {readTasks} from "../../../../lib/io/tasks/read-tasks.js";
import {lineOptionsInWords} from "../../../../lib/line/line-options.js";
import type {Line} from "../../../../lib/line/model.js";
import {button} from "../../../ui/controls.js";
import {notice} from "../../../ui/notice.js";
import {numberColumn, table, textColumn} from "../../../ui/table.js";
import {onWidthChange, pacedInView} from "../../shell/paced.js";
import type {Project} from "../../shell/projects/project.js";
import {settingValues} from "../../shell/projects/project-inputs.js";
import {figureRows, figuresOf} from "../answer/figures.js";
import {isLarge, type Scene} from "../answer/scene.js";
import {Session} from "../answer/session.js";
import {standing} from "../answer/standing.js";
import {chartKey} from "../chart/key.js";
import {colourOf, shownContent} from "../chart/of-scene.js";
import {pictures} from "../chart/picture.js";
import {questionInWords} from "../report/wording.js";
import {SETTINGS} from "../settings.js";
import type {BalanceState} from "../state.js";
import {differences} from "./differences.js";

export interface Titled {
  readonly title: string;
  readonly scene: Scene;
}

export interface Versions {
  readonly element: HTMLElement;
  show(scene: Scene): void;
  /** The project that is being compared with, once its balance is found. */
  other(): Titled | undefined;
}

export function versions(project: Project<BalanceState>): Versions {
  const session = new Session();
  const list = html<HTMLSelectElement>`<select aria-label="Compare with"></select>`;
  const stage = html`<div class="side-by-side-projects"></div>`;
  let ours: Scene | undefined;
  let chosen: {readonly id: string; readonly beside: string} | undefined;
  let theirs: {readonly state: BalanceState; readonly line?: Line} | undefined;
  let listing = "";

  const offer = (): ReturnType<Session["offer"]> =>
    theirs && session.offer(theirs.state, settingValues(theirs.state.settings, SETTINGS).shown);
  const other = (): Titled | undefined => {
    const scene = offer()?.scene;
    return scene && theirs && {title: theirs.state.title, scene};
  };
  const draw = pacedInView(
    stage,
    () => isLarge(ours),
    () => {
      const [found, answer] = [other(), offer()];
      const fault = "That project has no balance as it stands. Open it to see why.";
      if (!ours || !theirs) stage.replaceChildren();
      else if (found)
        stage.replaceChildren(
          sideBySideProjects({title: project.state.title, scene: ours}, found, stage.clientWidth || 600)
        );
      else stage.replaceChildren(notice([answer && !answer.picked.problems ? "Balancing the other project…" : fault]));
    }
  );
  const follow = (): void => {
    const others = project.others();
    if (chosen?.beside !== project.id) chosen = undefined;
    const options = [["Compare with…", ""], ...others.map(({id, title}) => [title, id])];
    if (String(options) !== listing) list.replaceChildren(...options.map(([label, id]) => new Option(label, id)));
    listing = String(options);
    const state = others.find(({id}) => id === chosen?.id)?.state;
    list.value = state && chosen ? chosen.id : "";
    list.disabled = others.length === 0;
    if (state === theirs?.state) return;
    const settings = settingValues(state?.settings ?? {}, SETTINGS);
    theirs = state && {
      state,
      line: readTasks(tableSource(state.tasks), {unit: settings.unit || undefined}).value?.line
    };
    session.ask(theirs?.line, settings, state?.changes);
    draw();
  };
  const choose = (id: string): void => {
    chosen = {id, beside: project.id};
    follow();
  };
  const keep = (): void => {
    const time = new Date().toLocaleString("en-GB", {
      day: "numeric",
      month: "short",
      hour: "2-digit",
      minute: "2-digit"
    });
    project.keep();
    choose(project.keepCopy(`${project.state.title}, ${time}`));
  };
  list.onchange = (): void => choose(list.value);
  project.subscribe(follow);
  session.searches.subscribe(draw);
  onWidthChange(stage, draw);
  return {
    element: html`<div><div class="buttons">${button("Keep this version", keep)}${list}</div>${stage}</div>`,
    other,
    show(scene) {
      ours = scene;
      if (theirs) draw();
    }
  };
}

export function sideBySideProjects(ours: Titled, theirs: Titled, width: number): HTMLElement {
  // Figures that stand side by side are written alike, to the finer of the two precisions.
  const [finer] = [ours, theirs]
    .map(({scene}) => scene.precision)
    .sort((a, b) => b.number(0).length - a.number(0).length);
  const isAlike = ours.scene.line.unit === theirs.scene.line.unit;
  const sides = [ours, theirs].map(({title, scene}) => ({
    title,
    scene: isAlike ? {...scene, precision: finer} : scene
  }));
  const [here, there] = sides.map(({scene}) => ({
    Question: questionInWords(scene),
    Line: lineOptionsInWords(scene.line),
    ...figuresOf(scene, scene.shown.balance),
    Standing: standing(scene.shown, scene).text
  }));
  const columns = [
    textColumn<string[]>("Figure", ([label]) => label),
    ...sides.map(({title}, side) => numberColumn<string[]>(title, (row) => row[side + 1]))
  ];
  const panels = sides.map(({title, scene}) => ({title, content: shownContent(scene, colourOf(scene, "task"))}));
  return html`<div class="two-projects">
    ${table(figureRows(here, there), columns, {
      label: "The two projects compared",
      rowAttributes: ([, first, second]) => ({class: first === second ? null : "is-different"})
    })}
    ${pictures(panels, {width, height: 340, mustFit: sides.some(({scene}) => isLarge(scene))})}${chartKey(panels[0].content, [])}
    <p>${differences(sides[0].scene, sides[1].scene).join(" ")}</p>
  </div>`;
}
