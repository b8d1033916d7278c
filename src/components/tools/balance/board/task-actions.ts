// The buttons for a task that has been picked up.
import {html} from "htl";
import {button} from "../../../ui/controls.js";
import type {Scene} from "../answer/scene.js";

export type TaskAction = "pin" | "own-station" | "more-operators" | "fewer-operators" | "cancel";

export interface TaskActions {
  readonly element: HTMLElement;
  offer(scene: Scene, station: number, isPinned: boolean): void;
}

export function taskActions(onAction: (action: TaskAction) => void): TaskActions {
  const pin = button("Pin", () => onAction("pin"));
  const more = button("+ operator", () => onAction("more-operators"));
  const fewer = button("− operator", () => onAction("fewer-operators"));
  const element = html`<span class="buttons" hidden>
    ${pin}${button("Own station", () => onAction("own-station"))}${more}${fewer}${button("Cancel", () => onAction("cancel"))}
  </span>`;
  return {
    element,
    offer({line: {maxOperators = 1}, shown, changes}, station, isPinned) {
      const {operators} = shown.balance.stations[station];
      pin.textContent = isPinned ? "Unpin" : changes ? "Pin as today" : "Pin";
      more.hidden = maxOperators === "needed" || operators >= maxOperators;
      fewer.hidden = maxOperators === "needed" || operators <= 1;
      element.hidden = false;
    }
  };
}
