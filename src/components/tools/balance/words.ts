// Wording that the balancing tool's sentences, charts and tables share.
import {count} from "../../../lib/common/format.js";
import type {Line, Station} from "../../../lib/line/model.js";

export function people(operators: number): string {
  return count(operators, "person", "people");
}

/** "S3" for a numbered station, and otherwise its own name. */
export function shortName({name}: Pick<Station, "name">, index: number): string {
  const label = name ?? String(index + 1);
  return /^\d/.test(label) ? `S${label}` : label;
}

/** A task's name in quotes, or its id when it has none. */
export function taskWords({tasks}: Line, id: string): string {
  const name = tasks.find((task) => task.id === id)?.name;
  return name ? `“${name}”` : `task ${id}`;
}
