// What a rebalance must do to today's line: close a station, add one, or leave a task where it is.
import {html} from "htl";
import {type Line, stationLabel} from "../../../../lib/line/model.js";
import {button} from "../../../ui/controls.js";
import type {Project} from "../../shell/projects/project.js";
import {settingValues} from "../../shell/projects/project-inputs.js";
import {type Context, paceOf} from "../answer/scene.js";
import {SETTINGS} from "../settings.js";
import {type BalanceState, type Changes, NO_CHANGES} from "../state.js";
import {taskWords} from "../words.js";
import {hasStations} from "./line-settings.js";
import {changedOutput} from "./output-change.js";

const PROMPTS = {close: "Close a station", addAfter: "Add a station after", keep: "Keep a task where it is"};
/** In per cent. */
const RISES = [5, 10, 15, 20, 25, -10, -20];
const KINDS = ["close", "addAfter", "keep"] as const;

export function setChanges(
  project: Project<BalanceState>,
  kind: keyof Changes,
  change: (names: readonly string[]) => readonly string[]
): void {
  const {changes = NO_CHANGES, settings} = project.state;
  project.update({changes: {...changes, [kind]: change(changes[kind])}, settings: {...settings, shown: "optimal"}});
}

export function changeInWords(line: Line, kind: keyof Changes, name: string): string {
  if (kind === "keep") return `Keep ${taskWords(line, name)} where it is`;
  return `${kind === "close" ? "Close" : "Add one after"} ${stationLabel({name}, 0)}`;
}

export function eachChange(changes: Changes): {kind: keyof Changes; name: string; at: number}[] {
  return KINDS.flatMap((kind) => changes[kind].map((name, at) => ({kind, name, at})));
}

/** Why the choices of a rebalance are gone, for a user who has seen them or has made some. */
export function whyNoChanges(context: Context | undefined, stored: Changes, wereShown: boolean): string {
  const isSetAside = context && !context.changes && hasStations(context.line);
  if (!isSetAside || !(wereShown || eachChange(stored).length > 0)) return "";
  return `Closing or adding a station and keeping a task in place apply only to “${SETTINGS.plan.options.least}”.`;
}

export interface ChangesPanel {
  readonly element: HTMLElement;
  /** Its controls are hidden unless the question is a rebalance. */
  show(context?: Context): void;
}

export function changesPanel(project: Project<BalanceState>): ChangesPanel {
  const lists = KINDS.map((kind) => {
    const list = html<HTMLSelectElement>`<select aria-label=${PROMPTS[kind]}></select>`;
    list.onchange = (): void => setChanges(project, kind, (names) => [...names, list.value]);
    return list;
  });
  const chosen = html`<span class="buttons"></span>`;
  const rises = RISES.map((rise) => new Option(`${rise > 0 ? "+" : "−"}${Math.abs(rise)}\u00a0%`, String(rise)));
  const output = html<HTMLSelectElement>`<select aria-label="Change output by">${new Option("Change output by…", "")}${rises}</select>`;
  const note = html`<span class="hint"></span>`;
  const element = html`<div class="target-row changes">${output}${lists}${chosen}${note}</div>`;
  let wereShown = false;
  return {
    element,
    show(context) {
      const isOffered = Boolean(context?.changes && context.today);
      wereShown ||= isOffered;
      note.textContent = whyNoChanges(context, project.state.changes ?? NO_CHANGES, wereShown);
      note.hidden = note.textContent === "";
      for (const control of [output, ...lists, chosen]) control.hidden = !isOffered;
      element.hidden = !isOffered && note.hidden;
      if (!context?.changes || !context.today) return;
      const {line, changes} = context;
      const today = context.today.balance;
      output.onchange = (): void => {
        const {settings} = project.state;
        const target = changedOutput(
          line,
          settingValues(settings, SETTINGS),
          paceOf(line, today),
          Number(output.value)
        );
        output.value = "";
        project.update({settings: {...settings, ...target, shown: "optimal"}});
      };
      const stations = today.stations.map((station, index) => [stationLabel(station, index), station.name ?? ""]);
      const offered = {
        close: stations.filter(([, name]) => !changes.close.includes(name)),
        addAfter: stations,
        keep: line.tasks.flatMap(({id, name = ""}) => (changes.keep.includes(id) ? [] : [[`${id} ${name}`, id]]))
      };
      KINDS.forEach((kind, index) => {
        const options = [[`${PROMPTS[kind]}…`, ""], ...offered[kind]];
        lists[index].replaceChildren(...options.map(([label, value]) => new Option(label, value)));
      });
      chosen.replaceChildren(
        ...eachChange(changes).map(({kind, name, at}) => {
          const words = changeInWords(line, kind, name);
          const remove = button(`${words} ✕`, () => setChanges(project, kind, (names) => names.toSpliced(at, 1)));
          remove.ariaLabel = `Remove: ${words}`;
          return remove;
        })
      );
    }
  };
}
