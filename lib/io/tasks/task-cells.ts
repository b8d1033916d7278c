// Turns the rows of a task table, once its columns are settled, into tasks.
import {listed} from "../../common/format.js";
import {denoise, sum} from "../../common/numbers.js";
import type {Task} from "../../line/model.js";
import {quoted} from "../reading.js";
import {columnsWith, type Draft, fault, nameOf, speller, warn} from "../tables/draft.js";
import {listReader} from "../tables/id-lists.js";
import {type CellReader, numberReader} from "../tables/number-cells.js";
import type {TimeUnit} from "../tables/time.js";
import {DITTO, isErrorCell} from "../tables/words.js";
import {deviationsOf, operatorsOf, returnLegOf, valuesOf} from "./task-details.js";
import {idsOf} from "./task-ids.js";
import {timeColumns} from "./task-times.js";

export function tasksOf(draft: Draft, readTime: CellReader, unit?: TimeUnit, models?: readonly string[]): Task[] {
  const ids = idsOf(draft);
  const columns = timeColumns(draft);
  const [idColumn] = columnsWith(draft, "id");
  const lists = listsOf(draft, ids);
  const [names, zones, stations, machines] = ["name", "zone", "station", "machine"].map((role) =>
    labelsOf(draft, role)
  );
  const values = valuesOf(draft, labelsOf(draft, "value"));
  const isBack = returnLegOf(draft, labelsOf(draft, "leg"));
  const [operators, deviations] = [operatorsOf(draft), deviationsOf(draft, unit, models)];
  const [earliest, latest] = ["earliest", "latest"].map((role) => {
    const own = columnsWith(draft, role);
    const read = numberReader(draft, own);
    return draft.rows.map((row) => (own.length > 0 ? read(row, own[0]) : null));
  });
  return draft.rows.map((row, index) => {
    if (!ids[index] || ids[index] === DITTO || isErrorCell(ids[index]))
      fault(
        draft,
        row,
        idColumn,
        "missing-id",
        "the task has no id. Give it one, or remove the row. If it is a total, it does not match the rows above."
      );
    const times = columns.map((column) => readTime(row, column));
    const isTimed = times.some((time) => time !== null);
    for (const column of columns.filter(
      (at, model) => isTimed && times[model] === null && /\p{L}/u.test(row.cells[at])
    ))
      warn(
        draft,
        "skipped",
        `Row ${row.number}: ${quoted(row.cells[column])} under ${nameOf(draft, column)} was read as ${models ? "“this model skips the task”" : "0"}.`
      );
    const optional = {
      name: names[index],
      zone: zones[index],
      together: lists.together[index],
      apart: lists.apart[index],
      earliest: earliest[index],
      latest: latest[index],
      machine: machines[index],
      station: stations[index],
      operators: operators[index],
      sd: deviations[index],
      value: values[index]
    };
    const given = Object.entries(optional).filter(([, value]) =>
      typeof value === "number" ? !Number.isNaN(value) : value?.length
    );
    return {
      id: ids[index],
      time: models ? times.map((time) => time ?? (isTimed ? 0 : Number.NaN)) : isTimed ? summed(times) : Number.NaN,
      predecessors: lists.predecessors[index],
      ...Object.fromEntries(given),
      ...(isBack[index] && {back: true}),
      row: row.number
    };
  });
}

function summed(parts: readonly (number | null)[]): number {
  // A negative part must be reported, not netted against the others.
  return parts.length === 1
    ? Number(parts[0])
    : (parts.find((part) => Number(part) < 0) ?? denoise(sum(parts.map(Number))));
}

function labelsOf(draft: Draft, role: string): string[] {
  const [column] = columnsWith(draft, role);
  const spelt = ["name", "value"].includes(role) ? (name: string): string => name : speller(draft, role);
  let previous = "";
  return draft.rows.map((row) => {
    const cell = column === undefined ? "" : row.cells[column];
    if (role !== "name" && isErrorCell(cell))
      fault(
        draft,
        row,
        column,
        "error-cell",
        `${quoted(cell)} under ${nameOf(draft, column)} is a spreadsheet error. Repair the formula, or type the ${role}.`
      );
    if (cell !== DITTO && cell !== '"')
      previous = role !== "name" && /^(\p{Pd}*|n\/a|none|null)$/iu.test(cell) ? "" : spelt(cell);
    return previous;
  });
}

function listsOf(draft: Draft, ids: readonly string[]): Record<"predecessors" | "together" | "apart", string[][]> {
  const read = listReader(ids);
  const listsUnder = (role: string): string[][] => {
    const columns = columnsWith(draft, role);
    const above: string[] = [];
    return draft.rows.map((row, index) =>
      columns.flatMap((column) => {
        if (row.cells[column] !== DITTO || index === 0) above[column] = row.cells[column];
        const cell = above[column];
        const list = read(cell);
        if (list.fault)
          fault(draft, row, column, "bad-list", `${quoted(cell)} under ${nameOf(draft, column)} ${list.fault}`);
        if (list.assumed) warn(draft, list.assumed.kind, `Row ${row.number}: ${quoted(cell)} ${list.assumed.text}`);
        if (role === "predecessors") return [...list.ids, ...list.unknown];
        if (list.unknown.length > 0)
          fault(
            draft,
            row,
            column,
            "unknown-task",
            `task ${ids[index]} lists ${listed(list.unknown)} under ${nameOf(draft, column)}, but there is no such task. Correct the id or add the task.`
          );
        return list.ids;
      })
    );
  };
  const predecessors = listsUnder("predecessors").map((list) => new Set(list));
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const hasBoth = columnsWith(draft, "predecessors").length > 0;
  listsUnder("followers").forEach((followers, index) => {
    for (const follower of followers) {
      const before = predecessors[Number(indexOf.get(follower))];
      if (hasBoth && !before.has(ids[index]))
        warn(
          draft,
          "both",
          `Row ${draft.rows[index].number}: task ${ids[index]} is followed by ${follower}, which does not list it as a predecessor. The link was kept.`
        );
      before.add(ids[index]);
    }
  });
  return {
    predecessors: predecessors.map((set) => [...set]),
    together: listsUnder("together"),
    apart: listsUnder("apart")
  };
}
