import {html} from "htl";

export interface PinBoxes {
  readonly element: HTMLElement;
  show(departments: readonly string[], pinned: readonly string[]): void;
}

/** A tick box for each department. The boxes outlive a change, so that they keep the focus. */
export function pinBoxes(onChange: (pinned: string[]) => void): PinBoxes {
  let boxes: HTMLInputElement[] = [];
  const element = html`<div class="pin-boxes" role="group" aria-label="Pinned departments"></div>`;
  element.onchange = (): void => onChange(boxes.filter((box) => box.checked).map((box) => box.value));
  return {
    element,
    show(departments, pinned) {
      if (departments.join("\n") !== boxes.map((box) => box.value).join("\n")) {
        boxes = departments.map((name) => html<HTMLInputElement>`<input type="checkbox" value=${name}>`);
        element.replaceChildren(
          html`<strong>Pin</strong>`,
          ...boxes.map((box) => html`<label>${box}${box.value}</label>`)
        );
      }
      for (const box of boxes) box.checked = pinned.includes(box.value);
    }
  };
}
