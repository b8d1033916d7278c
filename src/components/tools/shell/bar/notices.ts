// What the bar has to say: the outcome of the last action, trouble with storage, and work that cannot be read.
import {html} from "htl";
import {attempt} from "../../../../lib/common/errors.js";
import {button} from "../../../ui/controls.js";
import {readProject, type Titled} from "../../../ui/links/project-format.js";
import {notice} from "../../../ui/notice.js";
import type {Entry} from "../projects/entry.js";
import {addressOf} from "../projects/follow-tab.js";
import type {Project} from "../projects/project.js";
import {stateOf} from "../projects/working-copy.js";
import {withActions} from "../with-actions.js";
import {saveAll, saveProject} from "./saving.js";

const TROUBLES = {
  blocked:
    "This browser does not let the page store anything, so a reload would lose your work. Save it as a file before you leave.",
  full: "This browser’s storage is full, so changes cannot be kept and a reload would lose them. Save your work as a file, or delete projects to make room.",
  "nearly-full":
    "This browser’s storage is nearly full. Save your projects as a file, then delete those that you have finished with."
};

export function projectNotices<State extends Titled>(project: Project<State>): HTMLElement {
  const {shelf, format} = project;
  const element = html`<div></div>`;
  const rescue = (): void => {
    if (shelf.entries().every(({id}) => id === project.id)) saveProject(project.state.title, project.text);
    else saveAll(shelf);
  };
  let shown = "";
  project.subscribe(() => {
    const unreadable = shelf
      .entries()
      .find(
        (entry) => entry.id !== project.id && (entry.tool ?? format.tool) === format.tool && !stateOf(format, entry)
      );
    // A notice that stays the same is not drawn again, so that it is not read aloud again.
    const saying = JSON.stringify([project.message, shelf.trouble, unreadable?.id]);
    if (saying === shown) return;
    shown = saying;
    element.replaceChildren(
      messageNotice(project),
      shelf.trouble ? notice(withActions(TROUBLES[shelf.trouble], button("Save it as a file", rescue)), "warning") : "",
      unreadable ? unreadableNotice(project, unreadable) : ""
    );
  });
  return element;
}

function messageNotice<State extends Titled>({message, shelf}: Project<State>): Node | string {
  if (!message) return "";
  const offered = message.offered === undefined ? undefined : shelf.get(message.offered);
  const link = offered && html`<a href=${addressOf(shelf, offered)}>Open it there</a>`;
  return notice([html`<span>${message.text} ${link}</span>`], message.tone);
}

function unreadableNotice<State extends Titled>({format}: Project<State>, {text}: Entry): Node {
  const reason = attempt(() => readProject(format, text)).problems?.[0].message;
  return notice(
    withActions(
      `A project saved in this browser cannot be read. ${reason} It stays in Projects as it is, until you delete it.`,
      button("Download the old work", () => saveProject("recovered", text))
    ),
    "warning"
  );
}
