// What a rebalance must do to today's line: close a station, add one, or leave a task where it is.
import {html} from "htl";
import {roundDown} from "../../../../lib/common/numbers.js";
import {numberCell} from "../../../../lib/io/tables/numerals.js";
import {type Line, stationLabel} from "../../../../lib/line/model.js";
import {button} from "../../../ui/controls.js";
import type {Project} from "../../shell/projects/project.js";
import {type Context, paceOf} from "../answer/scene.js";
import {type BalanceState, type Changes, NO_CHANGES} from "../state.js";
import {taskWords} from "../words.js";

const PROMPTS = {close: "Close a station", addAfter: "Add a station after", keep: "Keep a task where it is"};
/** In per cent of what today's line can make. */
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

export interface ChangesPanel {
  readonly element: HTMLElement;
  /** It is hidden unless the question is a rebalance. */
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
  const output = html<HTMLSelectElement>`<select aria-label="Change today’s output by">${new Option("Change output by…", "")}${rises}</select>`;
  const element = html`<div class="target-row changes">${output}${lists}${chosen}</div>`;
  return {
    element,
    show(context) {
      element.hidden = !context?.changes || !context.today;
      if (!context?.changes || !context.today) return;
      const {line, changes} = context;
      const today = context.today.balance;
      output.onchange = (): void => {
        const cycleTime = paceOf(line, today) / (1 + Number(output.value) / 100);
        const cycle = numberCell(roundDown(cycleTime, 4 - Math.floor(Math.log10(cycleTime))));
        output.value = "";
        project.update({settings: {...project.state.settings, target: "cycle", cycle, shown: "optimal"}});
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
