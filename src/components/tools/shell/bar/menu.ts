import {html} from "htl";
import {button} from "../../../ui/controls.js";

/** A button that unfolds a list of buttons. Choosing one, Escape, or a press elsewhere closes it. */
export function menu(label: string, choices: readonly HTMLButtonElement[]): HTMLElement {
  const list = html`<div class="menu-list" role="group" aria-label=${label}>${choices}</div>`;
  const opener = button(label, () => show(opener.ariaExpanded !== "true"), "quiet");
  const element = html`<span class="menu">${opener}${list}</span>`;
  const show = (isOpen: boolean): void => {
    if (!isOpen && list.contains(document.activeElement)) opener.focus();
    list.hidden = !isOpen;
    opener.ariaExpanded = String(isOpen);
  };
  show(false);
  list.onclick = (): void => show(false);
  element.onkeydown = (event): void => {
    if (event.key === "Escape") show(false);
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (!step) return;
    event.preventDefault();
    show(true);
    const at = choices.findIndex((choice) => choice.matches(":focus"));
    choices.at(at < 0 ? Math.min(step, 0) : (at + step) % choices.length)?.focus();
  };
  for (const type of ["pointerdown", "focusin"])
    addEventListener(type, (event) => event.composedPath().includes(element) || show(false));
  return element;
}
