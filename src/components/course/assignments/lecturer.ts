// The lecturer's side of the assignments page.
import {html} from "htl";
import {attempt} from "../../../lib/common/errors.js";
import {count} from "../../../lib/common/format.js";
import {readRoster} from "../../../lib/course/assignments/roster.js";
import {button, uniqueId} from "../../ui/controls.js";
import {problemNotice} from "../../ui/notice.js";
import {handingOut} from "./handing-out.js";
import {keptBox} from "./kept-box.js";
import {markingDesk} from "./marking-desk.js";
import {adopt, adoptLink, allOwn, isMarkingLink, type OwnAssignment} from "./own-assignments.js";
import {settingForm} from "./setting.js";

export interface LecturerPanels {
  readonly setting: HTMLElement;
  readonly handingOut: HTMLElement;
  readonly roster: HTMLElement;
  readonly marking: HTMLElement;
}

const MOST_PROBLEMS = 5;

export function lecturerPanels(): LecturerPanels {
  const roster = keptBox("roster", "Roster", "2024001, first student's name\n2024002, second student's name");
  const understood = html`<div role="status"></div>`;
  const readBack = (): void => {
    const {value: students = [], problems} = attempt(() => readRoster(roster.box.value));
    const [first] = students;
    const example =
      first &&
      `${count(students.length, "student")}. The first has the number ${first.number}${first.name && ` and the name ${first.name}`}.`;
    understood.replaceChildren(
      problemNotice(problems?.slice(0, MOST_PROBLEMS)),
      example ? html`<p class="hint">${example}</p>` : ""
    );
  };
  roster.box.addEventListener("input", readBack);
  readBack();

  const shown = html`<div></div>`;
  function show(own?: OwnAssignment): void {
    const all = allOwn();
    const id = uniqueId();
    const list = html<HTMLSelectElement>`<select id=${id}>${all.map(
      ({query, assignment}) =>
        html`<option selected=${query === own?.query}>${assignment.title} (${assignment.salt})</option>`
    )}</select>`;
    list.onchange = (): void => open(all[list.selectedIndex]);
    shown.replaceChildren(
      all.length > 1 ? html`<div class="control"><label for=${id}>Your assignments</label>${list}</div>` : "",
      own
        ? handingOut(own, () => roster.box.value)
        : html`<p class="hint">Create the link above, and it appears here.</p>`
    );
  }
  function open(own: OwnAssignment): void {
    show(own);
    desk.show(own.query);
    shown.querySelector<HTMLElement>(".handing-out")?.focus();
  }

  const refusal = html`<div></div>`;
  const pastedLink = html<HTMLInputElement>`<input type="text" aria-label="A marking link" placeholder="Paste a marking link">`;
  const openPasted = (): void => {
    const {value, problems} = attempt(() => adoptLink(pastedLink.value));
    refusal.replaceChildren(problemNotice(problems));
    if (value) open(value);
  };
  const arrived = isMarkingLink(location) ? attempt(() => adoptLink(location.href)) : undefined;
  // The address may be copied for the class by mistake, so the code does not stay in it.
  if (arrived?.value?.isKept) history.replaceState(null, "", location.pathname);
  refusal.replaceChildren(problemNotice(arrived?.problems));
  const desk = markingDesk(roster.box);
  show(arrived?.value ?? allOwn()[0]);

  return {
    setting: settingForm((assignment, markingCode) => open(adopt(assignment, markingCode))),
    handingOut: shown,
    roster: html`<div>${roster.element}${understood}</div>`,
    marking: html`<div><div class="link-row is-plain"><span>Was it set in another browser?</span>${pastedLink}${button("Open it", openPasted)}</div>${refusal}${desk.element}</div>`
  };
}
