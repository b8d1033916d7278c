import {count, listed, short} from "../../common/format.js";
import {LIMITS} from "../../common/limits.js";
import type {Line} from "../../line/model.js";
import {validateLine} from "../../line/validate.js";
import type {Reading, ReadOptions, Source, Table} from "../reading.js";
import {checkTotals, faultSpilledRows, setAsideRows} from "../tables/body-rows.js";
import {chooseTable} from "../tables/choose-table.js";
import {columnsWith, type Draft, finish, giveUp, startDraft, warn} from "../tables/draft.js";
import {CYCLE_HEADING, TASK_HEADINGS} from "../tables/headings.js";
import {timeReader} from "../tables/number-cells.js";
import {convertTime, headingUnit, parseTime, type TimeUnit} from "../tables/time.js";
import {isNone, plainWords} from "../tables/words.js";
import {joinArcSheet} from "./arc-sheet.js";
import {tasksOf} from "./task-cells.js";
import {settleTaskColumns} from "./task-columns.js";
import {idsOf, listColumns} from "./task-ids.js";
import {matrixRefusal, splitTimeRefusal, stacked} from "./task-shapes.js";
import {modelNames} from "./task-times.js";

/** What a column of a task table can hold. Several `time` columns are several models. */
export const TASK_ROLES = [
  "id",
  "name",
  "time",
  "predecessors",
  "followers",
  "station",
  "operators",
  "leg",
  "machine",
  "sd",
  "value",
  "zone",
  "together",
  "apart",
  "earliest",
  "latest",
  "unit",
  "cycleTime",
  "ignore"
] as const;

export interface TaskTable {
  readonly line: Line;
  /** The cycle time that the file states, as .alb files and our own exports do. */
  readonly cycleTime?: number;
  /** Whether any task has a predecessor. If none has, the order of the rows may be the order of the work. */
  readonly hasPrecedence: boolean;
}

export interface TaskOptions extends ReadOptions {
  /** The caller asks or warns about a table without precedence in its own words, so the reading need not. */
  readonly asksAboutOrder?: boolean;
}

/** The column that each of `validateLine`'s problems is about. */
const ROLE_AT_FAULT: Readonly<Record<string, readonly string[]>> = {
  "duplicate-id": ["id"],
  "missing-time": ["time"],
  "negative-time": ["time"],
  "unknown-predecessor": ["predecessors"],
  "own-predecessor": ["predecessors", "followers"],
  loop: ["predecessors", "followers"],
  "own-apart": ["apart"],
  "bad-place": ["earliest", "latest"]
};

