// Settles what each column of a task table holds: by the user's choice, then its heading, then its cells.
import {
  cellsOf,
  columnsWith,
  type Draft,
  keepOne,
  nameOf,
  openColumns,
  SAMPLE,
  setRole,
  share,
  warn
} from "../tables/draft.js";
import {listReader} from "../tables/id-lists.js";
import {parseTime} from "../tables/time.js";
import {isNone} from "../tables/words.js";
import {settleDetails} from "./task-details.js";
import {idsOf, isRising, listColumns, settleId} from "./task-ids.js";
import {adoptTimeHeadings, settleTimes} from "./task-times.js";

export function settleTaskColumns(draft: Draft): void {
  adoptTimeHeadings(draft);
  settleDetails(draft);
  settleId(draft);
  const isTidy = draft.table.sheet.roles !== undefined;
  if (listColumns(draft).length === 0) guessPrecedence(draft);
  else doubtDirection(draft);
  if (!isTidy) spreadLists(draft);
  settleTimes(draft);
  if (columnsWith(draft, "name").length === 0) {
    const isText = (cell: string): boolean => /\p{L}{3}/u.test(cell) && !parseTime(cell) && !isNone(cell);
    const name = openColumns(draft).find(
      (column) => !draft.columns[column].heading && share(draft, column, isText) > 0.7
    );
    if (name !== undefined) setRole(draft, name, "name", "cells");
  }
  for (const role of ["name", "zone", "earliest", "latest", "station", "unit", "cycleTime"]) keepOne(draft, role);
}

// A column of other rows' ids, with at least one row that has none, is the precedence.
function guessPrecedence(draft: Draft): void {
  const ids = idsOf(draft);
  const read = listReader(ids);
  const position = new Map(ids.map((id, index) => [id, index]));
  const found = openColumns(draft).flatMap((column) => {
    const lists = cellsOf(draft, column).map(read);
    const linked = lists.filter(
      (list, row) => list.ids.length > 0 && list.unknown.length === 0 && !list.ids.includes(ids[row])
    );
    const empty = lists.filter((list) => list.ids.length + list.unknown.length === 0 && !list.fault);
    const isPrecedence = linked.length > 0 && empty.length > 0 && linked.length >= 0.65 * (lists.length - empty.length);
    const isForward = lists.every((list, row) => list.ids.every((id) => Number(position.get(id)) > row));
    return isPrecedence ? {column, role: isForward && isRising(ids) ? "followers" : "predecessors"} : [];
  });
  const isTimeLeft = columnsWith(draft, "time").length > 0 || openColumns(draft).length > 1;
  if (found.length > 0 && isTimeLeft) setRole(draft, found[0].column, found[0].role, "cells");
}

// "Must precede" is written over both predecessors and followers. Lists that all point down the table give it away.
function doubtDirection(draft: Draft): void {
  const ids = idsOf(draft);
  const [column, ...others] = listColumns(draft);
  if (others.length > 0 || draft.columns[column].role !== "predecessors" || draft.columns[column].basis === "choice")
    return;
  const read = listReader(ids);
  const steps = cellsOf(draft, column)
    .slice(0, SAMPLE)
    .flatMap((cell, row) => read(cell).ids.map((id) => ids.indexOf(id) - row));
  if (steps.length > 0 && steps.every((step) => step > 0) && isRising(ids))
    warn(
      draft,
      "direction",
      `${nameOf(draft, column)} was read as predecessors, but lists only later rows. If these are followers, say so.`
    );
}

// A list may run on into columns without a heading.
function spreadLists(draft: Draft): void {
  const read = listReader(idsOf(draft));
  for (const column of columnsWith(draft, "")) {
    const {role = ""} = draft.columns[column - 1] ?? {};
    const isTimeLeft =
      columnsWith(draft, "time").length > 0 ||
      openColumns(draft).some((other) => other !== column && share(draft, other, parseTime) > 0.7);
    const followsList = draft.rows.every(({cells}) => isNone(cells[column]) || !isNone(cells[column - 1] ?? ""));
    if (
      ["predecessors", "followers"].includes(role) &&
      !draft.columns[column].heading &&
      isTimeLeft &&
      followsList &&
      share(draft, column, (cell) => read(cell).unknown.length === 0) > 0.6
    )
      setRole(draft, column, role, "cells");
  }
}
