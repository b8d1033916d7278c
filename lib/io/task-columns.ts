// Settles what each column of a task table holds: by the user's choice, then its heading, then its cells.
import {listed} from "../common/format.js";
import {largest, mean} from "../common/numbers.js";
import {cellsOf, columnsWith, type Draft, keepOne, nameOf, openColumns, setRole, warn} from "./draft.js";
import {CODE_HEADING, MODEL_HEADING, OTHER_TIME_HEADING, STANDARD_TIME_HEADING} from "./headings.js";
import {listReader} from "./id-lists.js";
import {headingUnit, parseTime} from "./time.js";
import {isNone, plainWords} from "./words.js";

const SAMPLE = 300;
const MODEL_TIME = /^time\s*:\s*/i;

export function settleTaskColumns(draft: Draft): void {
  // In many plants a task's own time is called its cycle time.
  if (columnsWith(draft, "time").length === 0)
    for (const column of columnsWith(draft, "cycleTime"))
      if (draft.columns[column].basis === "heading") setRole(draft, column, "time");
  if (columnsWith(draft, "time").length === 0)
    for (const column of columnsWith(draft, "ignore"))
      if (draft.columns[column].basis === "heading" && /^total time/i.test(draft.columns[column].heading))
        setRole(draft, column, "time");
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

/** The models' names, from `time:<model>` or from what differs between the headings of several time columns. */
export function modelNames(draft: Draft): string[] | undefined {
  const headings = columnsWith(draft, "time").map((column) => draft.columns[column].heading);
  if (headings.length < 2 && !MODEL_TIME.test(headings[0] ?? "")) return undefined;
  const words = headings.map((heading) =>
    heading.replace(/\s*[([][^()[\]]*[)\]]/g, (part) => (headingUnit(part) ? "" : part)).trim()
  );
  return words.map((heading, index) => {
    if (MODEL_TIME.test(heading)) return heading.replace(MODEL_TIME, "") || `Model ${index + 1}`;
    const own = heading.split(/[\s_]+/).filter((word) => !words.every((other) => other.split(/[\s_]+/).includes(word)));
    return own.join(" ") || `Model ${index + 1}`;
  });
}

function share(draft: Draft, column: number, test: (cell: string) => unknown): number {
  const cells = cellsOf(draft, column).slice(0, SAMPLE).filter(Boolean);
  return cells.filter(test).length / (cells.length || 1);
}

// Of "No." and "Operation", the id is the one that the precedence refers to, and the other is the name.
function settleId(draft: Draft): void {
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
  const id = isByRow ? undefined : candidates[best];
  for (const column of named)
    if (column !== id)
      setRole(
        draft,
        column,
        columnsWith(draft, "name").length === 0 && share(draft, column, (cell) => /\p{L}/u.test(cell)) > 0.5
          ? "name"
          : "ignore"
      );
  if (id !== undefined) setRole(draft, id, "id", draft.columns[id].role ? undefined : "cells");
  else if (draft.rows.length > 0)
    warn(draft, "id", "There is no id column, so the tasks are numbered from 1 in table order.");
}

function isRising(cells: readonly string[]): boolean {
  const compare = new Intl.Collator("en", {numeric: true}).compare;
  return cells.every((cell, index) => index === 0 || compare(cells[index - 1], cell) < 0);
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

function settleTimes(draft: Draft): void {
  const wordsOf = (column: number): string => plainWords(draft.columns[column].heading);
  const isNumeric = (column: number): boolean => share(draft, column, (cell) => parseTime(cell) || isNone(cell)) >= 0.6;
  const all = columnsWith(draft, "time");
  const chosen = all.filter((column) => draft.columns[column].basis === "choice");
  const explicit = all.filter((column) => MODEL_TIME.test(draft.columns[column].heading));
  if (chosen.length + explicit.length > 0) {
    const others = all.filter((column) => !chosen.includes(column) && !explicit.includes(column));
    for (const column of others) setRole(draft, column, "ignore");
    if (others.length > 0)
      warn(draft, "time", `The times under ${listed(others.map((column) => nameOf(draft, column)))} were left out.`);
    return;
  }
  if (all.length === 0) {
    const numeric = openColumns(draft).filter(isNumeric);
    const models = numeric.filter((column) => MODEL_HEADING.test(wordsOf(column)));
    const withUnit = numeric.filter((column) => headingUnit(`(${draft.columns[column].heading})`));
    for (const column of models.length > 1 ? models : [...withUnit, ...numeric].slice(0, 1))
      setRole(draft, column, "time", "cells");
    return;
  }
  const standard = all.filter((column) => STANDARD_TIME_HEADING.test(wordsOf(column)));
  const plain = all.filter((column) => !OTHER_TIME_HEADING.test(wordsOf(column).replace(/ min\b/, "")));
  const rivals =
    [standard, plain, all].map((group) => group.filter(isNumeric)).find((group) => group.length > 0) ?? all.slice(0, 1);
  const sameUnit = new Set(rivals.map((column) => headingUnit(draft.columns[column].heading))).size === 1;
  const stems = new Set(
    rivals.map((column) =>
      wordsOf(column)
        .replace(/ (s|sec|min)$/, "")
        .replace(/ \S+$/, " *")
    )
  );
  const areModels =
    rivals.length > 1 &&
    sameUnit &&
    new Set(rivals.map(wordsOf)).size === rivals.length &&
    (stems.size === 1 || rivals.every((column) => MODEL_HEADING.test(wordsOf(column))));
  if (!areModels) keepOne(draft, "time", rivals[0]);
  else {
    for (const column of all) if (!rivals.includes(column)) setRole(draft, column, "ignore");
    warn(
      draft,
      "time",
      `${listed(rivals.map((column) => nameOf(draft, column)))} were read as the times of different models.`
    );
  }
}
