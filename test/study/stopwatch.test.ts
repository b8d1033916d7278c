import {expect, test} from "vitest";
import {elapsed, endLap, lapReading, NEW_STOPWATCH, pause, start, turnOf, undoLap} from "../../lib/study/stopwatch.js";

const readings = ({laps}) => laps.map((lap) => lapReading(lap));
const running = start(NEW_STOPWATCH, 1000);

test("each lap starts where the last one ended", () => {
  expect(readings(endLap(endLap(running, 5200), 17_350))).toEqual([4.2, 12.15]);
});

test("a pause is left out of the lap", () => {
  expect(readings(endLap(start(pause(running, 3000), 60_000), 61_500))).toEqual([3.5]);
});

test("a missed lap gives no reading and does not lengthen the next", () => {
  expect(readings(endLap(endLap(running, 9000, {isMissed: true}), 11_000))).toEqual([null, 2]);
});

test("undoing a tap lets the lap run on", () => {
  const watch = undoLap(endLap(running, 2000));
  expect([watch.laps, elapsed(watch, 5000)]).toEqual([[], 4000]);
});

test("laps go round the elements, cycle by cycle", () => {
  expect([turnOf(2, 3), turnOf(3, 3)]).toEqual([
    {element: 2, cycle: 0},
    {element: 0, cycle: 1}
  ]);
});

test("a reading in minutes keeps the resolution of one in seconds", () => {
  expect(lapReading({milliseconds: 4210, isMissed: false}, 60)).toBe(0.0702);
});
