// The list of every tool's projects, in a dialog.
import {html} from "htl";
import {button} from "../../../ui/controls.js";
import type {Titled} from "../../../ui/links/project-format.js";
import type {Entry} from "../projects/entry.js";
import {restore} from "../projects/list-actions.js";
import type {Project} from "../projects/project.js";
import {projectRow} from "./project-row.js";
import {saveAll} from "./saving.js";

/** The button that opens the list. */
export function projectList<State extends Titled>(project: Project<State>): HTMLElement {
  const {shelf} = project;
  /** They can be brought back until the page closes. */
  let deleted: Entry[] = [];
  /** Rows keep their places while the list is open, so that none moves under the pointer. */
  let order: string[] = [];
  const rows = html`<ul class="project-rows"></ul>`;
  const saver = button("Save all to one file", () => saveAll(shelf));
  // Ctrl+Z and a paste here are not meant for the project behind the dialog.
  const keep = (event: Event): void => event.stopPropagation();
  const dialog: HTMLDialogElement = html<HTMLDialogElement>`<dialog class="project-list" aria-label="Projects" onkeydown=${keep} onpaste=${keep}>
    <div class="project-list-head"><b>Projects</b>${button("Close", () => dialog.close())}</div>${rows}
    <div class="project-list-foot">${saver}<span class="hint">They are kept in this browser only. “Open project” reads the file back.</span></div>
  </dialog>`;
  dialog.onclick = ({target}): void => void (target === dialog && dialog.close());
  dialog.onclose = (): void => rows.replaceChildren();

  const deletedRow = (entry: Entry): HTMLElement => {
    const undo = (): void => {
      deleted = deleted.filter((other) => other !== entry);
      restore(project, entry);
    };
    return html`<li class="is-deleted" data-id=${entry.id}><span>Deleted “${entry.title}”</span>${button("Undo delete", undo, "quiet")}</li>`;
  };
  const onDelete = (entry: Entry): void => {
    deleted.push(entry);
    draw();
  };
  function draw(): void {
    const entries = shelf.entries();
    const focused = rows.querySelector<HTMLElement>("li:focus-within")?.dataset.id;
    order = [...new Set([...order, ...[...entries, ...deleted].map(({id}) => id)])];
    const items = order.flatMap((id) => [
      ...entries
        .filter((entry) => entry.id === id)
        .map((entry) => projectRow(project, entry, {onOpen: () => dialog.close(), onDelete})),
      ...deleted.filter((entry) => entry.id === id).map(deletedRow)
    ]);
    const none = html`<li class="hint">None yet. Whatever you type, paste or open in any tool is listed here.</li>`;
    rows.replaceChildren(...(items.length > 0 ? items : [none]));
    saver.disabled = entries.length === 0;
    if (focused)
      items
        .find(({dataset}) => dataset.id === focused)
        ?.querySelector<HTMLElement>("button, a")
        ?.focus();
  }

  const tally = html`<span class="tally" aria-hidden="true"></span>`;
  const opener = button("Projects", () => {
    order = [];
    draw();
    dialog.showModal();
  });
  opener.append(tally);
  project.subscribe(() => {
    tally.textContent = String(shelf.entries().length || "");
    if (dialog.open) draw();
  });
  return html`<span>${opener}${dialog}</span>`;
}
