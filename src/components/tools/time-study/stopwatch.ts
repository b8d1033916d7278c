// The stopwatch's dialog: first which elements to time, then the dial.
import {html} from "htl";
import {count, listed} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import type {StudyResult} from "../../../lib/study/analyse.js";
import type {Lap} from "../../../lib/study/stopwatch.js";
import {button, uniqueId} from "../../ui/controls.js";
import {notice} from "../../ui/notice.js";
import {BLANK} from "./examples.js";
import {continuedSheet, namesIn, newSheet, type TimingSheet, withLaps} from "./sheet.js";
import {conventionsOf} from "./state.js";
import {stopwatchDial} from "./stopwatch-dial.js";
import type {StudyTool} from "./tool.js";

const FEWEST_TO_ADVISE = 3;

export function stopwatchButton(tool: StudyTool): HTMLElement {
  // The space bar and Ctrl+Z belong to the stopwatch while it is open, and a paste to its list of elements.
  const keep = (event: Event): void => event.stopPropagation();
  const dialog = html<HTMLDialogElement>`<dialog class="stopwatch" aria-label="Stopwatch" onkeydown=${keep} onpaste=${keep}></dialog>`;
  let wakeLock: WakeLockSentinel | undefined;
  const stayAwake = async (): Promise<void> => {
    // A browser may refuse, to save power. The watch keeps time all the same.
    if (dialog.open && !document.hidden) wakeLock = await navigator.wakeLock?.request("screen").catch(() => undefined);
  };
  document.addEventListener("visibilitychange", stayAwake);
  dialog.onclose = (): void => {
    wakeLock?.release();
    dialog.replaceChildren();
  };

  const time = (sheet: TimingSheet, isNew: boolean): void => {
    const names = sheet.elements.map(({name}) => name);
    const onLaps = lapWriter(tool, sheet, isNew);
    dialog.replaceChildren(stopwatchDial({names, onLaps, onFinish: () => dialog.close()}));
    dialog.querySelector<HTMLElement>(".face")?.focus();
    stayAwake();
  };
  const open = (): void => {
    dialog.replaceChildren(setUp(tool, time, () => dialog.close()));
    dialog.showModal();
  };
  return html`<span class="stopwatch-opener">${button("Time it with the stopwatch", open, "primary")}${dialog}</span>`;
}

// Nothing is replaced before the first lap, so opening the stopwatch to look at it costs nothing.
function lapWriter(
  {project, outcome}: StudyTool,
  sheet: TimingSheet,
  isNew: boolean
): (laps: readonly Lap[]) => string {
  let mustReplace = isNew;
  return (laps) => {
    const settings = {...(mustReplace ? conventionsOf(project.state) : project.state.settings), clock: "snapback"};
    const changes = {readings: withLaps(sheet, laps), settings};
    if (mustReplace) project.start({...changes, title: BLANK.title});
    else project.update(changes, "stopwatch");
    mustReplace = false;
    return project.shelf.hasUnsaved
      ? "Not saved in this browser: save the project when you finish."
      : advice(outcome().result);
  };
}

function advice(result?: StudyResult): string {
  if (!result || result.elements.some((element) => element.count < FEWEST_TO_ADVISE)) return "";
  const more = largest(result.elements.map(({moreReadings}) => moreReadings));
  return more === 0 ? "By N′, every element has enough readings." : `By N′, ${count(more, "more cycle")} to go.`;
}

function setUp(
  {project, editor}: StudyTool,
  time: (sheet: TimingSheet, isNew: boolean) => void,
  close: () => void
): Node {
  const [table, reading] = [project.state.readings, editor.reading()];
  const continued = continuedSheet(table, reading);
  const id = uniqueId();
  const list = html<HTMLTextAreaElement>`<textarea id=${id} rows="5" placeholder=${"Pick up the part\nDrive the screws\nCheck"}></textarea>`;
  if (reading.problems.every(({code}) => code === "no-readings") && !reading.value)
    list.value = namesIn(table, reading).join("\n");
  const complaint = html`<div></div>`;
  const startNew = (): void => {
    const names = list.value.split("\n").flatMap((line) => line.trim() || []);
    const twice = names.find((name, index) => names.indexOf(name) < index);
    const objection =
      names.length === 0
        ? "Type at least one element."
        : twice && `“${twice}” is listed twice. Give each element its own name.`;
    if (objection) complaint.replaceChildren(notice([objection], "error"));
    else time(newSheet(names), true);
  };
  const more =
    continued.objection === undefined
      ? html`<p><b>${project.state.title}:</b> ${listed(
          continued.sheet.elements.map(({name}) => name),
          6
        )}</p>
          ${notice(continued.isRewritten ? ["The table will be rewritten as durations, one row for each element. Undo brings it back."] : [])}
          ${button("Add cycles to this study", () => time(continued.sheet, false), "primary")}`
      : notice(continued.objection ? [continued.objection] : []);
  return html`<div class="set-up"><div class="stopwatch-head"><b>Stopwatch</b>${button("Close", close)}</div>
    <section>${more}</section>
    <section><label for=${id}>The elements of a new study, one a line, in the order they are done</label>${list}${complaint}
      ${button("Start a new study", startNew, "primary")}</section>
    <p class="hint">Tap the dial, or press the space bar, each time an element ends. <b>Missed</b> passes one without
      a reading, <b>Pause</b> leaves out an interruption, and <b>Undo tap</b> lets the last element run on.</p></div>`;
}
