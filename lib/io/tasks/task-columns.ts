// Settles what each column of a task table holds: by the user's choice, then its heading, then its cells.
import {
  cellsOf,
  columnsWith,
  type Draft,
  isTidy,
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
import {guessPrecedence} from "./guess-precedence.js";
import {settleDetails} from "./task-details.js";
import {idsOf, isRising, listColumns, settleId} from "./task-ids.js";
import {adoptTimeHeadings, settleTimes} from "./task-times.js";

/** `hasLinks` says that the precedence is given outside the lists. */
export function settleTaskColumns(draft: Draft, hasLinks: boolean): void {
  adoptTimeHeadings(draft);
  settleDetails(draft);
  settleId(draft);
  if (listColumns(draft).length > 0) doubtDirection(draft);
  else if (!hasLinks) guessPrecedence(draft);
  if (!isTidy(draft)) spreadLists(draft);
  settleTimes(draft);
  if (columnsWith(draft, "name").length === 0) {
    const isText = (cell: string): boolean => /\p{L}{3}/u.test(cell) && !parseTime(cell) && !isNone(cell);
    const name = openColumns(draft).find(
      (column) => !draft.columns[column].heading && share(draft, column, isText) > 0.7
    );
    if (name !== undefined) setRole(draft, name, "name", "cells");
  }
  for (const role of ["name", "zone", "earliest", "latest", "machine", "station", "unit", "cycleTime"])
    keepOne(draft, role);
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
