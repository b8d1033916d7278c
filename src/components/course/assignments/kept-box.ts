import {html} from "htl";
import {uniqueId} from "../../ui/controls.js";
import {typed} from "../kept.js";

/** A labelled box for pasted text, which is still there after a reload. */
export function keptBox(
  name: string,
  label: string,
  placeholder: string
): {element: HTMLElement; box: HTMLTextAreaElement} {
  const id = uniqueId();
  const box = html<HTMLTextAreaElement>`<textarea id=${id} rows="4" spellcheck="false" placeholder=${placeholder}></textarea>`;
  box.value = typed.read(name) ?? "";
  box.addEventListener("input", () => typed.write(name, box.value));
  return {box, element: html`<div class="kept-box"><label for=${id}>${label}</label>${box}</div>`};
}
