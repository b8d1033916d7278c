import {attempt} from "../../common/errors.js";
import {short} from "../../common/format.js";
import {LIMITS} from "../../common/limits.js";
import {denoise} from "../../common/numbers.js";
import type {Study, StudyElement} from "../../study/model.js";
import type {StudyOptions as AnalysisOptions} from "../../study/options.js";
import {fromRunningClock, looksLikeRunningClock} from "../../study/running-clock.js";
import {validateStudy} from "../../study/validate.js";
import type {Reading, ReadOptions, Source} from "../reading.js";
import {faultSpilledRows, setAsideRows} from "../tables/body-rows.js";
import {chooseTable} from "../tables/choose-table.js";
import {columnsWith, type Draft, finish, giveUp, startDraft, warn} from "../tables/draft.js";
import {STUDY_HEADINGS} from "../tables/headings.js";
import {timeReader} from "../tables/number-cells.js";
import {DITTO} from "../tables/words.js";
import {factorsOf, frequenciesOf, machinePacedOf} from "./study-cells.js";
import {readingColumns, settleStudyColumns} from "./study-columns.js";
import type {StudyAbout} from "./study-settings.js";
import {elementsAsRows} from "./study-sideways.js";

export const STUDY_ROLES = [
  "id",
  "name",
  "reading",
  "rating",
  "allowance",
  "frequency",
  "machine",
  "unit",
  "ignore"
] as const;

export type Clock = "snapback" | "running";

export interface StudyOptions extends ReadOptions {
  /** How the watch was read. Default: a running clock if the readings never fall, and otherwise snapback. */
  readonly clock?: Clock;
}

export interface StudyTable {
  /** Its readings are always durations. */
  readonly study: Study;
  readonly clock: Clock;
  /** The settings that the file states beside the table, as our own exports do. */
  readonly options?: AnalysisOptions;
  readonly about?: StudyAbout;
  /** For each element and cycle, the cell that holds the reading: its row's number and its column's index. */
  readonly places?: readonly (readonly ({readonly row: number; readonly column: number} | undefined)[])[];
}

/** Reads a time study. It never throws for bad input: the reading lists every problem. */
export function readStudy(source: Source, options: StudyOptions = {}): Reading<StudyTable> {
  const table = elementsAsRows(chooseTable(source, STUDY_HEADINGS, options));
  const draft = startDraft(source, table, STUDY_HEADINGS, STUDY_ROLES, options);
  setAsideRows(draft, columnsWith(draft, "id")[0]);
  if (draft.rows.length === 0)
    return giveUp(draft, "no-elements", "The study has no elements. Add a row of readings for each.");
  settleStudyColumns(draft);
  const columns = readingColumns(draft);
  if (columns.length === 0)
    return giveUp(
      draft,
      "no-readings",
      "No column holds readings. Give one column for each reading, or say which they are."
    );
  if (columns.length > LIMITS.readings)
    return giveUp(
      draft,
      "too-large",
      `The study has ${short(columns.length)} readings an element, and the limit is ${short(LIMITS.readings)}. Keep fewer.`
    );
  faultSpilledRows(draft, () => /^(readings|observations|times)\b/i.test(table.header[table.headerWidth - 1]));

  const {read, unit} = timeReader(draft, columns);
  const [[id], [name]] = [columnsWith(draft, "id"), columnsWith(draft, "name")];
  const [ratings, allowances] = [factorsOf(draft, "rating"), factorsOf(draft, "allowance")];
  const [frequencies, machines] = [frequenciesOf(draft), machinePacedOf(draft)];
  const rows = draft.rows.map((row, index): StudyElement => {
    const readings = columns.map((column) => read(row, column));
    if (readings.includes(0) && readings.some(Boolean))
      warn(draft, "zero", `Row ${row.number}: a reading of 0 counts in the mean. If it was missed, leave it blank.`);
    const optional = {
      name: row.cells[name] || undefined,
      rating: ratings[index],
      allowance: allowances[index],
      frequency: frequencies[index],
      machinePaced: machines[index] || undefined
    };
    return {
      id: id === undefined ? String(columns.length > 1 ? index + 1 : 1) : row.cells[id].replace(DITTO, ""),
      readings: readings.slice(0, readings.findLastIndex((reading) => reading !== null) + 1),
      ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
      row: row.number
    };
  });
  const written = {elements: columns.length === 1 ? gathered(draft, rows) : rows, ...(unit && {unit})};
  const faulty = new Set(draft.problems.map(({row}) => row));
  for (const problem of validateStudy(written))
    if (!(faulty.has(problem.row) && problem.code === "bad-reading"))
      draft.problems.push({...problem, column: problem.code.endsWith("-id") ? id : undefined});
  if (draft.problems.length > 0) return finish(draft);

  const clock = options.clock ?? (looksLikeRunningClock(written) || isFaultyClock(written) ? "running" : "snapback");
  if (clock === "snapback") return finish(draft, {study: written, clock});
  if (!options.clock)
    warn(
      draft,
      "clock",
      "The readings rise from each to the next, so they were read as a running clock that started at 0. Choose snapback if each is a duration."
    );
  const {value: study, problems = []} = attempt(() => fromRunningClock(written));
  draft.problems.push(...problems);
  return finish(draft, study && {study, clock});
}

// With a single column of readings, each row is one reading and an element takes as many rows as it needs.
function gathered(draft: Draft, rows: readonly StudyElement[]): StudyElement[] {
  const byId = new Map<string, StudyElement & {readings: (number | null)[]}>();
  for (const row of rows) {
    const first = byId.get(row.id) ?? {...row, readings: []};
    byId.set(row.id, first);
    first.readings.push(row.readings[0] ?? null);
    if (row.rating !== undefined && row.rating !== first.rating)
      warn(draft, "rating", `Element ${row.id} has several ratings, and the one in its first row was used.`);
  }
  if (byId.size < rows.length)
    warn(draft, "gathered", "Rows with the same element were read as its readings, in order.");
  return [...byId.values()];
}

// One mistyped reading must not turn a running clock into durations: read as a clock, it is reported.
function isFaultyClock({elements}: Study): boolean {
  const clock = elements[0].readings.flatMap((_, cycle) => elements.flatMap(({readings}) => readings[cycle] ?? []));
  const falls = clock.filter((reading, turn) => denoise(reading - clock[turn - 1]) < 0).length;
  const rowsGrow = elements.filter(({readings}) => Number(readings.at(-1)) > 2 * Number(readings[0])).length;
  return (
    elements[0].readings.length > 2 &&
    clock.length >= 8 &&
    falls <= Math.max(1, clock.length / 20) &&
    rowsGrow > elements.length / 2
  );
}
