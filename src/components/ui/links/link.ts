// A project in an address's fragment, which a browser never sends to the server.

import {deflateSync, Inflate, strFromU8, strToU8} from "fflate";
import {refuse} from "../../../lib/common/errors.js";
import {LIMITS} from "../../../lib/common/limits.js";
import {type ProjectFormat, writeProject} from "./project-format.js";

const PREFIX = "#project=";
const STEP = 1024;

export function isProjectFragment(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** The text, deflated and in base64url. */
export function toFragment(text: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(text)), true));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws an `InputError` for a fragment that was cut short or unpacks to more than a file may hold. */
export function fromFragment(fragment: string): string {
  const decoder = new TextDecoder();
  let text = "";
  try {
    const bytes = strToU8(atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/")), true);
    const stream = new Inflate((chunk, isLast) => {
      text += decoder.decode(chunk, {stream: !isLast});
    });
    for (let at = 0; at < bytes.length && text.length <= LIMITS.fileBytes; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch {
    refuse("bad-link", "It was cut short or changed on its way. Ask for the link again, or for the project file.");
  }
  return text.length > LIMITS.fileBytes ? refuse("too-large", "It holds more than a project may.") : text;
}

/** The address of a tool's page, wherever the site is served. */
export function toolAddress(tool: string): string {
  return `${import.meta.url.replace(/_import\/.*$/, "")}tools/${encodeURIComponent(tool)}.html`;
}

/**
 * Goes to a tool with a state. It arrives as a link does: as a new project beside those saved there.
 * `isBeside` opens it in a new tab, for a page that holds work which could not be stored.
 */
export function visitTool<State>(
  format: Pick<ProjectFormat<State>, "tool" | "version">,
  state: State,
  {isBeside = false} = {}
): void {
  const address = toolAddress(format.tool) + toFragment(writeProject(format, state));
  if (!isBeside || !window.open(address)) location.assign(address);
}
