import {count, listed, short} from "../../common/format.js";
import {LIMITS} from "../../common/limits.js";
import type {Line} from "../../line/model.js";
import {validateLine} from "../../line/validate.js";
import type {Reading, ReadOptions, Source, Table} from "../reading.js";
import {faultSpilledRows, isCode, setAsideRows, setAsideUnused} from "../tables/body-rows.js";
import {columnsWith, type Draft, leaveOut, warn} from "../tables/draft.js";
import {finish, giveUp} from "../tables/finish.js";
import {originOf, type Row} from "../tables/found-table.js";
import {TASK_HEADINGS} from "../tables/headings.js";
import {timeReader} from "../tables/number-cells.js";
import {parseTime} from "../tables/time.js";
import {checkTotals} from "../tables/totals.js";
import {readSource} from "../tables/weigh.js";
import {isNone} from "../tables/words.js";
import {joinLinks} from "./join-links.js";
import {matrixColumns} from "./link-matrix.js";
import {takeLinkRows} from "./link-places.js";
import {statedCycleTime} from "./stated-cycle.js";
import {tasksOf} from "./task-cells.js";
import {settleTaskColumns} from "./task-columns.js";
import {listColumns} from "./task-ids.js";
import {isArcList, proposeTaskTables} from "./task-shapes.js";
import {timeColumns} from "./task-times.js";
import {modelNames} from "./time-headings.js";

/** What a column of a task table can hold. Several `time` columns are several models; `part` columns add up. */
export const TASK_ROLES = [
  "id",
  "name",
  "time",
  "part",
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
  "missing-time": ["time", "part"],
  "negative-time": ["time", "part"],
  "unknown-predecessor": ["predecessors"],
  "own-predecessor": ["predecessors", "followers"],
  loop: ["predecessors", "followers"],
  "own-apart": ["apart"],
  "bad-place": ["earliest", "latest"]
};

const ARCS_ONLY =
  "This looks like a list of arcs, with no times. Give a table of tasks and their times, and this one as its precedence. If a column does hold times, say which.";

/** Reads a task table. It never throws for bad input: the reading lists every problem. */
export function readTasks(source: Source, options: TaskOptions = {}): Reading<TaskTable> {
  const reader = {
    vocabulary: TASK_HEADINGS,
    roles: TASK_ROLES,
    sheetName: /^(Tasks|Bulletin|Study)$/,
    propose: proposeTaskTables,
    interpret: (draft: Draft) => interpret(draft, options)
  };
  const reading = readSource(reader, source, options);
  const isNumbered =
    !reading.table.roles?.includes("id") && reading.columns.some(({role}) => role === "time" || role === "part");
  return isNumbered ? {...reading, table: withRowNumbers(reading.table)} : reading;
}

function interpret(draft: Draft, {asksAboutOrder}: TaskOptions): Reading<TaskTable> {
  if (isArcList(draft)) return giveUp(draft, "arcs-only", ARCS_ONLY);
  const linkRows = takeLinkRows(draft);
  if (draft.rows.length > 2 * LIMITS.tasks)
    return giveUp(draft, "too-large", tooMany(draft.rows.length, "task", LIMITS.tasks));
  const [key] = columnsWith(draft, "id");
  setAsideUnused(draft, key, timeColumns(draft));
  setAsideRows(draft, key, (column) => listColumns(draft).includes(column));
  if (draft.rows.length === 0)
    return giveUp(draft, "no-tasks", "The table has no tasks. Add a row for each task below the header.");
  const matrix = matrixColumns(draft);
  for (const column of matrix) leaveOut(draft, column, "a precedence matrix");
  settleTaskColumns(draft, linkRows.length + matrix.length > 0 || draft.options.precedence !== undefined);
  const [columns, models] = [timeColumns(draft), modelNames(draft)];
  const refusal = timeRefusal(draft, models);
  if (refusal) return giveUp(draft, ...refusal);

  if (models) fillMergedTimes(draft, columns);
  const {read, unit} = timeReader(draft, columns);
  checkTotals(draft, columns, read, totalSuspects(draft, columns));
  if (draft.rows.length > LIMITS.tasks)
    return giveUp(draft, "too-large", tooMany(draft.rows.length, "task", LIMITS.tasks));
  faultSpilledRows(draft, (cells) => isSpilledList(draft, cells));
  joinLinks(draft, {rows: linkRows, matrix});
  if (listColumns(draft).length === 0 && draft.rows.length > 1 && !asksAboutOrder)
    warn(draft, "precedence", "No column gives the precedence, so the tasks may be done in any order.");

  const line = {tasks: tasksOf(draft, read, unit, models), ...(models && {models}), ...(unit && {unit})};
  addLineProblems(draft, line);
  const cycleTime = statedCycleTime(draft, unit);
  const hasPrecedence = line.tasks.some(({predecessors}) => predecessors.length > 0);
  return finish(draft, {line, ...(cycleTime && {cycleTime}), hasPrecedence});
}

function timeRefusal(draft: Draft, models: readonly string[] = []): [code: string, message: string] | undefined {
  if (timeColumns(draft).length === 0)
    return ["no-time-column", "No column holds the task times. Head one “time”, or say which column it is."];
  if (columnsWith(draft, "part").length > 0 && columnsWith(draft, "time").length > 0)
    return [
      "time-and-parts",
      "Some columns are read as the time and some as its parts. Give them all one role, or leave some out."
    ];
  if (models.length > LIMITS.models) return ["too-large", tooMany(models.length, "model", LIMITS.models)];
  if (new Set(models).size < models.length)
    return ["duplicate-model", `Two time columns name the same model (${listed(models)}). Rename one.`];
}

// One time that is merged across the columns of several models holds for each.
function fillMergedTimes(draft: Draft, columns: readonly number[]): void {
  const {spans} = draft.table.sheet;
  if (!spans) return;
  draft.rows = draft.rows.map((row) => {
    const cells = [...row.cells];
    for (const column of columns)
      if (spans.has(originOf(row, column)) && columns.includes(column - 1)) cells[column] = cells[column - 1];
    return {...row, cells};
  });
}

// A total without a known label has no id and no words, or is the last row and has a word where the others have codes.
function totalSuspects(draft: Draft, times: readonly number[]): (row: Row, isLast: boolean) => boolean {
  const [id] = columnsWith(draft, "id");
  const areCodes = draft.rows.length > 3 && draft.rows.slice(0, -1).every(({cells}) => isCode(cells[id] ?? ""));
  return ({cells}, isLast) => {
    if (id === undefined) return isLast && cells.every((cell, column) => !cell || times.includes(column));
    if (!cells[id]) return isLast || cells.every((cell) => !cell || parseTime(cell));
    return isLast && areCodes && !isCode(cells[id]) && listColumns(draft).every((column) => !cells[column]);
  };
}

// An unquoted list in the last column spills into cells of its own.
function isSpilledList({columns, table}: Draft, cells: readonly string[]): boolean {
  const last = table.headerWidth - 1;
  const isList = (cell: string, at: number): boolean => !isNone(cell) && columns[last + at].role === columns[last].role;
  return (
    ["predecessors", "followers"].includes(columns[last]?.role) &&
    !isNone(cells[0]) &&
    cells.every((cell, at) => !cell || isList(cell, at))
  );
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
    const isReported = [...roles, "id"].some((role) => reported.has(`${problem.row} ${role}`));
    if (["missing-time", "duplicate-id"].includes(problem.code) && isReported) continue;
    draft.problems.push({...problem, column: roles.flatMap((role) => columnsWith(draft, role))[0]});
  }
}
