// Where a table comes in: paste, drop or open, and then the report on how it was understood.
import {html} from "htl";
import {InputError} from "../../../../lib/common/errors.js";
import {type Reading, type ReadOptions, type Source, type Table, tableSource} from "../../../../lib/io/reading.js";
import {openSource, requireFileSize} from "../../../../lib/io/sheets/source.js";
import {button} from "../../../ui/controls.js";
import {fileButton} from "../../../ui/files.js";
import {problemNotice} from "../../../ui/notice.js";
import {importReport} from "./import-report.js";
import {reportPanel} from "./report-panel.js";
import type {TableKind} from "./table-kind.js";

export interface IntakeOptions<Value> {
  /** Takes the table over. `name` is the file's, without its ending. */
  readonly onTable: (reading: Reading<Value>, name: string | undefined, source: Source) => void;
  /** Takes the open table back, with the precedence that a second table gave it. */
  readonly onAmended: (table: Table) => void;
  readonly onProject: (text: string) => void;
  readonly openTable: () => Table;
  /** Take what is pasted or dropped anywhere on the page. */
  readonly isPageWide?: boolean;
}

export interface TableIntake {
  readonly element: HTMLElement;
  take(text: string): void;
  /** Closes the report on the last import. */
  dismiss(): void;
}

/** The intakes of this page that take what another would get, if it is plainly theirs. */
const claimants: ((source: Source, name?: string) => boolean)[] = [];

export function tableIntake<Value>(
  kind: TableKind<Value>,
  {onTable, onAmended, onProject, openTable, isPageWide}: IntakeOptions<Value>
): TableIntake {
  const report = reportPanel(`How your ${kind.label.toLowerCase()} were read`);
  let isApplying = false;
  const dismiss = (): void => {
    if (!isApplying) report.clear();
  };
  const box = html<HTMLTextAreaElement>`<textarea rows="2" spellcheck="false" aria-label="Paste ${kind.label.toLowerCase()}"
    placeholder="Paste or drop your ${kind.label.toLowerCase()}: ${kind.expects}"></textarea>`;
  const readButton = button("Read", () => take(box.value), "primary");
  const setText = (text: string): void => {
    box.value = text;
    readButton.hidden = text === "";
  };

  // A table with problems replaces nothing until the user says so.
  function present(source: Source, options: ReadOptions, name?: string): void {
    const reading = kind.read(source, options);
    const apply = (): void => {
      if (options.precedence) onAmended(reading.table);
      else onTable(reading, name, source);
      setText("");
    };
    isApplying = true;
    try {
      if (reading.problems.length === 0) apply();
    } finally {
      isApplying = false;
    }
    const change = (changed: ReadOptions): void => present(source, changed, name);
    const offers = reading.problems.length > 0 && !options.precedence ? precedenceOffer(source) : [];
    report.show(importReport({kind, source, options, reading, change, apply, dismiss, offers, resize: report.resize}));
  }

  // What is no table of tasks may be the arcs between the tasks that are already here.
  function precedenceOffer(precedence: Source): HTMLElement[] {
    if (!("followers" in kind.roles) || openTable().rows.length === 0) return [];
    const tasks = tableSource(openTable());
    if (kind.read(tasks, {precedence}).problems.some(({code}) => code === "bad-arc")) return [];
    return [button("Use it as my tasks' precedence", () => present(tasks, {precedence}), "primary")];
  }

  async function take(input: string | File): Promise<void> {
    try {
      if (typeof input === "string" && input.length < 100_000) setText(input);
      if (typeof input !== "string") requireFileSize(input.size);
      const blob = new Blob([input]);
      if (/^\s*\{\s*"format"/.test(await blob.slice(0, 40).text())) return onProject(await blob.text());
      const source = await openSource(typeof input === "string" ? input : new Uint8Array(await input.arrayBuffer()));
      const name = typeof input === "string" ? undefined : input.name.replace(/\.\w+$/, "");
      if (isPageWide && !kind.claims?.(source) && claimants.some((claim) => claim(source, name))) return setText("");
      present(source, {}, name);
    } catch (error) {
      const problems =
        error instanceof InputError
          ? error.problems
          : [{code: "unreadable", message: `It could not be read. ${error}`}];
      report.show(problemNotice(problems, "Your work is unchanged."));
    }
    report.element.scrollIntoView({block: "nearest"});
  }

  claimants.push((source, name) => {
    if (!element.isConnected || !kind.claims?.(source)) return false;
    present(source, {}, name);
    report.element.scrollIntoView({block: "nearest"});
    return true;
  });
  const element = html`<div class="intake"><div class="intake-box">${box}<span class="buttons">${readButton}${fileButton("Open a file", take)}</span></div>${report.element}</div>`;
  setText("");
  box.oninput = (): void => setText(box.value);
  listen(isPageWide ? document.documentElement : element, element, take, (target) =>
    target === box ? box.selectionEnd - box.selectionStart === box.value.length : !target.matches("input, textarea")
  );
  return {element, take, dismiss};
}

function listen(
  area: HTMLElement,
  highlighted: HTMLElement,
  take: (input: string | File) => void,
  acceptsPaste: (target: Element) => boolean
): void {
  area.addEventListener("paste", (event) => {
    // A spreadsheet offers a picture of the range too, so the text comes first.
    const input = event.clipboardData?.getData("text/plain") || event.clipboardData?.files[0];
    if (!input || event.defaultPrevented || !highlighted.offsetParent || !acceptsPaste(event.target as Element)) return;
    event.preventDefault();
    take(input);
  });
  for (const type of ["dragover", "dragleave", "drop"] as const)
    area.addEventListener(type, (event) => {
      // A table's own box comes before the page-wide one.
      if (event.defaultPrevented || !highlighted.offsetParent || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      for (const other of document.querySelectorAll(".intake.is-over")) other.classList.remove("is-over");
      highlighted.classList.toggle("is-over", type === "dragover");
      if (type === "drop" && event.dataTransfer.files[0]) take(event.dataTransfer.files[0]);
    });
}
