// One project as the list sees it, whichever tool it belongs to.
import * as v from "valibot";
import {envelopeSchema} from "../../../ui/links/project-format.js";

export interface Entry {
  readonly id: string;
  /** The project as it is stored, which is also the content of its file. */
  readonly text: string;
  /** Missing when the text is too damaged to say. */
  readonly tool?: string;
  readonly title: string;
  /** When it last changed, in milliseconds since 1970. Work of version 1 does not say. */
  readonly saved?: number;
  /** What its tool lets other tools read, such as a study's standard times. */
  readonly published?: unknown;
  /** The id of the time study that its line came from. */
  readonly studyId?: string;
}

const titled = v.looseObject({title: v.string()});
const timed = v.object({study: v.object({id: v.string()})});
const stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.looseObject({...envelopeSchema.entries, saved: v.optional(v.number())})
);

export function entryOf(id: string, text: string): Entry {
  const parsed = v.safeParse(stored, text);
  if (!parsed.success) return {id, text, title: "Damaged project"};
  const {tool, state, saved, published} = parsed.output;
  const title = v.is(titled, state) ? state.title : "Unreadable project";
  return {id, text, tool, title, saved, published, studyId: v.is(timed, state) ? state.study.id : undefined};
}

/** A project's text under another title, dated now. All else stays, so it works for any tool and version. */
export function retitled(text: string, title: string): string {
  const parsed = v.safeParse(stored, text);
  if (!parsed.success || !v.is(titled, parsed.output.state)) return text;
  return JSON.stringify({...parsed.output, state: {...parsed.output.state, title}, saved: Date.now()});
}

/** A title without the "(2)" that tells it from its namesakes. */
export function stemOf(title: string): string {
  return title.replace(/ \(\d{1,3}\)$/, "");
}

/** The title itself if it is free, and otherwise the first free one of "Title (2)", "Title (3)"… */
export function freeTitle(title: string, taken: readonly string[]): string {
  let free = title;
  for (let number = 2; taken.includes(free); number++) free = `${stemOf(title)} (${number})`;
  return free;
}

export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
}
