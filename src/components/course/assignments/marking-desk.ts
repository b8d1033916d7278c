// Where the lecturer drops the hand-ins.
import {html} from "htl";
import {attempt} from "../../../lib/common/errors.js";
import {count} from "../../../lib/common/format.js";
import {LIMITS} from "../../../lib/common/limits.js";
import {
  type Collection,
  collectFile,
  collectText,
  joined,
  type Unread,
  unread
} from "../../../lib/course/assignments/collect.js";
import {assignmentsAmong, gradebookOf} from "../../../lib/course/assignments/gradebook.js";
import {readRoster} from "../../../lib/course/assignments/roster.js";
import {button} from "../../ui/controls.js";
import {notice, problemNotice} from "../../ui/notice.js";
import {keptBox} from "./kept-box.js";
import {forgetHandIns, keepHandIns, keptHandIns} from "./kept-hand-ins.js";
import {marksView} from "./marks-view.js";
import {allOwn} from "./own-assignments.js";

export interface MarkingDesk {
  readonly element: HTMLElement;
  /** Marks again, for the assignment with this query if any hand-in is for it. */
  show(query?: string): void;
}

const MOST_LISTED = 20;
const TYPING_PAUSE = 300;
const UNKEPT = "This browser will not remember these files. After a reload, add them all again.";

async function collected(file: File): Promise<Collection> {
  if (file.size > LIMITS.fileBytes) return unread(file.name, "It is too large to be a hand-in.");
  const bytes = await file.arrayBuffer().catch(() => undefined);
  return bytes
    ? collectFile(file.name, new Uint8Array(bytes))
    : unread(file.name, "It could not be opened. If it is a folder, drop the files in it.");
}

export function markingDesk(roster: HTMLTextAreaElement): MarkingDesk {
  let files = keptHandIns();
  let areKept = true;
  let preferred: string | undefined;
  const codes = keptBox("codes", "Or paste the codes that students sent", "TAKTBOOK:1:…:END");
  const readCodes = (): Collection[] => (codes.box.value.trim() ? [collectText("Pasted text", codes.box.value)] : []);
  let pasted = readCodes();
  const outcome = html`<div></div>`;

  function show(query = preferred): void {
    preferred = query;
    const {received, unread: damaged} = joined([...files, ...pasted]);
    const own = allOwn();
    const groups = assignmentsAmong(received);
    const markable = groups.filter((group) => own.some((each) => each.query === group.query));
    const chosen = markable.find((group) => group.query === preferred) ?? markable[0];
    const others = groups.filter((group) => group !== chosen);
    const leftOut: Unread[] = [
      ...damaged,
      ...others
        .flatMap(({handIns}) => handIns)
        .map(({source, assignment}) => ({source, why: `It is for another assignment, “${assignment.title}”.`}))
    ];
    const elsewhere = others.map((group) => {
      const which = `${count(group.handIns.length, "hand-in is", "hand-ins are")} for “${group.handIns[0].assignment.title}”`;
      return markable.includes(group)
        ? html`<span>${which}, another of your assignments. ${button("Mark those instead", () => show(group.query), "quiet")}</span>`
        : `${which}, which was not set in this browser. To mark that assignment, open its marking link, or paste it above.`;
    });
    const listed = damaged.slice(0, MOST_LISTED).map(({source, why}) => `${source} was not marked. ${why}`);
    const more = damaged.length > MOST_LISTED ? [`The workbook lists ${damaged.length - MOST_LISTED} more.`] : [];
    const {value: students = [], problems} = attempt(() => readRoster(roster.value));
    clear.hidden = files.length === 0;
    outcome.replaceChildren(
      notice([...elsewhere, ...listed, ...more, ...(areKept ? [] : [UNKEPT])], "warning"),
      chosen ? problemNotice(problems?.slice(0, 1), "Until the roster is mended, the marks below do without it.") : "",
      chosen
        ? marksView(gradebookOf(chosen.handIns[0].assignment, chosen.handIns, students), leftOut, students.length > 0)
        : ""
    );
  }

  async function take(chosen: Iterable<File>): Promise<void> {
    const added = await Promise.all([...chosen].map(collected));
    files = [...files, ...added];
    areKept = keepHandIns(joined(added).received) && areKept;
    show();
  }

  const picker = html<HTMLInputElement>`<input type="file" multiple hidden>`;
  picker.onchange = async (): Promise<void> => {
    await take(picker.files ?? []);
    picker.value = "";
  };
  const clear = button(
    "Remove the files",
    () => {
      files = [];
      areKept = true;
      forgetHandIns();
      show();
    },
    "quiet"
  );
  const zone = html`<div class="drop-zone"><p>Drop the hand-ins here: all the files at once, or a zip archive of them. This browser keeps them until you remove them.</p>
    <span class="buttons">${button("Choose files", () => picker.click(), "primary")}${clear}</span>${picker}</div>`;
  // A file that misses the box would otherwise replace the page.
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take(event.dataTransfer.files);
  });

  let timer: number | undefined;
  const afterTyping = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => show(), TYPING_PAUSE);
  };
  roster.addEventListener("input", afterTyping);
  codes.box.addEventListener("input", () => {
    pasted = readCodes();
    afterTyping();
  });
  show();
  return {element: html`<div>${zone}${codes.element}${outcome}</div>`, show};
}
