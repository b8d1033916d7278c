// The report on an import: whether it could be read, any question that it leaves open, and the sheet to correct it on.
import {html} from "htl";
import {count} from "../../../../lib/common/format.js";
import {
  type DecimalMark,
  type Direction,
  type Reading,
  type ReadOptions,
  type Source,
  withChoice
} from "../../../../lib/io/reading.js";
import {button} from "../../../ui/controls.js";
import {notice} from "../../../ui/notice.js";
import {withActions} from "../with-actions.js";
import {optionList} from "./option-list.js";
import {rivalReadings} from "./rival-readings.js";
import {sheetView} from "./sheet-view.js";
import {firstFew} from "./table-grid.js";
import {roleOptions, type TableKind} from "./table-kind.js";

export interface Import {
  readonly kind: TableKind<unknown>;
  readonly source: Source;
  readonly options: ReadOptions;
  readonly reading: Reading<unknown>;
  /** Reads the source again with other options. */
  change(options: ReadOptions): void;
  /** Takes the table over, faults included. */
  apply(): void;
  dismiss(): void;
  /** Shows the report at the width of the window, or in its place again. */
  readonly resize: HTMLElement;
  /** Other things that the source could be used for. */
  readonly offers: readonly HTMLElement[];
}

const HEADER_ROWS_OFFERED = 30;
const DECIMAL_MARKS = {"": "as detected", ".": "point: 1.5", ",": "comma: 1,5"};
const DIRECTIONS = {down: "down the page", across: "across the page"};

export function importReport(own: Import): HTMLElement {
  const {kind, reading, options, change} = own;
  const leftOut = reading.account.leftOut.map(({place, reason}) => `${place} (${reason})`);
  const isAsking = reading.problems.some(({choices}) => choices);
  const onRole = (column: number, role: string): void =>
    change({...options, columns: {...options.columns, [`#${column + 1}`]: role}});
  return html`<div class="import-report">
    ${verdict(own)}
    ${sheetView(reading, roleOptions(kind), onRole)}
    <div class="import-columns" role="group" aria-label="How the sheet is laid out">${layoutChoices(own)}${isAsking ? null : own.resize}</div>
    ${leftOut.length > 0 && !isAsking ? html`<p class="hint">Left out: ${leftOut.join("; ")}.</p>` : null}
    ${notice(reading.warnings, "warning")}
  </div>`;
}

function verdict({
  kind,
  source,
  options,
  reading: {problems, table},
  change,
  apply,
  dismiss,
  offers,
  resize
}: Import): Node {
  if (problems.length === 0)
    return html`<p class="import-verdict"><span role="status"><b>Read ${count(table.rows.length, "row")}.</b> Correct any role below.</span>${button("Close", dismiss, "quiet")}</p>`;
  const {choices, message = ""} = problems.find((problem) => problem.choices) ?? {};
  if (choices)
    return html.fragment`${notice(withActions(`${message} Until then your work is unchanged.`, resize, button("Cancel", dismiss)), "warning")}${rivalReadings(
      choices,
      roleOptions(kind),
      (choice) => kind.read(source, withChoice(options, choice)),
      (choice) => change(withChoice(options, choice))
    )}`;
  const isEditable = table.rows.length > 0 && offers.length === 0 && !problems.some(({code}) => code === "too-large");
  const actions = [
    ...offers,
    ...(isEditable ? [button("Load it and fix it here", apply, "primary")] : []),
    button("Cancel", dismiss)
  ];
  const summary = `The table has ${count(problems.length, "problem")}, so your work is unchanged.`;
  return notice([...firstFew(problems, (problem) => problem.message), ...withActions(summary, ...actions)], "error");
}

// A new sheet, header or direction gives other columns, so the roles chosen so far are dropped with it.
function layoutChoices({kind, source, options, reading, change}: Import): Node[] {
  const {sheet, header, direction} = reading.account;
  const labelled = (
    label: string,
    values: Record<string, string>,
    value: string,
    changed: (value: string) => ReadOptions
  ): Node =>
    html`<label><span>${label}</span>${optionList(label, values, value, (chosen) => change(changed(chosen)))}</label>`;
  const sheets = Object.fromEntries(source.sheets.map(({name = ""}) => [name, name]));
  const numbers = sheet.rows.flatMap((cells, row) => (cells.some(Boolean) ? row + 1 : []));
  const offered = [0, ...numbers.slice(0, HEADER_ROWS_OFFERED), header];
  const headers = Object.fromEntries(offered.map((number) => [number, number === 0 ? "none" : `row ${number}`]));
  const texts = [...reading.warnings, ...reading.problems.map(({message}) => message)];
  const mayTurn = ["followers", "reading", "activity"].some((role) => role in kind.roles);
  const laidOut = {...options, columns: undefined};
  return [
    source.sheets.length > 1 && labelled("Sheet", sheets, reading.sheet ?? "", (name) => ({sheet: name})),
    !sheet.roles &&
      labelled("Header", headers, String(header), (row) => ({...laidOut, header: Number(row), direction})),
    !sheet.roles &&
      mayTurn &&
      labelled("Direction", DIRECTIONS, direction, (way) => ({...laidOut, direction: way as Direction})),
    (options.decimal !== undefined || texts.some((text) => text.includes("decimal mark"))) &&
      labelled("Decimal mark", DECIMAL_MARKS, options.decimal ?? "", (mark) => ({
        ...options,
        decimal: (mark || undefined) as DecimalMark
      }))
  ].filter((choice) => choice !== false);
}
