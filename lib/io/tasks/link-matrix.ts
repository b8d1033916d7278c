// Precedence as a matrix, with the tasks along the top and down the side and a mark for each arc.
import {columnsWith, type Draft, isChosen} from "../tables/draft.js";
import {filled, type Row} from "../tables/found-table.js";
import {roleOf, TASK_HEADINGS} from "../tables/headings.js";
import {isNone, isYes, plainWords} from "../tables/words.js";
import type {Link, LinkTable, ListReader} from "./link-list.js";

const NAMES = ["each row's task", "those marked in its row"] as const;

function isMark(cell = ""): boolean {
  return isNone(cell) || isArc(cell) || /^(0|0[.,]0+|[−-]1|false|o)$/i.test(cell);
}

// Some matrices mirror each +1 with a −1, which says nothing new.
function isArc(cell = ""): boolean {
  return isYes(cell) || /^(\+1|1[.,]0+|[*•●×√v])$/i.test(cell);
}

function matrixOf(
  rows: readonly Row[],
  ownId: (row: Row) => string,
  idAt: ReadonlyMap<number, string>,
  words: string
): LinkTable {
  const links = rows.flatMap((row) =>
    [...idAt].flatMap(([column, id]): Link[] =>
      isArc(row.cells[column]) && id !== ownId(row) ? [{row, ends: [ownId(row), id]}] : []
    )
  );
  const role = roleOf(words.replace(/\b(precedence|presedensi)( \w+)?/i, ""), TASK_HEADINGS);
  const isFromTo = /\b(from|dari)\b.*\b(to|ke)\b/i.test(words);
  const isBoth = /pred/i.test(words) && /succ|follow/i.test(words);
  const order = isFromTo
    ? "before"
    : isBoth
      ? undefined
      : role === "followers"
        ? "before"
        : role === "predecessors"
          ? "after"
          : undefined;
  return {links, order, isMatrix: true, names: NAMES};
}

/** The columns of a task table that are a matrix: nearly every row has one that is named after it and holds only marks. */
export function matrixColumns(draft: Draft): number[] {
  const least = Math.max(3, 0.8 * draft.rows.length);
  if (draft.columns.length < least) return [];
  const keys = new Set(draft.rows.flatMap(({cells}) => cells.slice(0, 3).map(lastWord)));
  const columns = draft.columns.flatMap(({heading}, column) =>
    heading &&
    !isChosen(draft, column) &&
    keys.has(lastWord(heading)) &&
    draft.rows.every(({cells}) => isMark(cells[column]))
      ? column
      : []
  );
  // Under "Predecessor 1, 2, 3", a 1 in the first column alone is task 1.
  const marked = columns.filter((column) => draft.rows.some(({cells}) => !isNone(cells[column])));
  return columns.length >= least && marked.length > 1 ? columns : [];
}

function lastWord(cell: string): string {
  return plainWords(cell).split(" ").at(-1) ?? "";
}

/** The matrix that stands in some of the task table's own columns. */
export function ownMatrix(
  draft: Draft,
  columns: readonly number[],
  ids: readonly string[],
  read: ListReader
): LinkTable {
  const labels = [...columnsWith(draft, "id"), 0, 1, 2];
  const idUnder = (heading: string): string => {
    const named = labels.map((label) =>
      draft.rows.findIndex(({cells}) => lastWord(cells[label] ?? "") === lastWord(heading))
    );
    return read(heading).unknown.length === 0 ? heading : ids[named.find((row) => row >= 0) ?? 0];
  };
  const idOf = new Map(draft.rows.map((row, index) => [row, ids[index]]));
  const idAt = new Map(columns.map((column) => [column, idUnder(draft.columns[column].heading)]));
  return matrixOf(draft.rows, (row) => idOf.get(row) ?? "", idAt, draft.columns[columns[0]].heading);
}

/** The rows as a matrix of these tasks, with their labels or without. */
export function linkMatrix(rows: readonly Row[], ids: readonly string[], read: ListReader): LinkTable | undefined {
  const idIn = (cell = ""): string | undefined => {
    const {ids: found, unknown} = read(cell);
    return found.length === 1 && unknown.length === 0 ? found[0] : undefined;
  };
  const least = Math.max(3, 0.8 * ids.length);
  const top = rows
    .slice(0, 10)
    .findIndex(({cells}) => cells.length >= least && new Set(cells.flatMap((cell) => idIn(cell) ?? [])).size >= least);
  if (top < 0) {
    const isBare =
      ids.length > 2 &&
      rows.length === ids.length &&
      rows.every(({cells}) => filled(cells).length === ids.length && cells.every(isMark));
    return isBare ? matrixOf(rows, (row) => ids[rows.indexOf(row)], new Map(ids.entries()), "") : undefined;
  }
  const below = rows.slice(top + 1);
  const side = below[0]?.cells.findIndex((cell) => idIn(cell)) ?? -1;
  // Copied text often loses the empty corner.
  const shift = idIn(rows[top].cells[side]) ? 1 : 0;
  const idAt = new Map(
    rows[top].cells.flatMap((cell, column) => (idIn(cell) ? [[column + shift, cell] as const] : []))
  );
  const body = below.filter(({cells}) => idIn(cells[side]));
  if (body.length < least - 1 || !body.every(({cells}) => [...idAt.keys()].every((column) => isMark(cells[column]))))
    return undefined;
  const words = rows.slice(0, top + 1).flatMap(({cells}) => cells.slice(side + 1).filter((cell) => !idIn(cell)));
  const corner = /from|dari/i.test(rows[top].cells[side] ?? "") ? rows[top].cells[side] : "";
  return matrixOf(body, ({cells}) => cells[side], idAt, [corner, ...words].join(" "));
}
