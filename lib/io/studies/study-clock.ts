// How the watch was read: snapped back for each element, left running, or not a stopwatch at all but the time of day.
import {attempt} from "../../common/errors.js";
import {denoise, largest} from "../../common/numbers.js";
import {type Study, takenReadings} from "../../study/model.js";
import {fromRunningClock, looksLikeRunningClock} from "../../study/running-clock.js";
import {ask, type Draft, isTidy, warn} from "../tables/draft.js";

export type Clock = "snapback" | "running";

const HOUR = 3600;

/** The study with durations for readings, or nothing after recording why there are none. */
export function withDurations(
  draft: Draft,
  written: Study,
  columns: readonly number[],
  asked?: Clock
): {study?: Study; clock: Clock} {
  const cells = draft.rows.flatMap((row) => columns.flatMap((column) => row.cells[column] || []));
  if (
    asked !== "snapback" &&
    cells.length > 1 &&
    cells.every((cell) => cell.includes(":")) &&
    startsLate(written, draft.table.sheet.hasHourCells)
  )
    return {study: fromTimesOfDay(draft, written, cells[0]), clock: "running"};
  const clock = asked ?? (looksLikeRunningClock(written) || isFaultyClock(written) ? "running" : "snapback");
  if (clock === "snapback") return {study: written, clock};
  const text = "The readings rise from each to the next, so they were read as a running clock that started at 0.";
  if (!asked) warn(draft, "clock", `${text} Choose snapback if each is a duration.`);
  return {study: differences(draft, written, 0), clock};
}

function differences(draft: Draft, written: Study, start: number): Study | undefined {
  const {value, problems = []} = attempt(() => fromRunningClock(written, {start}));
  draft.problems.push(...problems);
  return value;
}

function inClockOrder({elements}: Study): number[] {
  const longest = elements.reduce((most, own) => (own.readings.length > most.readings.length ? own : most));
  return longest.readings.flatMap((_, cycle) => elements.flatMap(({readings}) => readings[cycle] ?? []));
}

// Every element's readings rise by steps that are small beside the first. Durations do that only by chance, and briefly.
function startsLate(study: Study, mayBeHours = false): boolean {
  const series =
    study.elements.length > 1 && study.elements.every(({readings}) => readings.length === 1)
      ? [inClockOrder(study)]
      : study.elements.map(({readings}) => takenReadings(readings));
  const steps = series.flatMap((values) => values.slice(1).map((value, at) => value - values[at]));
  const [first] = series[0];
  const isSteady = steps.every((step) => step > 0) && largest(steps) < first / 3;
  return isSteady && steps.length >= (first >= 4 * HOUR ? 1 : first >= HOUR || mayBeHours ? 2 : 5);
}

function fromTimesOfDay(draft: Draft, written: Study, example: string): Study | undefined {
  const order = inClockOrder(written);
  const seen = `Readings such as ${example} look like times of day`;
  if (order.some((reading, turn) => reading < order[turn - 1])) {
    const remedy = "Give each element's durations, or choose snapback if these are durations.";
    draft.problems.push({
      code: "time-of-day",
      message: `${seen}, but do not follow each other from element to element. ${remedy}`
    });
    return undefined;
  }
  if (example.split(":").length === 2 && !draft.options.colons && !isTidy(draft) && !example.includes("."))
    ask(draft, `${seen}, or like a stopwatch that was already running.`, [
      {label: "hours and minutes", options: {colons: "h:mm"}},
      {label: "minutes and seconds", options: {colons: "m:ss"}}
    ]);
  warn(
    draft,
    "clock",
    `${seen}, so the differences between them were read. The first only starts the clock. Choose snapback if each is a duration.`
  );
  const study = differences(draft, written, order[0]);
  const [first, ...others] = study?.elements ?? [];
  if (!first) return undefined;
  const readings = first.readings.map((reading, cycle) => (cycle === 0 ? null : reading));
  const elements = [{...first, readings}, ...others];
  // With one cycle, the first row is only the moment at which the study began.
  return {...study, elements: takenReadings(readings).length > 0 ? elements : others};
}

// One mistyped reading must not turn a running clock into durations: read as a clock, it is reported.
function isFaultyClock(study: Study): boolean {
  const {elements} = study;
  const clock = inClockOrder(study);
  const falls = clock.filter((reading, turn) => denoise(reading - clock[turn - 1]) < 0).length;
  const rowsGrow = elements.filter(({readings}) => Number(readings.at(-1)) > 2 * Number(readings[0])).length;
  return (
    elements[0].readings.length > 2 &&
    clock.length >= 8 &&
    falls <= Math.max(1, clock.length / 20) &&
    rowsGrow > elements.length / 2
  );
}
