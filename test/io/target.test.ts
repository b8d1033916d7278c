import {expect, test} from "vitest";
import {readTarget} from "../../lib/io/tasks/target.js";

test.each([
  [{cycle: "55"}, "s", {cycleTime: 55}],
  [{cycle: "0,9 min"}, "s", {cycleTime: 54}],
  [{cycle: "1:30"}, "min", {cycleTime: 1.5}],
  [{stations: "4"}, undefined, {stations: 4}],
  [{demand: "1,200", available: "8h"}, "s", {cycleTime: 24}],
  [{demand: "450", available: "7:30"}, "s", {cycleTime: 60}],
  [{demand: "450", available: "7 h 30 min"}, "min", {cycleTime: 1}]
])("%o on a line in %s is %o", (text, unit, target) => expect(readTarget(text, unit).target).toEqual(target));

test.each([
  [{cycle: "soon"}, /“soon”/],
  [{cycle: "0"}, /greater than 0/],
  [{cycle: "1,200"}, /1.2 or 1200/],
  [{demand: "5"}, /both a demand and a working time/],
  [{demand: "500", available: "8 h"}, /task times have no unit/]
])("%o is refused", (text, message) => expect(() => readTarget(text)).toThrow(message));
