// Sheets, their key and their solutions as documents of their own, which are printed or saved as they are.
import {html} from "htl";
import {attempt} from "../../../lib/common/errors.js";
import {button} from "../../ui/controls.js";
import {download} from "../../ui/files.js";
import {problemNotice} from "../../ui/notice.js";
import {classKey, workedSolutions} from "./keys.js";
import {type Sheet, sheetView} from "./sheets.js";

// The site's own styles go inside, with the text font alone, so that the file needs nothing else and breaks its pages
// in the same places everywhere.
function documentOf(title: string, pages: readonly Node[]): string {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
  const styles = rules.filter((rule) => !rule.startsWith("@font-face") || rule.includes("Source Sans 3")).join("\n");
  const body = html`<main class="printout">${pages}</main>`;
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Taktbook ${title}</title><style>${styles}</style>${body.outerHTML}</html>`;
}

function print(page: string): void {
  document.querySelector("iframe.print-frame")?.remove();
  const frame = html<HTMLIFrameElement>`<iframe class="print-frame visually-hidden" title="Pages to print" tabindex="-1"></iframe>`;
  frame.onload = (): void => frame.contentWindow?.print();
  frame.srcdoc = page;
  document.body.append(frame);
}

/** `sheets` may throw an `InputError`, which is shown. */
export function printButtons(name: string, sheets: () => readonly Sheet[]): HTMLElement {
  const refusal = html`<div></div>`;
  const pair = (label: string, pages: () => readonly Node[]): HTMLElement => {
    const making = (use: (page: string) => void) => (): void =>
      refusal.replaceChildren(problemNotice(attempt(() => use(documentOf(label, pages()))).problems));
    const save = making((page) => download(`taktbook ${label}`, "html", page));
    return html`<span class="buttons">${button(`Print the ${label}`, making(print))}${button(`Save the ${label}`, save, "quiet")}</span>`;
  };
  return html`<div><p class="print-buttons">
    ${pair(name, () => sheets().map(sheetView))}
    ${pair("key", () => [classKey(sheets())])}
    ${pair("solutions", () => sheets().map(workedSolutions))}
  </p>${refusal}</div>`;
}
