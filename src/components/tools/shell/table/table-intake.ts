// Where a table comes in: paste, drop or open, and then how each of its columns was understood.
import {html} from "htl";
import {InputError} from "../../../../lib/common/errors.js";
import {count} from "../../../../lib/common/format.js";
import {
  columnLetter,
  type DecimalMark,
  type Reading,
  type ReadOptions,
  type Source
} from "../../../../lib/io/reading.js";
import {openSource, requireFileSize} from "../../../../lib/io/sheets/source.js";
import {button} from "../../../ui/controls.js";
import {fileButton} from "../../../ui/files.js";
import {notice, problemNotice} from "../../../ui/notice.js";
import {withActions} from "../with-actions.js";
import {optionList} from "./option-list.js";
import {firstFew} from "./table-grid.js";
import {roleOptions, type TableKind} from "./table-kind.js";

export interface IntakeOptions<Value> {
  /** Takes the table over. `name` is the file's, without its ending. */
  readonly onTable: (reading: Reading<Value>, name: string | undefined, source: Source) => void;
  readonly onProject: (text: string) => void;
  /** Take what is pasted or dropped anywhere on the page. */
  readonly isPageWide?: boolean;
}

export interface TableIntake {
  readonly element: HTMLElement;
  take(text: string): void;
  /** Closes the report on the last import. */
  dismiss(): void;
}

const MOST_COLUMNS_SHOWN = 60;
const DECIMAL_MARKS = {"": "as detected", ".": "point: 1.5", ",": "comma: 1,5"};

export function tableIntake<Value>(
  kind: TableKind<Value>,
  {onTable, onProject, isPageWide}: IntakeOptions<Value>
): TableIntake {
  const report = html`<div></div>`;
  const dismiss = (): void => report.replaceChildren();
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
      onTable(reading, name, source);
      setText("");
    };
    const focused = report.contains(document.activeElement) ? document.activeElement?.ariaLabel : undefined;
    if (reading.problems.length === 0) apply();
    const choices = readingChoices(kind, source, reading, options, (changed) => present(source, changed, name));
    report.replaceChildren(
      html`<div class="import-report">${verdict(reading, apply, dismiss)}${choices}${notice(reading.warnings, "warning")}</div>`
    );
    [...report.querySelectorAll("select")].find((list) => list.ariaLabel === focused)?.focus();
  }

  async function take(input: string | File): Promise<void> {
    try {
      if (typeof input === "string" && input.length < 100_000) setText(input);
      if (typeof input !== "string") requireFileSize(input.size);
      const blob = new Blob([input]);
      if (/^\s*\{\s*"format"/.test(await blob.slice(0, 40).text())) return onProject(await blob.text());
      if (typeof input === "string") present(await openSource(input), {});
      else present(await openSource(new Uint8Array(await input.arrayBuffer())), {}, input.name.replace(/\.\w+$/, ""));
    } catch (error) {
      const problems =
        error instanceof InputError
          ? error.problems
          : [{code: "unreadable", message: `It could not be read. ${error}`}];
      report.replaceChildren(problemNotice(problems, "Your work is unchanged."));
    }
    report.scrollIntoView({block: "nearest"});
  }

  const element = html`<div class="intake"><div class="intake-box">${box}<span class="buttons">${readButton}${fileButton("Open a file", take)}</span></div>${report}</div>`;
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

function verdict({problems, table}: Reading<unknown>, apply: () => void, dismiss: () => void): Node {
  if (problems.length === 0)
    return html`<p class="import-verdict"><span role="status"><b>Read ${count(table.rows.length, "row")}.</b> This is how each column was understood; change any that is wrong.</span>${button("Close", dismiss, "quiet")}</p>`;
  const isEditable = table.rows.length > 0 && !problems.some(({code}) => code === "too-large");
  const actions = [
    ...(isEditable ? [button("Load it and fix it here", apply, "primary")] : []),
    button("Cancel", dismiss)
  ];
  const summary = `The table has ${count(problems.length, "problem")}, so your work is unchanged.`;
  return notice([...firstFew(problems, ({message}) => message), ...withActions(summary, ...actions)], "error");
}

function readingChoices(
  kind: TableKind<unknown>,
  source: Source,
  reading: Reading<unknown>,
  options: ReadOptions,
  change: (options: ReadOptions) => void
): Node {
  const labelled = (label: string, list: Node): Node => html`<label><span>${label}</span>${list}</label>`;
  const columns = reading.columns.slice(0, MOST_COLUMNS_SHOWN).flatMap(({heading, role}, index) => {
    const name = heading || `Column ${columnLetter(index)}`;
    const choose = (chosen: string): void =>
      change({...options, columns: {...options.columns, [`#${index + 1}`]: chosen}});
    return labelled(name, optionList(`${name} holds`, roleOptions(kind), role, choose));
  });
  const sheets = Object.fromEntries(source.sheets.map(({name = ""}) => [name, name]));
  const isDoubtful =
    options.decimal ||
    [...reading.warnings, ...reading.problems.map(({message}) => message)].some((text) =>
      text.includes("decimal mark")
    );
  return html`<div class="import-columns" role="group" aria-label="How each column was understood">
    ${
      source.sheets.length > 1
        ? labelled(
            "Sheet",
            optionList("Sheet", sheets, reading.sheet ?? "", (sheet) => change({sheet}))
          )
        : null
    }
    ${columns}
    ${
      isDoubtful
        ? labelled(
            "Decimal mark",
            optionList("Decimal mark", DECIMAL_MARKS, options.decimal ?? "", (mark) =>
              change({...options, decimal: (mark || undefined) as DecimalMark})
            )
          )
        : null
    }
  </div>`;
}
