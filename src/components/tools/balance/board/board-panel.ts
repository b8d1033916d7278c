// The board with what belongs to it: the choice of colours, the key, the pins and the rules that it breaks.
import {html} from "htl";
import {select} from "../../../ui/controls.js";
import type {Project} from "../../shell/projects/project.js";
import {brokenRules} from "../answer/figures.js";
import type {Scene} from "../answer/scene.js";
import {chartKey} from "../chart/key.js";
import {colourOf, coloursOffered, shownContent} from "../chart/of-scene.js";
import {setChanges} from "../question/changes-panel.js";
import type {BalanceInputs} from "../settings.js";
import {type BalanceState, withOwnBalance} from "../state.js";
import {Board} from "./board.js";
import {reoptimiser} from "./reoptimise.js";

export interface BoardPanel {
  readonly element: HTMLElement;
  readonly colours: HTMLElement;
  show(scene: Scene): void;
}

export function boardPanel(project: Project<BalanceState>, inputs: BalanceInputs): BoardPanel {
  const board = new Board({
    onChange: (stations) => project.update(withOwnBalance(project.state, stations)),
    onPin(id, {changes, shown}) {
      const toggled = (ids: readonly string[]): string[] =>
        ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
      if (changes) setChanges(project, "keep", toggled);
      else
        project.update({...withOwnBalance(project.state, shown.balance.stations), pins: toggled(project.state.pins)});
    }
  });
  let shown: Scene | undefined;
  let drawnFor: unknown[] = [];
  const colours = select(inputs, "colour");
  const pins = reoptimiser(project, () => shown);
  const [key, broken] = [html`<div></div>`, html`<div></div>`];
  return {
    element: html`<div>${board.element}${key}${board.bar}${broken}${pins}</div>`,
    colours,
    show(scene) {
      shown = scene;
      const colour = colourOf(scene, inputs.values.colour);
      const pinned = scene.changes?.keep ?? project.state.pins;
      const basis = [scene.shown.balance, scene.target, colour, pinned, inputs.values.colour];
      if (basis.every((part, index) => part === drawnFor[index])) return;
      drawnFor = basis;
      const offered: string[] = coloursOffered(scene);
      colours.hidden = offered.length < 2;
      for (const option of colours.querySelectorAll("option")) {
        option.hidden = option.disabled = !offered.includes(option.value);
        option.selected = option.value === colour;
      }
      pins.hidden = scene.changes !== undefined;
      const content = {...shownContent(scene, colour), pinned: new Set(pinned)};
      key.replaceChildren(chartKey(content));
      broken.replaceChildren(brokenRules(scene.shown, scene));
      // Last, because moving the focus lays the page out.
      board.show({scene, content});
    }
  };
}
