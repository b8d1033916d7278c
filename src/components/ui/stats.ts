import {element} from "./element.js";
import {patchable} from "./patch.js";

export interface Stat {
  readonly label: string;
  readonly value: string;
  /** What it was before a change. */
  readonly before?: string;
}

/** A row of headline figures. */
export function stats(items: readonly Stat[]): HTMLElement {
  const entry = ({label, value, before}: Stat): Node => {
    const was = before === undefined ? undefined : element("span", "before", `${before} → `);
    return element("div", "", element("dt", "", label), element("dd", "", was, value));
  };
  return patchable(element("dl", "stats", ...items.map(entry)));
}
