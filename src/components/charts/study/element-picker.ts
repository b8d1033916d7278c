import {html} from "htl";
import {button, uniqueId} from "../../ui/controls.js";
import type {Inputs} from "../../ui/inputs.js";

export interface PickerGroup {
  /** Without one, its elements are listed plainly. */
  readonly name?: string;
  readonly elements: readonly {readonly id: string; readonly name?: string}[];
}

export function elementLabel({id, name}: PickerGroup["elements"][number]): string {
  return name ? `${id}. ${name}` : id;
}

/** A list of elements with a step to either side, bound to the input `element`. `offer` changes the list. */
export function elementPicker(picks: Inputs): {control: HTMLElement; offer(groups: readonly PickerGroup[]): void} {
  const id = uniqueId();
  const list = html<HTMLSelectElement>`<select id=${id}></select>`;
  const step = (by: number): void => {
    if (list.length > 0)
      picks.set({element: list.options[(list.selectedIndex + by + list.length) % list.length].value});
  };
  const show = (): void => {
    list.value = String(picks.values.element);
  };
  const arrow = (sign: string, ariaLabel: string, by: number): Node =>
    Object.assign(
      button(sign, () => step(by)),
      {ariaLabel}
    );
  list.onchange = (): void => step(0);
  picks.subscribe(show);
  return {
    control: html`<div class="control element-picker"><label for=${id}>Element</label>${list}
      <span class="buttons">${arrow("‹", "Previous element", -1)}${arrow("›", "Next element", 1)}</span></div>`,
    offer(groups) {
      list.replaceChildren(
        ...groups.flatMap(({name, elements}): Node[] => {
          const options = elements.map((element) => new Option(elementLabel(element), element.id));
          return name ? [html`<optgroup label=${name}>${options}</optgroup>`] : options;
        })
      );
      show();
    }
  };
}
