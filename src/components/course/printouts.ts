// Worksheets and their key as two documents of their own, which are printed or saved as they are.
import {html} from "htl";
import {attempt} from "../../lib/common/errors.js";
import {exerciseOf} from "../../lib/course/exercise.js";
import {linkTo} from "../../lib/course/link.js";
import type {Exercise, Step} from "../../lib/course/model.js";
import type {SetProblem, Worksheet} from "../../lib/course/worksheets.js";
import {precedenceDiagram} from "../charts/precedence-diagram.js";
import {button} from "../ui/controls.js";
import {download} from "../ui/files.js";
import {problemNotice} from "../ui/notice.js";
import {problemTitle, statement} from "./statement.js";

type Part = "worksheets" | "key";

const PAPER_WIDTH = 640;
const TIES =
  "This key gives ties to the longer task. To mark another way of breaking them, open the problem on screen.";
const TITLES: Readonly<Record<Part, string>> = {worksheets: "Worksheet", key: "Key to worksheet"};

/** One worksheet, or its key. */
export function sheetView(part: Part, sheet: Worksheet, index: number, width = PAPER_WIDTH): HTMLElement {
  const problemOn = ({recipe, givens}: SetProblem, turn: number): HTMLElement => {
    const exercise = exerciseOf(givens);
    const title = `${turn + 1}. ${problemTitle(recipe)}`;
    return part === "key"
      ? html`<section><h3><a href=${new URL(linkTo(recipe), location.href).href}>${title}</a></h3>${key(exercise)}${givens.kind === "rule" ? html`<p class="remark">${TIES}</p>` : null}</section>`
      : html`<section><h3>${title}</h3>${statement(exercise)}${exercise.line ? precedenceDiagram(exercise.line, {width, columns: "earliest"}) : null}${blanks(exercise)}</section>`;
  };
  return html`<article class="sheet is-${part}">
    <header><strong>${TITLES[part]} ${index + 1}</strong>${part === "worksheets" ? html`<span class="name">Name</span>` : null}</header>
    ${sheet.map(problemOn)}
  </article>`;
}

// A line for each station would give away how many the rule needs, so on paper they are one question.
function onPaper(exercise: Exercise): Step[][] {
  const steps = exercise.steps();
  const stations = steps.filter(({id, form}) => form === "tasks" && id.startsWith("station-"));
  return steps.flatMap((step) => (step === stations[0] ? [stations] : stations.includes(step) ? [] : [[step]]));
}

function blanks(exercise: Exercise): HTMLElement {
  return html`<ol type="a">${onPaper(exercise).map(([{id, prompt, unit, form}]) => {
    const text =
      form === "tasks" && id.startsWith("station-")
        ? "Which tasks go to each station? Put | between stations."
        : prompt;
    return html`<li><div class="blank is-${form}"><span>${text}</span><span class="rule"></span>${form === "number" ? html`<span class="unit">${unit}</span>` : null}</div></li>`;
  })}</ol>`;
}

function key(exercise: Exercise): HTMLElement {
  return html`<ol type="a">${onPaper(exercise).map(
    (steps) =>
      html`<li>${steps.map(({prompt, key: answer, unit, working}) => html`<p>${prompt} <strong>${answer} ${unit}</strong><span class="remark">${working}</span></p>`)}</li>`
  )}</ol>`;
}

// The site's own styles go inside, without the fonts, so that the file needs nothing else.
function documentOf(part: Part, sheets: readonly Worksheet[]): string {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText));
  const styles = rules.filter((rule) => !rule.startsWith("@font-face")).join("\n");
  const body = html`<main class="printout">${sheets.map((sheet, index) => sheetView(part, sheet, index))}</main>`;
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>Taktbook ${part}</title><style>${styles}</style>${body.outerHTML}</html>`;
}

function print(page: string): void {
  document.querySelector("iframe.print-frame")?.remove();
  const frame = html<HTMLIFrameElement>`<iframe class="print-frame visually-hidden" title="Pages to print" tabindex="-1"></iframe>`;
  frame.onload = (): void => frame.contentWindow?.print();
  frame.srcdoc = page;
  document.body.append(frame);
}

/** `sheets` may throw an `InputError`, which is shown. */
export function printButtons(name: string, sheets: () => readonly Worksheet[]): HTMLElement {
  const refusal = html`<div></div>`;
  const making = (part: Part, use: (page: string) => void) => (): void =>
    refusal.replaceChildren(problemNotice(attempt(() => use(documentOf(part, sheets()))).problems));
  const pair = (part: Part, label: string): HTMLElement[] => [
    button(`Print the ${label}`, making(part, print)),
    button(
      `Save the ${label}`,
      making(part, (page) => download(`taktbook ${part}`, "html", page))
    )
  ];
  return html`<div><p class="buttons">${pair("worksheets", name)}${pair("key", "key")}</p>${refusal}</div>`;
}
