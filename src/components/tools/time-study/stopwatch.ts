// The stopwatch's dialog: first which elements to time, then the dial.
import {html} from "htl";
import {listed} from "../../../lib/common/format.js";
import type {Table} from "../../../lib/io/reading.js";
import type {Lap} from "../../../lib/study/stopwatch.js";
import {button, uniqueId} from "../../ui/controls.js";
import {notice} from "../../ui/notice.js";
import {isSame} from "../shell/projects/merge.js";
import {readingsToGo} from "./advice.js";
import {BLANK} from "./examples.js";
import {type OpenStudy, settingsForNewReadings} from "./readings-table.js";
import {continuedSheet, isUntimed, namesIn, newSheet, type TimingSheet, withLaps} from "./sheet.js";
import {type Progress, stopwatchDial} from "./stopwatch-dial.js";

export function stopwatchButton(study: OpenStudy): HTMLElement {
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
    const onLaps = lapWriter(study, sheet, isNew);
    const progress = isNew ? {toGo: []} : progressOf(study);
    dialog.replaceChildren(stopwatchDial({names, progress, onLaps, onFinish: () => dialog.close()}));
    dialog.querySelector<HTMLElement>(".face")?.focus();
    stayAwake();
  };
  const open = (): void => {
    dialog.replaceChildren(setUp(study, time, () => dialog.close()));
    dialog.showModal();
  };
  return html`<span class="stopwatch-opener">${button("Time it with the stopwatch", open, "primary")}${dialog}</span>`;
}

// No project is started before the first lap, so opening the stopwatch to look at it costs nothing.
function lapWriter(study: OpenStudy, sheet: TimingSheet, isNew: boolean): (laps: readonly Lap[]) => Progress {
  const {project, editor} = study;
  let written: Table | undefined = isNew ? undefined : project.state.readings;
  return (laps) => {
    const {state} = project;
    const readings = withLaps(sheet, laps);
    // The laps are added to the table as it was when the timing began, which would undo another tab's change.
    if (written && !isSame(state.readings, written)) project.keepCopy();
    // A table that only names these elements was prepared for this timing.
    const isPrepared =
      !written &&
      isUntimed(state.readings, editor.reading()) &&
      namesIn(state.readings, editor.reading()).every((name) =>
        sheet.elements.some((element) => element.name === name)
      );
    const kept = written || isPrepared ? state.settings : settingsForNewReadings(state);
    const today = new Date().toLocaleDateString("en-GB", {dateStyle: "long"});
    const settings = {...kept, clock: "snapback", ...(isNew && {unit: sheet.unit, date: kept.date || today})};
    if (written || isPrepared) project.update({readings, settings}, "stopwatch");
    else project.start({title: BLANK.title, readings, settings});
    written = readings;
    return progressOf(study);
  };
}

function progressOf({project, outcome}: OpenStudy): Progress {
  return {toGo: readingsToGo(outcome().result), isUnsaved: project.shelf.hasUnsaved};
}

function setUp(
  {project, editor}: OpenStudy,
  time: (sheet: TimingSheet, isNew: boolean) => void,
  close: () => void
): Node {
  const [table, reading] = [project.state.readings, editor.reading()];
  const continued = continuedSheet(table, reading);
  const id = uniqueId();
  const list = html<HTMLTextAreaElement>`<textarea id=${id} rows="5" placeholder=${"Pick up the part\nDrive the screws\nCheck"}></textarea>`;
  if (!reading.value && reading.problems.every(({code}) => code === "no-readings"))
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
