import {html} from "htl";
import {short} from "../../../../lib/common/format.js";
import {LIMITS} from "../../../../lib/common/limits.js";
import {button} from "../../../ui/controls.js";
import {download, fileButton} from "../../../ui/files.js";
import type {Titled} from "../../../ui/links/project-format.js";
import {notice} from "../../../ui/notice.js";
import type {Project} from "./project.js";

/** Mail and chat programs cut longer links. */
const LONGEST_LINK = 8000;
const PROJECT_ENDING = "taktbook.json";
const FAULTS = {full: "This browser’s storage is full", blocked: "This browser does not let the page store anything"};

/**
 * The top of every tool: undo, redo, open, save and share, then one button for each example, and any `more`.
 * Make it once: it follows the project, and answers to Ctrl+Z and Ctrl+Y.
 */
export function projectBar<State extends Titled>(
  project: Project<State>,
  examples: Readonly<Record<string, () => State>>,
  ...more: Node[]
): Node {
  const save = (): void => download(project.state.title, PROJECT_ENDING, project.text);
  const undo = button("Undo", () => project.canUndo && project.undo(), "quiet");
  const redo = button("Redo", () => project.canRedo && project.redo(), "quiet");
  const status = html`<span class="hint"></span>`;
  const messages = html`<div></div>`;
  const sharing = html`<div></div>`;
  const open = async (file: File): Promise<void> => project.open(await file.slice(0, 2 * LIMITS.fileBytes).text());
  const share = async (): Promise<void> => sharing.replaceChildren(await shareNotice(project.link, save));

  let shown = "";
  project.subscribe(() => {
    const {isVisiting, fault, unreadable} = project.keeping;
    undo.ariaDisabled = String(!project.canUndo);
    redo.ariaDisabled = String(!project.canRedo);
    status.textContent = isVisiting
      ? "Kept in the address"
      : fault || unreadable
        ? "Not saved"
        : "Kept in this browser";
    sharing.replaceChildren();
    const keeping = JSON.stringify(project.keeping);
    if (keeping !== shown) messages.replaceChildren(...keepingNotices(project, save));
    shown = keeping;
  });
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    // A box that is being typed in has an undo of its own.
    const isTyping =
      event.target instanceof Element && event.target.matches("textarea, [type=text]:not(.is-resting), [type=number]");
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo).click();
  });

  const starts = Object.entries(examples).map(([label, state]) =>
    button(label, () => project.replace(state(), {isExample: true}))
  );
  return html.fragment`<div class="project-bar">
    <div class="project-actions" role="group" aria-label="Project">
      ${undo}${redo}${fileButton("Open project", open, "quiet")}${button("Save project", save, "quiet")}
      ${button("Share", share, "quiet")}${status}
    </div>${messages}${sharing}
  </div><div class="examples" role="group" aria-label="Examples"><span class="hint">Start from</span>${starts}${more}</div>`;
}

/** A box for the project's title. */
export function titleBox<State extends Titled>(project: Project<State>): HTMLInputElement {
  const box = html<HTMLInputElement>`<input type="text" class="project-title" aria-label="Project name">`;
  box.oninput = (): void => project.update({title: box.value} as Partial<State>, "title");
  project.subscribe(({title}) => {
    if (box.value !== title) box.value = title;
  });
  return box;
}

/** A sentence with buttons under it, for a notice. */
export function withActions(text: string, ...actions: Node[]): (string | Node)[] {
  return [text, html`<span class="buttons">${actions}</span>`];
}

function keepingNotices<State extends Titled>(project: Project<State>, save: () => void): Node[] {
  const {isVisiting, fault, unreadable, refusal} = project.keeping;
  const refused = notice(refusal ? [refusal] : [], "error");
  if (isVisiting) {
    const keep = button("Keep this as my work", () => project.endVisit({keep: true}));
    const leave = button("Back to my work", () => project.endVisit({keep: false}));
    return [
      refused,
      notice(
        withActions("This came by a link. Your own saved work is untouched, whatever you change here.", keep, leave)
      )
    ];
  }
  if (unreadable) {
    const text = `The work saved in this browser cannot be read. ${unreadable.reason} It is left as it is, so your changes are not being saved.`;
    const rescue = button("Download the old work", () => download("recovered", PROJECT_ENDING, unreadable.text));
    return [
      refused,
      notice(
        withActions(
          text,
          rescue,
          button("Discard it", () => project.discardUnreadable())
        ),
        "warning"
      )
    ];
  }
  if (!fault) return [refused];
  const text = `${FAULTS[fault]}, so your work cannot be saved here and a reload would lose it.`;
  return [refused, notice(withActions(text, button("Save it as a file", save)), "warning")];
}

async function shareNotice(link: string, save: () => void): Promise<Node> {
  if (link.length > LONGEST_LINK) {
    const text = `This project is too long for a link: ${short(link.length)} characters, where mail and chat programs may cut off after ${short(LONGEST_LINK)}. Send the project file instead.`;
    return notice(withActions(text, button("Save it as a file", save)), "warning");
  }
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false
  );
  const box = html<HTMLInputElement>`<input type="text" class="link" readonly aria-label="Link" value=${link}>`;
  box.onfocus = (): void => box.select();
  return notice([
    `${isCopied ? "The link is copied." : "Copy this link."} It holds all your data, so whoever has it can read them.`,
    box
  ]);
}
