import {html} from "htl";
import type {Outcome, Problem} from "../../lib/common/errors.js";

export type Tone = "info" | "warning" | "error";

/** Messages in a box, or nothing when there are none. */
export function notice(messages: readonly (string | Node)[], tone: Tone = "info"): Node {
  if (messages.length === 0) return document.createTextNode("");
  return html`<div class="notice is-${tone}" role=${tone === "error" ? "alert" : "status"}>${messages.map(
    (message) => html`<p>${message}</p>`
  )}</div>`;
}

/** Problems in a box, followed by `meanwhile`: what the page does until they are mended. */
export function problemNotice(problems: readonly Problem[] = [], meanwhile?: string): Node {
  const messages = problems.map((problem) => problem.message);
  return notice(meanwhile && messages.length > 0 ? [...messages, meanwhile] : messages, "error");
}

/** Gives each outcome's value, or the last good one while the inputs are faulty, so that a page never goes blank. */
export function lastGood<T>(initial: T): (outcome: Outcome<T>) => T {
  let last = initial;
  return (outcome) => {
    if (!outcome.problems) last = outcome.value;
    return last;
  };
}
