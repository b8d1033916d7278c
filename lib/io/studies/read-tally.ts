// A work-sampling tally: how often each activity was seen, in all or on each day.
import {listed} from "../../common/format.js";
import {type Activity, type Tally, validateTally} from "../../study/sampling/tally.js";
import type {Reading, ReadOptions, Sheet, Source} from "../reading.js";
import {faultSpilledRows, setAsideRows} from "../tables/body-rows.js";
import {derivationOf, isSerial} from "../tables/column-checks.js";
import {
  cellsOf,
  columnsWith,
  type Draft,
  headingWords,
  isChosen,
  isTidy,
  keepOne,
  leaveOut,
  openColumns,
  setRole,
  share,
  warn
} from "../tables/draft.js";
import {findTables} from "../tables/find-table.js";
import {finish, giveUp} from "../tables/finish.js";
import type {FoundTable} from "../tables/found-table.js";
import type {Vocabulary} from "../tables/headings.js";
import {numberReader} from "../tables/number-cells.js";
import {parseNumeral} from "../tables/numerals.js";
import {headingUnit} from "../tables/time.js";
import {checkTotals} from "../tables/totals.js";
import {turned} from "../tables/turn.js";
import {readSource} from "../tables/weigh.js";
import {anyOf, isNone, isYes, plainWords} from "../tables/words.js";
import {factorsOf} from "./study-cells.js";

/** Several `count` columns are several days. */
export const TALLY_ROLES = ["activity", "count", "rating", "idle", "ignore"] as const;

const SURELY_IDLE = `idle, idling, not working, non productive, nonproductive, unproductive, menganggur, tidak produktif,
  non produktif, tidak bekerja, inactive, inactivo, ocioso, improductivo, bosta, 空闲, 유휴`;
const IDLE = anyOf(`${SURELY_IDLE}, waiting, wait, delay*, absent, away, break, rest, resting, personal, down, downtime,
  breakdown, menunggu, istirahat, espera*, parado`);
const COUNTS =
  "tally, tallies, count, counts, observations, occurrences, sightings, frequency, frekuensi, turus, jumlah, frecuencia, observaciones";
const DAY = anyOf("day, date, hari, tanggal, dia, fecha, jour, shift, week, round, gun");

const TALLY_HEADINGS: Vocabulary = [
  ["ignore", /%|\b(per ?cent\w*|persen\w*|share|proportion|ratio|p|ucl|lcl|bka|bkb|mean|average)\b/],
  ["rating", anyOf("rating*, performance, pace, penyesuaian")],
  ["idle", /^(is )?idle$/],
  ["count", anyOf(`${COUNTS}, seen, times, total, day, hari, dia, jour, shift, week, round`)],
  ["count", /^\d+$/],
  [
    "activity",
    anyOf(
      "activit*, element*, task*, state, status, category, name, kegiatan, aktivitas, aktifitas, elemen, actividad*"
    )
  ]
];

/** Reads a tally. It never throws for bad input: the reading lists every problem. */
export function readTally(source: Source, options: ReadOptions = {}): Reading<{tally: Tally}> {
  const vocabulary: Vocabulary = [["rating", /^(performance )?rating\b/], ...TALLY_HEADINGS];
  const propose = (sheet: Sheet): FoundTable[] =>
    findTables(sheet, vocabulary, options).map((table) => activitiesAsRows(table, options));
  return readSource({vocabulary, roles: TALLY_ROLES, sheetName: /^Tally$/, propose, interpret}, source, options);
}

/** Whether a stopwatch study's table holds counts: whole numbers without a unit, which its words give away. */
export function looksLikeTally(draft: Draft, columns: readonly number[]): boolean {
  const [id] = columnsWith(draft, "id");
  const isCounts = (column: number): boolean =>
    !isChosen(draft, column) &&
    !headingUnit(draft.columns[column].heading) &&
    cellsOf(draft, column).every((cell) => /^\d*$/.test(cell));
  if (isTidy(draft) || draft.options.unit || columns.length === 0 || id === undefined || !columns.every(isCounts))
    return false;
  const labels = [id, ...columnsWith(draft, "name")].flatMap((column) => cellsOf(draft, column)).map(plainWords);
  const headings = columns.map((column) => headingWords(draft, column));
  const isTimed = headings.some((words) => /\b(time|waktu|duration|cycle)\b/.test(words));
  const isEachOnce = new Set(cellsOf(draft, id)).size === draft.rows.length && draft.rows.length > 1;
  const isCounted =
    columns.length === 1 &&
    isEachOnce &&
    (anyOf(COUNTS).test(headings[0]) || (!/\d/.test(headings[0]) && labels.some((label) => IDLE.test(label))));
  return (
    !isTimed &&
    (isCounted ||
      [
        ...labels,
        ...(headings.some((words) => /\d/.test(words)) ? [] : draft.columns.map(({heading}) => plainWords(heading)))
      ].some((words) => anyOf(SURELY_IDLE).test(words)))
  );
}

