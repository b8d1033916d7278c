// How a tool's work is written, the same in a project file, a link and the browser's storage.
import * as v from "valibot";
import {refuse} from "../../../lib/common/errors.js";

/** Every tool's state has a title, which names its files. */
export interface Titled {
  readonly title: string;
}

export interface ProjectFormat<State> {
  /** The tool's route, such as "time-study". */
  readonly tool: string;
  /** From 1. Raise it whenever older states would no longer pass `schema`, and add an upgrade and a fixture. */
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, State>;
  /** `upgrades[n]` turns a state of version n into one of version n + 1. */
  readonly upgrades?: Readonly<Record<number, (state: unknown) => unknown>>;
}

const cells = v.pipe(v.array(v.string()), v.readonly());

/** For a `Table` within a state. */
export const tableSchema = v.object({
  header: cells,
  rows: v.pipe(v.array(cells), v.readonly()),
  roles: v.optional(cells),
  decimal: v.optional(v.picklist([".", ","]))
});

/** For the `settings` that `projectInputs` keeps. JSON writes a blank number as null. */
export const settingsSchema = v.record(
  v.string(),
  v.union([
    v.string(),
    v.number(),
    v.pipe(
      v.null(),
      v.transform(() => Number.NaN)
    )
  ])
);

export const envelopeSchema = v.object({
  format: v.literal("taktbook"),
  tool: v.string(),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  state: v.unknown()
});

/** `beside` is what the browser's list keeps with a project, such as when it was `saved`. */
export function writeProject<State>(
  {tool, version}: Pick<ProjectFormat<State>, "tool" | "version">,
  state: State,
  beside: object = {}
): string {
  return JSON.stringify({format: "taktbook", tool, version, state, ...beside});
}

/** Throws an `InputError` for what is damaged, belongs to another tool or comes from a later version. */
export function readProject<State>(format: ProjectFormat<State>, text: string): State {
  const outer = v.safeParse(v.pipe(v.string(), v.parseJson(), envelopeSchema), text);
  if (!outer.success) refuse("not-a-project", "It is not a Taktbook project, or it is damaged.");
  let {tool, version, state} = outer.output;
  if (tool !== format.tool) refuse("other-tool", `It is a project of the ${tool.slice(0, 30)} tool. Open it there.`);
  if (version > format.version)
    refuse("later-version", "It was saved by a later version of Taktbook. Open it there, or reload this page.");
  for (; version < format.version; version++) state = format.upgrades?.[version]?.(state);
  const inner = v.safeParse(format.schema, state);
  return inner.success
    ? inner.output
    : refuse("damaged", `It is damaged at “${v.getDotPath(inner.issues[0]) ?? "state"}”.`);
}
