// Ties a project to its browser tab: links in the address, reloads, other tabs, and leaving the page.
import {attempt} from "../../../../lib/common/errors.js";
import {fromFragment, isProjectFragment, toFragment, toolAddress} from "../../../ui/links/link.js";
import {readProject, type Titled} from "../../../ui/links/project-format.js";
import type {Entry} from "./entry.js";
import type {Project} from "./project.js";
import {isProjectKey, type Shelf} from "./shelf.js";

const BY_ID = "#open=";

/** Opens a listed project in its tool. One that storage refused travels in the address. */
export function addressOf(shelf: Shelf, {id, tool = "", text}: Entry): string {
  return toolAddress(tool) + (shelf.isUnsaved(id) ? toFragment(text) : BY_ID + id);
}

export function followTab<State extends Titled>(project: Project<State>): void {
  const {shelf, format} = project;
  // The tab's own history entry says what it had open, so a reload never shows another tab's project.
  const {project: id, example} = history.state ?? {};
  const unlisted = typeof example === "string" ? attempt(() => readProject(format, example)).value : undefined;
  if (unlisted) project.start(unlisted, {isExample: true});
  else if (typeof id === "string") project.switchTo(id);

  /** The project that the address opened. */
  let addressed: string | undefined;
  let remembered = "";
  const remember = (): void => {
    // A link stays in the address until its project is stored, so that a reload cannot lose it.
    const isSpent = addressed !== undefined && !(addressed === project.id && shelf.isUnsaved(addressed));
    const open = `${project.id} ${project.isListed}`;
    if (open === remembered && !isSpent) return;
    remembered = open;
    if (isSpent) addressed = undefined;
    const memory = project.isListed ? {project: project.id} : {example: project.text};
    history.replaceState(memory, "", isSpent ? location.pathname + location.search : undefined);
  };
  const followAddress = (): void => {
    addressed = undefined;
    if (openFragment(project, location.hash)) addressed = project.id;
    remembered = "";
    remember();
  };
  followAddress();
  project.subscribe(remember);

  addEventListener("hashchange", followAddress);
  addEventListener("storage", ({key}) => isProjectKey(key) && project.refresh());
  // A page that comes back from the browser's cache has missed the other tabs' changes.
  addEventListener("pageshow", ({persisted}) => persisted && project.refresh());
  addEventListener("beforeunload", (event) => shelf.hasUnsaved && event.preventDefault());
}

/** Says whether the fragment named a project that is now open. */
function openFragment<State extends Titled>(project: Project<State>, fragment: string): boolean {
  const refuse = (text: string): false => {
    project.refresh({text, tone: "error"});
    return false;
  };
  if (fragment.startsWith(BY_ID))
    return (
      project.switchTo(fragment.slice(BY_ID.length)) ||
      refuse(
        "The address names a project that this browser does not hold, or cannot read. To send a project to someone, use Share."
      )
    );
  if (!isProjectFragment(fragment)) return false;
  const {value, problems} = attempt(() => fromFragment(fragment));
  if (problems) return refuse(`The link was not opened. ${problems[0].message}`);
  project.open(value, "link");
  return project.message?.tone !== "error";
}
