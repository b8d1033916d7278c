// A running clock is never reset: each reading is the time at which an element ended.
import {type Problem, refuseAll} from "../common/errors.js";
import {short} from "../common/format.js";
import {largest, range, roundTo} from "../common/numbers.js";
import {locateElement, type Reading, type Study, takenReadings} from "./model.js";

/**
 * Turns running-clock readings into durations. The clock starts at `start` and is read down the elements,
 * then on into the next cycle. A missed reading loses two durations: its own and the one after it.
 */
export function fromRunningClock(study: Study, {start = 0}: {readonly start?: number} = {}): Study {
  const durations = study.elements.map((): Reading[] => []);
  const problems: Problem[] = [];
  let latest = start;
  let isLatestAdjacent = true;
  for (const cycle of cyclesOf(study))
    study.elements.forEach((element, index) => {
      const clock = element.readings[cycle] ?? null;
      // Differences of decimals carry noise at the size of the clock, not of the difference.
      const duration = clock !== null && isLatestAdjacent ? roundTo(clock - latest, 8) : null;
      if (cycle < element.readings.length) durations[index].push(duration);
      if (clock !== null && clock < latest)
        problems.push({
          code: "clock-runs-back",
          row: element.row,
          message:
            `${locateElement(element)} ends at ${short(clock)} in cycle ${cycle + 1}, but the clock already showed ` +
            `${short(latest)}. Correct the reading, or read the table as snapback times.`
        });
      latest = clock ?? latest;
      isLatestAdjacent = clock !== null;
    });
  refuseAll(problems);
  return {...study, elements: study.elements.map((element, index) => ({...element, readings: durations[index]}))};
}

/** Whether the readings rise down every cycle and on into the next, too many of them for that to be chance. */
export function looksLikeRunningClock(study: Study): boolean {
  const cycles = cyclesOf(study);
  const clock = takenReadings(cycles.flatMap((cycle) => study.elements.map(({readings}) => readings[cycle] ?? null)));
  const neverFalls = clock.every((reading, turn) => turn === 0 || reading >= clock[turn - 1]);
  // Steady snapback times of one element can rise by chance, but they do not double.
  return cycles.length > 1 && clock.length > 3 && neverFalls && clock[clock.length - 1] > 2 * clock[0];
}

function cyclesOf({elements}: Study): number[] {
  return range(largest([0, ...elements.map(({readings}) => readings.length)]));
}
