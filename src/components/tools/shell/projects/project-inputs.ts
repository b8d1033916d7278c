import {type Fields, type Inputs, objectionTo, type Values, type ValuesOf} from "../../../ui/inputs.js";
import type {Titled} from "../../../ui/links/project-format.js";
import type {Project} from "./project.js";

/** What every tool's state has. */
export interface ToolState extends Titled {
  readonly settings: Values;
}

/** The value of every field: the stored one if it is sound, and otherwise the initial one. */
export function settingValues<F extends Fields>(settings: Values, fields: F): ValuesOf<F>;
export function settingValues(settings: Values, fields: Fields): Values {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => {
      const value = settings[name];
      const isSound = typeof value === typeof field.initial && !objectionTo(field, value);
      return [name, isSound ? value : field.initial];
    })
  );
}

/**
 * A project's `settings` as inputs for the site's controls: `entry(inputs, "cycle")`, `choice`, `select`, `slider`.
 * A setting that the state lacks has its field's initial value, so adding a field needs no new version.
 */
export function projectInputs<State extends ToolState, F extends Fields>(project: Project<State>, fields: F): Inputs<F>;
export function projectInputs<State extends ToolState>(project: Project<State>, fields: Fields): Inputs {
  const values = (): Values => settingValues(project.state.settings, fields);
  const write = (settings: Values, kind?: string): void => project.update({settings} as Partial<State>, kind);
  return {
    fields,
    refused: [],
    get values() {
      return values();
    },
    get changed() {
      return Object.entries(values()).flatMap(([name, value]) => (value === fields[name].initial ? [] : name));
    },
    set: (changes) => write({...project.state.settings, ...changes}, Object.keys(changes).join()),
    restore: () => write({}),
    subscribe: (listener) => project.subscribe(() => listener(values()))
  };
}
