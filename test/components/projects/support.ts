import {readFileSync} from "node:fs";
import {Project} from "../../../src/components/tools/shell/projects/project.js";
import {Shelf} from "../../../src/components/tools/shell/projects/shelf.js";
import {SafeStorage} from "../../../src/components/tools/shell/projects/storage.js";
import {BLANK, LAMP} from "../../../src/components/tools/time-study/examples.js";
import {STUDY_FORMAT} from "../../../src/components/tools/time-study/state.js";

export const fixture = (name) =>
  readFileSync(new URL(`../../fixtures/projects/${name}`, import.meta.url), "utf8").trim();

/** The time-study tool, newly opened in a tab. */
export function openTab(storage) {
  return new Project(
    {...STUDY_FORMAT, initial: LAMP, untitled: BLANK.title},
    new Shelf(new SafeStorage(storage.reach))
  );
}

export const tableOf = (...names) => ({header: ["element"], rows: names.map((name) => [name])});

export const titlesIn = (tab) =>
  tab.shelf
    .entries()
    .map(({title}) => title)
    .sort();
