// From a draft to the reading that callers get.
import {listed} from "../../common/format.js";
import type {ColumnReading, Reading} from "../reading.js";
import {accountOf} from "./account.js";
import {type Draft, nameOf, openColumns} from "./draft.js";

export function finish<Value>(draft: Draft, value?: Value): Reading<Value> {
  const {sheet} = draft.table;
  const problems = draft.problems.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
  const columns = draft.columns.map(settled);
  const isKept = columns.map(
    ({heading}, column) => sheet.roles || heading || draft.rows.some(({cells}) => cells[column])
  );
  const kept = <Item>(items: readonly Item[]): Item[] => items.filter((_, column) => isKept[column]);
  return {
    value: problems.length === 0 ? value : undefined,
    problems,
    // Until a question is answered, what was assumed is only one of the answers.
    warnings: problems.some(({choices}) => choices) ? [] : [...new Set([...guesses(draft), ...draft.warnings])],
    columns,
    table: {
      header: kept(columns).map(({heading, role}) => heading || (role === "ignore" ? "" : role)),
      rows: draft.rows.map(({cells}) => kept(cells)),
      roles: kept(columns).map(({role}) => role),
      decimal: draft.options.decimal ?? sheet.decimal
    },
    account: accountOf(draft, columns),
    sheet: sheet.name
  };
}

/** Finishes with a problem of the whole table, after which its cells are not worth checking. */
export function giveUp<Value>(draft: Draft, code: string, message: string): Reading<Value> {
  draft.problems.push({code, message});
  return finish<Value>(draft);
}

function settled(column: ColumnReading): ColumnReading {
  const {heading, role, basis, reason} = column;
  if (role === "")
    return {...column, role: "ignore", reason: heading ? "the heading is not known" : "there is no heading"};
  if (role !== "ignore" || reason) return column;
  return {...column, reason: basis === "choice" ? "by your choice" : "not needed, going by the heading"};
}

function guesses(draft: Draft): string[] {
  const guessed = draft.columns.flatMap(({role, basis}, column) =>
    basis === "cells" && role !== "reading" && role !== "ignore" ? `${nameOf(draft, column)} as ${role}` : []
  );
  const unread = openColumns(draft).map((column) => nameOf(draft, column));
  return [
    ...(guessed.length > 0 ? [`Going by the cells, we read ${listed(guessed)}.`] : []),
    ...(unread.length > 0
      ? [`We did not recognise ${listed(unread)} and left ${unread.length > 1 ? "them" : "it"} out.`]
      : [])
  ];
}
