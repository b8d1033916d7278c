// The row at the top of every tool: the list of projects, the open one's name, and what can be done with it.
import {html} from "htl";
import {LIMITS} from "../../../../lib/common/limits.js";
import {button} from "../../../ui/controls.js";
import {fileButton} from "../../../ui/files.js";
import type {Titled} from "../../../ui/links/project-format.js";
import type {Project} from "../projects/project.js";
import {menu} from "./menu.js";
import {projectNotices} from "./notices.js";
import {projectList} from "./project-list.js";
import {saveProject} from "./saving.js";
import {shareNotice} from "./share.js";

export type Examples<State> = Readonly<Record<string, () => State>>;

/** Make it once: it follows the project, and answers to Ctrl+Z and Ctrl+Y. */
export function projectBar<State extends Titled>(
  project: Project<State>,
  blank: State,
  examples: Examples<State>
): HTMLElement {
  const save = (): void => saveProject(project.state.title, project.text);
  const undo = button("Undo", () => project.canUndo && project.undo(), "quiet");
  const redo = button("Redo", () => project.canRedo && project.redo(), "quiet");
  const status = html`<span class="hint project-status"></span>`;
  const setAside = html`<div class="set-aside" role="status"></div>`;
  const sharing = html`<div></div>`;
  const open = async (file: File): Promise<void> => project.open(await file.slice(0, 2 * LIMITS.fileBytes).text());
  const share = async (): Promise<void> => sharing.replaceChildren(await shareNotice(project.text, save));
  const starter = (state: () => State) => (): void => project.start(state(), {isExample: true});

  project.subscribe(() => {
    undo.ariaDisabled = String(!project.canUndo);
    redo.ariaDisabled = String(!project.canRedo);
    status.textContent = project.shelf.isUnsaved(project.id) ? "Not saved" : project.isListed ? "Saved" : "";
    setAside.replaceChildren(
      project.setAside === undefined ? "" : html`<p>“${project.setAside}” stays in Projects.</p>`
    );
    sharing.replaceChildren();
  });
  answerToUndoKeys(undo, redo);

  const choices = Object.entries(examples).map(([label, state]) => button(label, starter(state), "quiet"));
  return html`<div class="project-bar">
    <div class="project-actions" role="group" aria-label="Project">
      <span class="project-name">${projectList(project)}${titleBox(project)}${setAside}</span>
      ${button(
        "New project",
        starter(() => blank),
        "quiet"
      )}${menu("Examples", choices)}
      ${fileButton("Open project", open, "quiet")}${button("Save project", save, "quiet")}
      ${button("Share", share, "quiet")}${undo}${redo}${status}
    </div>${projectNotices(project)}${sharing}
  </div>`;
}

function titleBox<State extends Titled>(project: Project<State>): HTMLInputElement {
  const box = html<HTMLInputElement>`<input type="text" class="project-title" aria-label="Project name">`;
  box.oninput = (): void => project.update({title: box.value} as Partial<State>, "title");
  project.subscribe(({title}) => {
    if (box.value !== title) box.value = title;
  });
  return box;
}

function answerToUndoKeys(undo: HTMLElement, redo: HTMLElement): void {
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    // A box that is being typed in has an undo of its own.
    const isTyping =
      event.target instanceof Element && event.target.matches("textarea, [type=text]:not(.is-resting), [type=number]");
    if (isTyping || !(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo).click();
  });
}
