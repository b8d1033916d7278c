// Striking out one reading with a reason, and restoring it. The reading stays in its cell, so it stays on record.
import {html} from "htl";
import {duration, short} from "../../../lib/common/format.js";
import {restoredCell, struckCell} from "../../../lib/io/studies/struck-cells.js";
import type {ElementResult} from "../../../lib/study/analyse.js";
import {button, uniqueId} from "../../ui/controls.js";
import {notice} from "../../ui/notice.js";
import {cellAt, withCells} from "../shell/table/table-edits.js";
import type {OpenStudy} from "./readings-table.js";

export interface Striking {
  readonly dialog: HTMLElement;
  /** A button for each reading, and the list of those that are struck out. */
  readings(element: ElementResult): Node;
  /** Asks why a reading is to be struck out, or offers to restore one that is. */
  choose(element: ElementResult, cycle: number): void;
}

const USUAL_REASONS = [
  "Dropped a part or a tool",
  "Interrupted",
  "Faulty part",
  "Waited for material",
  "Watch misread"
];

export function striking({project, editor}: OpenStudy): Striking {
  const keep = (event: Event): void => event.stopPropagation();
  const dialog = html<HTMLDialogElement>`<dialog class="strike" aria-label="Strike out a reading" onkeydown=${keep} onpaste=${keep}></dialog>`;
  dialog.onclose = (): void => dialog.replaceChildren();

  function rewrite({id}: ElementResult, cycle: number, change: (cell: string) => string): void {
    const {study, places} = editor.reading().value ?? {};
    const place = places?.[study?.elements.findIndex((element) => element.id === id) ?? -1]?.[cycle];
    if (!place) {
      const text =
        "This reading has no cell of its own in the table, so it cannot be struck out here. Edit the table instead.";
      dialog.replaceChildren(
        notice([text], "error"),
        button("Close", () => dialog.close())
      );
      return;
    }
    const [table, spot] = [project.state.readings, {row: place.row - 2, column: place.column}];
    dialog.close();
    project.update({readings: withCells(table, spot, [[change(cellAt(table, spot))]])});
  }

  function choose(element: ElementResult, cycle: number): void {
    const struck = element.struck?.find((other) => other.cycle === cycle);
    const time = duration(struck?.reading ?? Number(element.readings[cycle]), editor.reading().value?.study.unit);
    const [id, listId] = [uniqueId(), uniqueId()];
    const reason = html<HTMLInputElement>`<input type="text" id=${id} list=${listId} value=${struck?.reason ?? ""} autocomplete="off">`;
    const strike = (event: Event): void => {
      event.preventDefault();
      rewrite(element, cycle, (cell) => struckCell(cell, reason.value));
    };
    const isLast = !struck && element.readings.filter((reading) => reading !== null).length === 1;
    dialog.replaceChildren(html`<form onsubmit=${strike}>
      <p><b>${element.name ?? element.id}, reading ${cycle + 1}: ${time}</b></p>
      <label for=${id}>Reason</label>${reason}
      <datalist id=${listId}>${USUAL_REASONS.map((text) => html`<option value=${text}></option>`)}</datalist>
      <p class="hint">${isLast ? "An element needs at least one reading, and this is its last." : "A struck reading is left out of every figure. It stays in the table and the report, with its reason."}</p>
      <span class="buttons">
        <button type="submit" class="primary" disabled=${isLast}>${struck ? "Keep it struck" : "Strike it out"}</button>
        ${struck ? button("Restore it", () => rewrite(element, cycle, restoredCell)) : null}${button("Cancel", () => dialog.close())}
      </span>
    </form>`);
    dialog.showModal();
  }

  function readings(element: ElementResult): Node {
    const {struck = []} = element;
    const outside = new Set(element.rounds.flatMap((round) => round.outside));
    const chips = element.readings.flatMap((reading, cycle) => {
      const value = reading ?? struck.find((other) => other.cycle === cycle)?.reading;
      if (value === undefined) return [];
      const state = reading === null ? "struck" : outside.has(cycle) ? "outside" : "";
      const chip = button(short(value, 6), () => choose(element, cycle));
      chip.ariaLabel = `Reading ${cycle + 1}: ${chip.textContent}${state && `, ${state}`}`;
      chip.dataset.focus = `reading ${cycle}`;
      if (state) chip.className = `is-${state}`;
      return chip;
    });
    const record = struck.map(({cycle, reading, reason}) => {
      const restore = button("Restore", () => rewrite(element, cycle, restoredCell), "quiet");
      restore.dataset.focus = `reading ${cycle}`;
      return html`<li>Reading ${cycle + 1}, ${short(reading, 6)}, is struck out: ${reason || "no reason given"}. ${restore}</li>`;
    });
    return html.fragment`<div class="reading-chips" role="group" aria-label="Strike out a reading"><span class="hint">Choose a reading to strike it out</span>${chips}</div>
      ${record.length > 0 ? html`<ul class="struck-list">${record}</ul>` : null}`;
  }

  return {dialog, readings, choose};
}
