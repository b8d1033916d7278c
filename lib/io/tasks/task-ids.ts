// Which column of a task table holds the ids that the lists refer to.
import {largest, mean} from "../../common/numbers.js";
import {
  cellsOf,
  columnsWith,
  type Draft,
  leaveOut,
  openColumns,
  SAMPLE,
  setRole,
  share,
  warn
} from "../tables/draft.js";
import {CODE_HEADING} from "../tables/headings.js";
import {listReader} from "../tables/id-lists.js";
import {parseTime} from "../tables/time.js";
import {isNone, plainWords} from "../tables/words.js";

export function listColumns(draft: Draft): number[] {
  return [...columnsWith(draft, "predecessors"), ...columnsWith(draft, "followers")];
}

/** The id of each row. Without an id column, rows count from 1. */
export function idsOf(draft: Draft): string[] {
  const [column] = columnsWith(draft, "id");
  if (column === undefined) return draft.rows.map((_, index) => String(index + 1));
  const ids = cellsOf(draft, column);
  return ids.every((id) => /^\d+\.0$/.test(id)) ? ids.map((id) => id.slice(0, -2)) : ids;
}

// Of "No." and "Operation", the id is the one that the precedence refers to, and the other is the name.
export function settleId(draft: Draft): void {
  const isChosen = (column: number): boolean => draft.columns[column].basis === "choice";
  const named = columnsWith(draft, "id");
  const isUnique = (column: number): boolean => new Set(cellsOf(draft, column)).size >= 0.8 * draft.rows.length;
  const lists = listColumns(draft).flatMap((column) => cellsOf(draft, column).slice(0, SAMPLE));
  const resolved = (ids: readonly string[]): number => {
    const read = listReader(ids);
    return lists.filter((cell) => read(cell).ids.length > 0).length;
  };
  const looksLikeTimes = (column: number): boolean =>
    share(draft, column, (cell) => parseTime(cell)) > 0.8 &&
    !isReferredTo(draft, column) &&
    (share(draft, column, (cell) => /^\d+$/.test(cell)) < 1 ||
      draft.columns.length === 1 ||
      !isRising(cellsOf(draft, column)));
  const unnamed = openColumns(draft)
    .slice(0, 2)
    .filter((column) => isUnique(column) && !(columnsWith(draft, "time").length === 0 && looksLikeTimes(column)));
  const candidates = named.some(isChosen)
    ? named.filter(isChosen)
    : [
        ...named,
        ...columnsWith(draft, "name").filter((column) => !isChosen(column)),
        ...(named.length > 0 ? [] : unnamed)
      ];
  const hits = candidates.map((column) =>
    candidates.length > 1 || !named.includes(column) ? resolved(cellsOf(draft, column)) : 0
  );
  const merits = candidates.map((column, index) => {
    const length = mean(cellsOf(draft, column).map((cell) => cell.length || 40)) || 0;
    return (
      hits[index] * 8 +
      (isUnique(column) ? 4 : 0) +
      (named.includes(column) ? 2 : 0) +
      (CODE_HEADING.test(plainWords(draft.columns[column].heading)) ? 1 : 0) +
      (length > 5 ? 0 : 0.5)
    );
  });
  const best = merits.indexOf(largest(merits));
  const isSole =
    named.length === 1 && (isChosen(named[0]) || CODE_HEADING.test(plainWords(draft.columns[named[0]].heading)));
  const isByRow =
    !isSole &&
    !named.some(isChosen) &&
    lists.length > 0 &&
    share(draft, candidates[best] ?? 0, (cell) => /\p{L}{3}/u.test(cell)) > 0.5 &&
    resolved(cellsOf(draft, candidates[best] ?? 0)) === 0 &&
    resolved(draft.rows.map((_, index) => String(index + 1))) > 0;
  const id =
    (named.some(isChosen) ? undefined : citedColumn(draft, candidates[best], lists)) ??
    (isByRow ? undefined : candidates[best]);
  for (const column of named.filter((other) => other !== id)) {
    const role = roleBesideId(draft, column, id);
    if (role === "ignore") leaveOut(draft, column, "another column gives the id");
    else setRole(draft, column, role);
  }
  if (id !== undefined) setRole(draft, id, "id", ["id", "name"].includes(draft.columns[id].role) ? undefined : "cells");
  else if (draft.rows.length > 0)
    warn(draft, "id", "There is no id column, so the tasks are numbered from 1 in table order.");
}

// The lists may cite codes that stand under any heading. If they cite little else, that column holds the ids.
function citedColumn(draft: Draft, usual: number | undefined, lists: readonly string[]): number | undefined {
  const listing = lists.filter((cell) => !isNone(cell) && cell !== "0");
  const citedShare = (column: number): number => {
    const read = listReader(cellsOf(draft, column));
    return (
      listing.filter((cell) => read(cell).ids.length > 0 && read(cell).unknown.length === 0).length / listing.length
    );
  };
  if (listing.length === 0 || (usual !== undefined && citedShare(usual) >= 0.5)) return undefined;
  return draft.columns
    .slice(0, 30)
    .flatMap(({role, basis}, column) =>
      basis !== "choice" && ["", "ignore", "station", "machine", "zone", "id", "name"].includes(role) ? column : []
    )
    .find((column) => {
      const cells = cellsOf(draft, column);
      const mayBeTimes = columnsWith(draft, "time").length === 0 && share(draft, column, parseTime) > 0.8;
      return !mayBeTimes && cells.every(Boolean) && new Set(cells).size === cells.length && citedShare(column) > 0.75;
    });
}

// "Task before" has a task's heading too. If it lists the ids, it is left open to be found as the precedence.
function roleBesideId(draft: Draft, column: number, id: number | undefined): string {
  const read = listReader(id === undefined ? [] : cellsOf(draft, id));
  const listsIds = share(draft, column, (cell) => read(cell).unknown.length === 0) > 0.65;
  if (listsIds && cellsOf(draft, column).some(isNone)) return "";
  const isWorded = share(draft, column, (cell) => /\p{L}/u.test(cell)) > 0.5;
  return isWorded && columnsWith(draft, "name").length === 0 ? "name" : "ignore";
}

// Numbers such as 1.1 are ids if another column lists them, and a third is left for the times.
function isReferredTo(draft: Draft, column: number): boolean {
  const others = openColumns(draft).filter((other) => other !== column);
  const read = listReader(cellsOf(draft, column));
  const listsThem = (other: number): boolean => {
    const lists = cellsOf(draft, other).slice(0, SAMPLE).map(read);
    const linked = lists.filter(({ids}) => ids.length > 0).length;
    return linked > 1 && linked < lists.length && lists.every(({unknown}) => unknown.length === 0);
  };
  return others.length > 1 && others.slice(0, 10).some(listsThem);
}

export function isRising(cells: readonly string[]): boolean {
  const compare = new Intl.Collator("en", {numeric: true}).compare;
  return cells.every((cell, index) => index === 0 || compare(cells[index - 1], cell) < 0);
}
