import {html} from "htl";
import {short} from "../../../../lib/common/format.js";
import {button} from "../../../ui/controls.js";
import {toFragment} from "../../../ui/links/link.js";
import {notice} from "../../../ui/notice.js";
import {withActions} from "../with-actions.js";

/** Mail and chat programs cut longer links. */
const LONGEST_LINK = 8000;

/** Copies a link that holds a project's text, and says so. */
export async function shareNotice(project: string, save: () => void): Promise<Node> {
  const link = location.origin + location.pathname + toFragment(project);
  if (link.length > LONGEST_LINK) {
    const text = `This project is too long for a link: ${short(link.length)} characters, where mail and chat programs may cut off after ${short(LONGEST_LINK)}. Send the project file instead.`;
    return notice(withActions(text, button("Save it as a file", save)), "warning");
  }
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false
  );
  const box = html<HTMLInputElement>`<input type="text" class="link" readonly aria-label="Link" value=${link}>`;
  box.onfocus = (): void => box.select();
  return notice([
    `${isCopied ? "The link is copied." : "Copy this link."} It holds all your data, so whoever has it can read them.`,
    box
  ]);
}
