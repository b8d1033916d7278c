// Finds the precedence under a heading that is not known. Small whole numbers prove little: they may be counts.
import {largest} from "../../common/numbers.js";
import {
  ask,
  cellsOf,
  columnsWith,
  type Draft,
  headingWords,
  isTidy,
  leaveOut,
  nameOf,
  openColumns,
  roleChoice,
  setRole,
  warn
} from "../tables/draft.js";
import {COUNT_HEADING, roleOf, STUDY_HEADINGS} from "../tables/headings.js";
import {type IdList, listReader} from "../tables/id-lists.js";
import {idsOf, isRising} from "./task-ids.js";

/** Machines and people at one operation seldom number more. */
const LARGEST_COUNT = 4;

export function guessPrecedence(draft: Draft): void {
  const ids = idsOf(draft);
  const read = listReader(ids);
  const position = new Map(ids.map((id, index) => [id, index]));
  for (const column of openColumns(draft)) {
    if (namesCounts(headingWords(draft, column))) continue;
    const lists = cellsOf(draft, column).map(read);
    const isTimeLeft = columnsWith(draft, "time").length > 0 || openColumns(draft).length > 1;
    if (!isTimeLeft || !listsOtherRows(lists, ids)) continue;
    const steps = lists.flatMap((list, row) => list.ids.map((id) => Number(position.get(id)) - row));
    const role = steps.every((step) => step > 0) && isRising(ids) ? "followers" : "predecessors";
    const verdict = verdictOn(draft, column, lists, steps);
    if (verdict === "counts") {
      if (columnsWith(draft, "time").length === 0) continue;
      leaveOut(draft, column, "counts or amounts, going by the cells", "cells");
      warn(
        draft,
        "counts",
        `The numbers under ${nameOf(draft, column)} were left out. If they are predecessors, say so.`
      );
      continue;
    }
    if (verdict === "either" && !isTidy(draft))
      ask(draft, `The numbers under ${nameOf(draft, column)} could be ${role}, or counts such as machines or people.`, [
        roleChoice(role, role, [column]),
        roleChoice("counts, to be left out", "ignore", [column])
      ]);
    setRole(draft, column, role, "cells");
    return;
  }
}

// A time study, which is often pasted whole, has counts of its own that few of its elements fill in.
function namesCounts(heading: string): boolean {
  return COUNT_HEADING.test(heading) || ["frequency", "subgroupSize"].includes(roleOf(heading, STUDY_HEADINGS) ?? "");
}

// Most cells list other rows' ids, and at least one row has none.
function listsOtherRows(lists: readonly IdList[], ids: readonly string[]): boolean {
  const linked = lists.filter(
    (list, row) => list.ids.length > 0 && list.unknown.length === 0 && !list.ids.includes(ids[row])
  );
  const empty = lists.filter((list) => list.ids.length + list.unknown.length === 0 && !list.fault);
  return linked.length > 0 && empty.length > 0 && linked.length >= 0.65 * (lists.length - empty.length);
}

function verdictOn(
  draft: Draft,
  column: number,
  lists: readonly IdList[],
  steps: readonly number[]
): "links" | "counts" | "either" {
  const cells = cellsOf(draft, column).filter((_, row) => lists[row].ids.length > 0);
  const isOneWay = steps.every((step) => step < 0) || steps.every((step) => step > 0);
  const isClean = lists.every(({unknown}) => unknown.length === 0);
  if (cells.some((cell) => !/^\d+([.,]\d+)?$/.test(cell))) return "links";
  // 1,2 is a list of two tasks, or one and a fifth.
  if (cells.some((cell) => /[.,]/.test(cell)))
    return isOneWay ? "links" : isClean && !steps.includes(0) ? "either" : "counts";
  const most = largest(cells.map(Number));
  if (!isOneWay)
    return most > LARGEST_COUNT &&
      isClean &&
      !steps.includes(0) &&
      columnsWith(draft, "time").length > 0 &&
      cells.length > lists.length / 2
      ? "either"
      : "counts";
  const isChain = steps.length === lists.length - 1 && steps.every((step) => Math.abs(step) === 1);
  if (most > LARGEST_COUNT || isChain || (draft.table.headerWidth === 0 && most >= lists.length / 2)) return "links";
  const isBulletin =
    columnsWith(draft, "machine").length > 0 ||
    columnsWith(draft, "time").some((time) => /\b(smv|sam)\b/.test(headingWords(draft, time)));
  return isBulletin || most < lists.length / 2 - 0.5 ? "counts" : "either";
}
