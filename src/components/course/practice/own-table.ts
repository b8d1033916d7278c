// A problem on the lecturer's own task table. What was pasted stays in its box, whatever is wrong with it.
import {html} from "htl";
import {InputError, type Problem} from "../../../lib/common/errors.js";
import {KIND_NAMES} from "../../../lib/course/givens.js";
import {LINE_KINDS} from "../../../lib/course/own-table.js";
import {accepted, describeColumns} from "../../../lib/io/reading.js";
import {button, controls, entry, select} from "../../ui/controls.js";
import {named} from "../../ui/fields.js";
import {fileButton} from "../../ui/files.js";
import {notice, problemNotice} from "../../ui/notice.js";
import {RULE_FIELD} from "../fields.js";
import {lessonInputs} from "../lesson-inputs.js";
import type {ExerciseDesk} from "./exercise-desk.js";

const EXAMPLE = "id, time, predecessors\nA, 6,\nB, 4, A\nC, 5, A\nD, 3, B C";
const MOST_PROBLEMS = 8;

export function ownTableForm(desk: ExerciseDesk): HTMLElement {
  const inputs = lessonInputs({
    kind: {
      label: "Ask for",
      initial: "rule",
      options: named(LINE_KINDS.map((kind) => [kind, KIND_NAMES[kind]]))
    },
    rule: RULE_FIELD,
    cycleTime: {label: "Cycle time", initial: 10, min: 0, max: Infinity, step: 1, isUnchecked: true}
  });
  const box = html<HTMLTextAreaElement>`<textarea rows="6" spellcheck="false" aria-label="Your task table" placeholder=${EXAMPLE}></textarea>`;
  const report = html`<div></div>`;
  const chosen = html`<span class="hint"></span>`;
  let file: File | undefined;
  const use = (next?: File): void => {
    file = next;
    chosen.textContent = next ? `Using ${next.name}` : "";
  };
  box.oninput = (): void => use();

  const refuse = (problems: readonly Problem[]): Node =>
    problemNotice(
      problems.slice(0, MOST_PROBLEMS),
      problems.length > MOST_PROBLEMS ? `There are ${problems.length - MOST_PROBLEMS} more.` : undefined
    );

  async function set(): Promise<void> {
    // Loaded on demand: students never need the readers.
    const [{openSource, requireFileSize}, {readTasks}] = await Promise.all([
      import("../../../lib/io/sheets/source.js"),
      import("../../../lib/io/tasks/read-tasks.js")
    ]);
    try {
      if (file) requireFileSize(file.size);
      const reading = readTasks(await openSource(file ? new Uint8Array(await file.arrayBuffer()) : box.value));
      const {line, cycleTime} = accepted(reading);
      if (cycleTime && !inputs.changed.includes("cycleTime")) inputs.set({cycleTime});
      const problems = desk.open({...inputs.values, line}, reading.warnings);
      report.replaceChildren(refuse(problems), notice([describeColumns(reading)]));
    } catch (error) {
      const isUnreadable = error instanceof DOMException;
      if (!(error instanceof InputError || isUnreadable)) throw error;
      report.replaceChildren(
        isUnreadable
          ? notice(["The file has changed or moved. Open it again."], "error")
          : refuse((error as InputError).problems)
      );
    }
  }

  return html`<div class="own-table">${box}
    ${controls(select(inputs, "kind"), select(inputs, "rule"), entry(inputs, "cycleTime"))}
    <p class="buttons">${button("Set the problem", set, "primary")}${fileButton("Open a file", use)}${chosen}</p>${report}
  </div>`;
}
