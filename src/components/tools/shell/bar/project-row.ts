// One project in the list: open, rename, duplicate or delete it.
import {html} from "htl";
import {button} from "../../../ui/controls.js";
import type {Titled} from "../../../ui/links/project-format.js";
import type {Entry} from "../projects/entry.js";
import {addressOf} from "../projects/follow-tab.js";
import {duplicate, remove, rename} from "../projects/list-actions.js";
import type {Project} from "../projects/project.js";
import {TOOL_NAMES, toolName} from "../projects/tool-names.js";
import {stateOf} from "../projects/working-copy.js";
import {saveProject} from "./saving.js";

interface RowEvents {
  readonly onOpen: () => void;
  readonly onDelete: (entry: Entry) => void;
}

const DATE = new Intl.DateTimeFormat("en-GB", {dateStyle: "medium", timeStyle: "short"});

export function projectRow<State extends Titled>(
  project: Project<State>,
  entry: Entry,
  {onOpen, onDelete}: RowEvents
): HTMLElement {
  const {shelf, format} = project;
  const {id, tool = "", saved} = entry;
  const title = entry.title.trim() || "Untitled";
  const isReadable = tool === format.tool ? stateOf(format, entry) !== undefined : Object.hasOwn(TOOL_NAMES, tool);
  const open = (): void => {
    onOpen();
    project.switchTo(id);
  };
  // Leaving this page would lose what storage refused, so another tool then opens beside it.
  const name = !isReadable
    ? html`<span>${title}</span>`
    : tool === format.tool
      ? button(title, open, "quiet")
      : html`<a href=${addressOf(shelf, entry)} target=${shelf.hasUnsaved ? "_blank" : null}>${title}</a>`;
  const action = (label: string, act: () => void): HTMLElement =>
    Object.assign(button(label, act, "quiet"), {ariaLabel: `${label} ${title}`});
  const actions = isReadable
    ? [
        action("Rename", () => askForTitle(name, entry.title, (next) => rename(project, id, next))),
        action("Duplicate", () => duplicate(project, id))
      ]
    : [action("Download", () => saveProject("recovered", entry.text))];
  const facts = [
    toolName(tool),
    !isReadable ? "cannot be read" : shelf.isUnsaved(id) ? "not saved" : dateOf(saved),
    id === project.id ? "open now" : []
  ];
  return html`<li data-id=${id} aria-current=${id === project.id ? "true" : null}>
    <span class="project-about">${name}<span class="hint">${facts.flat().join(" · ")}</span></span>
    <span class="project-tools">${actions}${action("Delete", () => onDelete(remove(project, id) ?? entry))}</span>
  </li>`;
}

function dateOf(saved?: number): string {
  return saved === undefined || Number.isNaN(new Date(saved).getTime())
    ? "from an earlier version"
    : DATE.format(saved);
}

/** Puts a box in the place of `name`. Enter or leaving the box accepts, and Escape does not. */
function askForTitle(name: Element, title: string, onTitle: (title: string) => void): void {
  const box = html<HTMLInputElement>`<input type="text" aria-label="New name" value=${title}>`;
  const finish = (next: string): void => {
    box.onblur = null;
    onTitle(next.trim() || title);
  };
  box.onblur = (): void => finish(box.value);
  box.onkeydown = (event): void => {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    finish(event.key === "Enter" ? box.value : title);
  };
  name.replaceWith(box);
  box.focus();
  box.select();
}
