// Projects that arrive as a file or a link, and the file that holds them all.
import * as v from "valibot";
import {attempt, refuse} from "../../../../lib/common/errors.js";
import {count} from "../../../../lib/common/format.js";
import {type ProjectFormat, readProject, type Titled, writeProject} from "../../../ui/links/project-format.js";
import {type Entry, entryOf, stemOf} from "./entry.js";
import type {Shelf} from "./shelf.js";
import {TOOL_NAMES} from "./tool-names.js";
import {stateOf} from "./working-copy.js";

export interface Message {
  readonly text: string;
  readonly tone: "info" | "warning" | "error";
  /** A project of another tool that the message offers to open. */
  readonly offered?: string;
}

interface Arrival {
  /** The project to open. */
  readonly id?: string;
  readonly message?: Message;
}

const ALL = {format: "taktbook-projects", version: 1};
const heading = v.object({format: v.literal(ALL.format), version: v.number()});
const contents = v.object({
  projects: v.array(v.object({id: v.pipe(v.string(), v.regex(/^[\w-]{1,40}$/)), project: v.unknown()}))
});

/** Every project in one file. The ids go with them, because a line refers to its study by id. */
export function writeAll(entries: readonly Entry[]): string {
  const projects = entries.map(({id, tool, text}) => ({id, project: tool === undefined ? text : JSON.parse(text)}));
  return JSON.stringify({...ALL, projects});
}

/** Adds what a text holds to the shelf. A project that is there already, unchanged, is not added again. */
export function shelve<State extends Titled>(
  shelf: Shelf,
  format: ProjectFormat<State>,
  text: string,
  origin: string
): Arrival {
  const {value, problems} = attempt(() => {
    const json = v.safeParse(v.pipe(v.string(), v.parseJson()), text).output;
    return v.is(heading, json) ? shelveAll(shelf, format.tool, json) : shelveOne(shelf, format, text);
  });
  return problems ? {message: {text: `The ${origin} was not opened. ${problems[0].message}`, tone: "error"}} : value;
}

function shelveOne<State extends Titled>(shelf: Shelf, format: ProjectFormat<State>, text: string): Arrival {
  const {tool = "", title} = entryOf("", text);
  if (tool !== format.tool && Object.hasOwn(TOOL_NAMES, tool)) {
    const offered = twinOf(shelf, text)?.id ?? shelf.add(JSON.stringify({...JSON.parse(text), saved: Date.now()}));
    return {message: {text: `“${title}” belongs to another tool, and is now in your projects.`, tone: "info", offered}};
  }
  const state = readProject(format, text);
  const twin = shelf.entries(tool).find((entry) => contentOf(stateOf(format, entry)) === contentOf(state));
  return {id: twin?.id ?? shelf.add(writeProject(format, state, {saved: Date.now()}))};
}

function shelveAll(shelf: Shelf, tool: string, file: {version: number}): Arrival {
  if (file.version > ALL.version)
    refuse("later-version", "It was saved by a later version of Taktbook. Open it there.");
  if (!v.is(contents, file)) refuse("damaged", "Its list of projects is damaged.");
  const added = file.projects.flatMap(({id, project}) => {
    const text = typeof project === "string" ? project : JSON.stringify(project ?? null);
    return twinOf(shelf, text) ? [] : shelf.add(text, id);
  });
  const known = file.projects.length - added.length;
  const text = `Added ${count(added.length, "project")} to your list.${known > 0 ? ` ${known} more ${known === 1 ? "was" : "were"} there already.` : ""}`;
  return {id: added.find((id) => shelf.get(id)?.tool === tool), message: {text, tone: "info"}};
}

function twinOf(shelf: Shelf, text: string): Entry | undefined {
  const {tool} = entryOf("", text);
  const content = (of: string): string => contentOf(JSON.parse(of).state);
  const wanted = tool === undefined ? undefined : content(text);
  return shelf.entries(tool).find((entry) => (wanted ? content(entry.text) === wanted : entry.text === text));
}

// The number that made a title unique does not count.
function contentOf(state?: Partial<Titled> | null): string {
  return JSON.stringify({...state, title: stemOf(String(state?.title))});
}
