// What the list of projects can do to a project of any tool.
import type {Titled} from "../../../ui/links/project-format.js";
import {type Entry, retitled} from "./entry.js";
import type {Project} from "./project.js";

export function rename<State extends Titled>(project: Project<State>, id: string, title: string): void {
  const entry = project.shelf.get(id);
  if (entry && entry.title !== title) project.shelf.put(id, retitled(entry.text, title));
  project.refresh();
}

export function duplicate<State extends Titled>(project: Project<State>, id: string): void {
  const entry = project.shelf.get(id);
  if (entry) project.shelf.add(retitled(entry.text, entry.title));
  project.refresh();
}

/** Gives what was deleted, for `restore`. */
export function remove<State extends Titled>(project: Project<State>, id: string): Entry | undefined {
  const entry = project.shelf.get(id);
  project.shelf.remove(id);
  project.refresh();
  if (id === project.id) project.openLatest();
  return entry;
}

export function restore<State extends Titled>(project: Project<State>, {id, text}: Entry): void {
  project.shelf.add(text, id);
  project.refresh();
}