/** Reads a task table. It never throws for bad input: the reading lists every problem. */
export function readTasks(source: Source, options: TaskOptions = {}): Reading<TaskTable> {
  const table = stacked(chooseTable(source, TASK_HEADINGS, options));
  const draft = startDraft(source, table, TASK_HEADINGS, TASK_ROLES, options);
  if (draft.rows.length > 2 * LIMITS.tasks)
    return giveUp(draft, "too-large", tooMany(draft.rows.length, "task", LIMITS.tasks));
  const totals = setAsideRows(draft, columnsWith(draft, "id")[0], (column) => listColumns(draft).includes(column));
  if (draft.rows.length === 0)
    return giveUp(draft, "no-tasks", "The table has no tasks. Add a row for each task below the header.");
  const matrix = matrixRefusal(draft, source);
  if (matrix) return giveUp(draft, "matrix", matrix);
  settleTaskColumns(draft);
  const timeColumns = columnsWith(draft, "time");
  if (timeColumns.length === 0)
    return giveUp(
      draft,
      "no-time-column",
      "No column holds the task times. Head one “time”, or say which column it is."
    );
  if (timeColumns.length > LIMITS.models)
    return giveUp(draft, "too-large", tooMany(timeColumns.length, "model", LIMITS.models));
  const split = splitTimeRefusal(draft);
  if (split) return giveUp(draft, "split-time", split);

  const {read, unit} = timeReader(draft, timeColumns);
  checkTotals(draft, totals, timeColumns, columnsWith(draft, "id")[0], read);
  if (draft.rows.length > LIMITS.tasks)
    return giveUp(draft, "too-large", tooMany(draft.rows.length, "task", LIMITS.tasks));
  const lastRole = draft.columns[draft.table.headerWidth - 1]?.role;
  faultSpilledRows(
    draft,
    (cells) =>
      ["predecessors", "followers"].includes(lastRole) &&
      !isNone(cells[0]) &&
      cells.every(
        (cell, at) => !cell || (!isNone(cell) && draft.columns[draft.table.headerWidth - 1 + at].role === lastRole)
      )
  );
  if (listColumns(draft).length === 0) joinArcSheet(draft, source, idsOf(draft));
  if (listColumns(draft).length === 0 && draft.rows.length > 1 && !options.asksAboutOrder)
    warn(draft, "precedence", "No column gives the precedence, so the tasks may be done in any order.");

  const models = modelNames(draft);
  if (models && new Set(models).size < models.length)
    draft.problems.push({
      code: "duplicate-model",
      message: `Two time columns name the same model (${listed(models)}). Rename one.`
    });
  const line = {tasks: tasksOf(draft, read, unit, models), ...(models && {models}), ...(unit && {unit})};
  addLineProblems(draft, line);
  const cycleTime = statedCycleTime(draft, unit);
  const hasPrecedence = line.tasks.some(({predecessors}) => predecessors.length > 0);
  const reading = finish(draft, {line, ...(cycleTime && {cycleTime}), hasPrecedence});
  return columnsWith(draft, "id").length > 0 ? reading : {...reading, table: withRowNumbers(reading.table)};
}

// Once the ids are written down, inserting a row no longer changes what the lists refer to.
function withRowNumbers({header, rows, roles = [], decimal}: Table): Table {
  const numbered = rows.map((cells, index) => [String(index + 1), ...cells]);
  return {header: ["id", ...header], rows: numbered, roles: ["id", ...roles], decimal};
}

function tooMany(amount: number, noun: string, limit: number): string {
  return `The line has ${count(amount, noun)}, and the limit is ${short(limit)}. Balance it in parts.`;
}

// A cell that was already reported as unreadable is not reported again as missing.
function addLineProblems(draft: Draft, line: Line): void {
  const reported = new Set(draft.problems.map(({row, column = -1}) => `${row} ${draft.columns[column]?.role}`));
  for (const problem of validateLine(line)) {
    const roles = ROLE_AT_FAULT[problem.code] ?? [];
    const isReported = [roles[0], "id"].some((role) => reported.has(`${problem.row} ${role}`));
    if (["missing-time", "duplicate-id"].includes(problem.code) && isReported) continue;
    draft.problems.push({...problem, column: roles.flatMap((role) => columnsWith(draft, role))[0]});
  }
}

// From a column that repeats one value, or from a line such as "Cycle time, 55" above the table.
function statedCycleTime(draft: Draft, unit?: TimeUnit): number | undefined {
  const [column] = columnsWith(draft, "cycleTime");
  const inColumn = column === undefined ? [] : [...new Set(draft.rows.flatMap(({cells}) => cells[column] || []))];
  const pairs = [
    ...(inColumn.length === 1 ? [[draft.columns[column].heading, inColumn[0]]] : []),
    ...draft.table.above
      .map(({cells}) => cells.filter(Boolean))
      .filter((cells) => cells.length === 2 && CYCLE_HEADING.test(plainWords(cells[0])))
  ];
  const [label = "", cell = ""] = pairs[0] ?? [];
  const written = parseTime(cell);
  if (!written || written.value <= 0 || (written.isDoubtful && written.mark !== draft.table.sheet.decimal))
    return undefined;
  const own = written.unit ?? headingUnit(label);
  return own && unit ? convertTime(written.value, own, unit) : written.value;
}
