import {short} from "../../common/format.js";
import {LIMITS} from "../../common/limits.js";
import {mean} from "../../common/numbers.js";
import {type Study, type StudyElement, takenReadings} from "../../study/model.js";
import {validateStudy} from "../../study/validate.js";
import type {Reading, ReadOptions, Sheet, Source} from "../reading.js";
import {faultSpilledRows, setAsideRows, setAsideUnused} from "../tables/body-rows.js";
import {ask, columnsWith, type Draft, isTidy, nameOf, warn} from "../tables/draft.js";
import {findTables} from "../tables/find-table.js";
import {finish, giveUp} from "../tables/finish.js";
import type {FoundTable} from "../tables/found-table.js";
import {STUDY_HEADINGS} from "../tables/headings.js";
import {timeReader} from "../tables/number-cells.js";
import {headingUnit, parseTime, unitNamed} from "../tables/time.js";
import {checkTotals} from "../tables/totals.js";
import {stacked} from "../tables/turn.js";
import {readSource} from "../tables/weigh.js";
import {withRatingsFolded} from "./rating-rows.js";
import {looksLikeTally} from "./read-tally.js";
import {liftStrikes} from "./struck-cells.js";
import {type Clock, withDurations} from "./study-clock.js";
import {MEAN_AGAIN, readingColumns, settleStudyColumns} from "./study-columns.js";
import {elementsOf, type ReadingPlace} from "./study-elements.js";
import {doubtSubgroups} from "./study-groups.js";
import {type Settings, setAsideSquares, takeSettings} from "./study-rows.js";
import {elementsAsRows} from "./study-sideways.js";

export type {Clock} from "./study-clock.js";

export const STUDY_ROLES = [
  "id",
  "name",
  "reading",
  "mean",
  "subgroup",
  "subgroupSize",
  "rating",
  "readingRating",
  "skill",
  "effort",
  "conditions",
  "consistency",
  "allowance",
  "frequency",
  "machine",
  "unit",
  "ignore"
] as const;

export interface StudyOptions extends ReadOptions {
  /** How the watch was read. Default: a running clock if the readings never fall, and otherwise snapback. */
  readonly clock?: Clock;
}

export interface StudyTable extends Settings {
  /** Its readings are always durations. */
  readonly study: Study;
  readonly clock: Clock;
  /** For each element and cycle, the cell that holds the reading. */
  readonly places?: readonly (readonly (ReadingPlace | undefined)[])[];
}

const TALLY =
  "The numbers look like counts from work sampling, not stopwatch times. Read the table as a tally. If they are times, give their unit.";

/** Reads a time study. It never throws for bad input: the reading lists every problem. */
export function readStudy(source: Source, options: StudyOptions = {}): Reading<StudyTable> {
  const propose = (sheet: Sheet): FoundTable[] =>
    findTables(sheet, STUDY_HEADINGS, options).map((table) =>
      withRatingsFolded(elementsAsRows(inOneBlock(table), options.direction))
    );
  const interpret = (draft: Draft): Reading<StudyTable> => {
    const strikes = liftStrikes(draft);
    const outcome = studyIn(draft, options.clock);
    strikes.restore();
    if (Array.isArray(outcome)) return giveUp(draft, ...outcome);
    const value = outcome && {...outcome, study: strikes.struckIn(outcome.study, outcome.places ?? [])};
    if (value) draft.problems.push(...validateStudy(value.study));
    return finish(draft, value);
  };
  return readSource(
    {vocabulary: STUDY_HEADINGS, roles: STUDY_ROLES, sheetName: /^Study$/, propose, interpret},
    source,
    options
  );
}

// "T, R, T, R" are headings that repeat too, but only blocks that each begin with a number or an element are stacked.
function inOneBlock(table: FoundTable): FoundTable {
  const block = stacked(table);
  const keys = block.rows.map(({cells}) => cells[0]);
  return keys.every((key) => !parseTime(key)) ||
    keys.every((key, row) => row === 0 || Number(key) === Number(keys[row - 1]) + 1 || !parseTime(key))
    ? block
    : table;
}