// With a row for each day, the activities run across the page.
function activitiesAsRows(table: FoundTable, {direction}: ReadOptions): FoundTable {
  const [corner = "", ...others] = table.header.filter(Boolean).map(plainWords);
  const labels = table.rows.map(({cells}) => plainWords(cells.find(Boolean) ?? ""));
  const hasActivitiesAbove =
    others.some((words) => IDLE.test(words)) &&
    !labels.some((words) => IDLE.test(words)) &&
    table.rows.every(({cells}) => !cells.slice(1).some((cell) => /^(yes|no)$/i.test(cell)));
  const isAcross = direction ? direction === "across" : (DAY.test(corner) && others.length > 1) || hasActivitiesAbove;
  if (table.sheet.roles || !isAcross || table.headerWidth === 0) return table;
  const {header, rows, aside, ...rest} = turned(table);
  const isWorked = ({cells}: {cells: readonly string[]}): boolean =>
    TALLY_HEADINGS[0][1].test(plainWords(cells[0])) || /^(n|observations)$/.test(plainWords(cells[0]));
  const days = header.map((day) => (/^\d+$/.test(day) ? `${header[0]} ${day}` : day));
  const worked = rows
    .filter(isWorked)
    .map((row) => ({row, role: "note" as const, reason: "worked out from the counts"}));
  return {
    ...rest,
    header: days.with(0, "activity"),
    rows: rows.filter((row) => !isWorked(row)),
    aside: [...aside, ...worked]
  };
}

function interpret(draft: Draft): Reading<{tally: Tally}> {
  const isNumeric = (column: number): boolean =>
    share(draft, column, (cell) => isNone(cell) || parseNumeral(cell)) > 0.5;
  for (const column of columnsWith(draft, "count"))
    if (!isChosen(draft, column) && !isNumeric(column)) setRole(draft, column, "");
  const worded = openColumns(draft).find((column) => !isNumeric(column)) ?? openColumns(draft)[0];
  if (columnsWith(draft, "activity").length === 0 && worded !== undefined) setRole(draft, worded, "activity", "cells");
  const [id, idle] = ["activity", "idle", "rating"].map((role) =>
    keepOne(
      draft,
      role,
      columnsWith(draft, role).find((column) => !isNumeric(column))
    )
  );
  setAsideRows(draft, id);
  if (draft.rows.length === 0 || id === undefined)
    return giveUp(
      draft,
      "no-activities",
      "The tally has no activities. Add a row for each, with how often it was seen."
    );
  for (const column of openColumns(draft).filter(isNumeric))
    if (column < id && isSerial(draft, column)) leaveOut(draft, column, "a running number", "check");
    else setRole(draft, column, "count", "cells");
  for (const column of columnsWith(draft, "count")
    .filter((own) => !isChosen(draft, own))
    .slice(-3)) {
    const others = columnsWith(draft, "count");
    const isTotal =
      others.length > 1 &&
      /^(total|jumlah)( |$)/.test(headingWords(draft, column)) &&
      !/\d/.test(headingWords(draft, column));
    const check =
      others.length > 2 && !/\d/.test(headingWords(draft, column)) ? derivationOf(draft, column, others) : undefined;
    if (check?.kind === "sum" || isTotal) leaveOut(draft, column, check?.reason ?? "a total", "check");
  }
  const columns = columnsWith(draft, "count");
  if (columns.length === 0)
    return giveUp(draft, "no-counts", "No column holds counts. Give one for the whole study, or one for each day.");
  faultSpilledRows(draft);
  const read = numberReader(draft, columns);
  checkTotals(draft, columns, read, ({cells}, isLast) => isLast && !cells[id]);
  const ratings = factorsOf(draft, "rating");
  const activities = draft.rows.map((row, index): Activity => {
    const isIdle = idle === undefined ? IDLE.test(plainWords(row.cells[id])) : isYes(row.cells[idle]);
    const counts = columns.map((column) => read(row, column) ?? 0);
    return {
      id: row.cells[id] || String(index + 1),
      counts,
      ...(isIdle && {isIdle}),
      ...(ratings[index] && {rating: ratings[index]}),
      row: row.number
    };
  });
  const idlers = activities.filter(({isIdle}) => isIdle).map((activity) => activity.id);
  if (idle === undefined && idlers.length > 0)
    warn(
      draft,
      "idle",
      `Going by the names, we counted ${listed(idlers)} as idle. To say otherwise, add a column “idle” with yes or no.`
    );
  const days = columns.map((column) => draft.columns[column].heading);
  const tally = {activities, ...(days.length > 1 && days.every(Boolean) && {days})};
  if (draft.problems.length === 0) draft.problems.push(...validateTally(tally));
  return finish(draft, {tally});
}
