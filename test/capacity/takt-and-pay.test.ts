// Expected values are the LED paper's (Sections 3.1.1 and 3.1.2, Table 19) unless worked out in place.
import {expect, test} from "vitest";
import {operatorsNeeded} from "../../lib/capacity/operators.js";
import {labourSaving, overtimeHours, overtimeNeeded} from "../../lib/capacity/overtime.js";
import {availableTime, taktTime} from "../../lib/capacity/takt.js";

const rules = {monthlyWage: 2447445, hoursPerMonth: 173, multipliers: [1.5, 2], mostHoursPerDay: 4};

test("takt comes from calendar and demand, and rounds down", () => {
  const minutes = availableTime([
    {days: 16, timePerDay: 465},
    {days: 4, timePerDay: 450}
  ]);
  expect(taktTime(minutes * 60, 16860, {decimals: 2})).toBe(32.88);
  expect(taktTime(2, 3, {decimals: 2})).toBe(0.66);
  expect(() => taktTime(100, 0)).toThrow(/demand is 0/);
});

test("operators round up, but not for floating-point noise", () => {
  expect(operatorsNeeded(14.47, 32.88).operators).toBe(1);
  expect(operatorsNeeded(0.1 + 0.2, 0.1).operators).toBe(3);
});

test("overtime restarts at the first tier each day and pays a part hour in part", () => {
  const hours = overtimeHours(5.5, {...rules, monthlyWage: 173});
  expect(hours.map(({pay}) => pay)).toEqual([1.5, 2, 2, 2, 1.5, 1]);
  expect([overtimeNeeded(10, 6, 50), overtimeNeeded(10, 4, 50)]).toEqual([10, 0]);
});

test("the labour saving is the paper's to the cent", () => {
  const saving = labourSaving({operators: 8, overtimeHours: 11}, {operators: 6, overtimeHours: 0}, rules);
  expect(saving.total).toBeCloseTo(7215011.27, 2);
});