function studyIn(draft: Draft, asked?: Clock): StudyTable | [code: string, message: string] | undefined {
  if (draft.rows.length > 4 * LIMITS.tasks)
    return ["too-large", `The study has more than ${short(4 * LIMITS.tasks)} rows. Split it.`];
  const settings = takeSettings(draft);
  const [key] = [...columnsWith(draft, "id"), ...columnsWith(draft, "subgroup")];
  if (columnsWith(draft, "reading").length > 1) setAsideUnused(draft, key, columnsWith(draft, "reading"));
  setAsideRows(draft, key);
  if (draft.rows.length === 0) return ["no-elements", "The study has no elements. Add a row of readings for each."];
  settleStudyColumns(draft);
  const columns = readingColumns(draft);
  const timed = [...columns, ...columnsWith(draft, "mean")];
  if (looksLikeTally(draft, columns.length > 0 ? columns : countColumns(draft))) return ["tally", TALLY];
  if (timed.length === 0)
    return ["no-readings", "No column holds readings. Give one column for each reading, or say which they are."];
  if (columns.length > LIMITS.readings)
    return [
      "too-large",
      `The study has ${short(columns.length)} readings an element, and the limit is ${short(LIMITS.readings)}. Keep fewer.`
    ];
  const {header, headerWidth} = draft.table;
  faultSpilledRows(draft, () => /^(readings|observations|times)\b/i.test(header[headerWidth - 1]));
  setAsideSquares(draft, columns);

  const {read, unit} = timeReader(draft, timed, labelUnit(draft, timed));
  const [id] = columnsWith(draft, "id");
  const isSum = (cells: readonly string[]): boolean =>
    (id !== undefined && !cells[id]) ||
    (columns.length > 2 && new Set(columns.map((column) => cells[column])).size > 2 && draft.rows.length > 3);
  checkTotals(draft, columns, read, ({cells}, isLast) => isLast && columns.length > 0 && isSum(cells));
  doubtSubgroups(draft);
  doubtHeadless(draft, columns);
  const placed = elementsOf(draft, columns, read);
  const written = {elements: placed.map(({places: _, ...element}) => element), ...(unit && {unit})};
  const faulty = new Set(draft.problems.map(({row}) => row));
  for (const problem of validateStudy(written))
    if (!(faulty.has(problem.row) && problem.code === "bad-reading"))
      draft.problems.push({...problem, column: problem.code.endsWith("-id") ? id : undefined});
  if (draft.problems.length > 0) return undefined;
  const {study, clock} = withDurations(
    draft,
    written,
    columns,
    written.elements.some(({isMean}) => isMean) ? "snapback" : asked
  );
  if (!study) return undefined;
  checkMeans(draft, study.elements);
  return {
    study,
    clock,
    ...settings,
    places: placed.slice(placed.length - study.elements.length).map(({places}) => places)
  };
}

// "Frequency" and "Count" mean something else beside readings. Alone, they head a tally.
function countColumns(draft: Draft): number[] {
  const isCount = (column: number): boolean =>
    /count|tally|frequen|frekuensi|jumlah|number of|no\.? of|occurr/i.test(draft.columns[column].heading);
  const columns = columnsWith(draft, "mean").length > 0 ? [] : [...draft.columns.keys()].filter(isCount);
  return columns.slice(0, 1);
}

// A single row of readings may have its unit in its label, as in "Time (s)".
function labelUnit(draft: Draft, timed: readonly number[]): ReturnType<typeof headingUnit> {
  const [id] = columnsWith(draft, "id");
  const units = new Set(
    draft.rows.map(({cells}) =>
      /\([^()]+\)$|^(time|waktu)\b/i.test(cells[id] ?? "") ? headingUnit(cells[id]) : undefined
    )
  );
  const ofCorner =
    id !== undefined && /\([^()]+\)$/.test(draft.columns[id].heading)
      ? headingUnit(draft.columns[id].heading)
      : undefined;
  const isStated =
    unitNamed(draft.options.unit ?? "") || timed.some((column) => headingUnit(draft.columns[column].heading));
  return isStated ? undefined : (ofCorner ?? (units.size === 1 ? [...units][0] : undefined));
}

// In "Arbeit, 1" over "Drill, 4.8", the 1 is a heading or a reading.
function doubtHeadless(draft: Draft, columns: readonly number[]): void {
  const [first, ...others] = draft.rows.map(({cells}) => cells[columns[0]]);
  const isUnlike = (cell: string): boolean => Boolean(parseTime(cell)?.mark) || Number(parseTime(cell)?.value) > 4;
  if (draft.table.headerWidth > 0 || draft.options.header === 0 || draft.columns.length !== 2 || columns.length !== 1)
    return;
  if (first === "1" && others.length > 0 && others.every(isUnlike))
    ask(draft, `The 1 in row ${draft.rows[0].number} could head the first reading, or be a reading itself.`, [
      {label: "a heading", options: {header: draft.rows[0].number}},
      {label: "a reading", options: {header: 0}}
    ]);
}

// A column of means is a checksum of the readings beside it.
function checkMeans(draft: Draft, elements: readonly StudyElement[]): void {
  const column = draft.columns.findIndex(({reason}) => reason === MEAN_AGAIN);
  if (column < 0 || isTidy(draft) || elements.length !== draft.rows.length) return;
  elements.forEach(({readings, row}, index) => {
    const cell = draft.rows[index].cells[column];
    const [given, own] = [Number(parseTime(cell)?.value), mean(takenReadings(readings))];
    if (
      Math.abs(given - own) > Math.max(10 ** -(/[.,](\d+)/.exec(cell)?.[1].length ?? 0), 0.005 * own) &&
      Math.abs(given * 60 - own) > 0.05 * own
    )
      warn(
        draft,
        "checksum",
        `Row ${row} has ${cell} under ${nameOf(draft, column)}, but its readings have the mean ${short(own)}. Look for a missing or wrong reading.`
      );
  });
}
