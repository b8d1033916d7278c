// The judge and the indicators on lines with operators, machines, a mix or a U. Expected values are worked by hand.
import {expect, test} from "vitest";
import {balance} from "../../lib/balance.js";
import {attempt} from "../../lib/common/errors.js";
import {bulletinTerms, machinesNeeded} from "../../lib/line/bulletin.js";
import {checkBalance} from "../../lib/line/check.js";
import {currentBalance} from "../../lib/line/current-balance.js";
import {measureBalance} from "../../lib/line/indicators.js";
import {lineOf} from "../support/lines.js";

const sewing = lineOf("A 4 | B 14 A | C 9 B", {A: {machine: "SNL"}, B: {machine: "OL"}, C: {machine: "Manual"}});
const pair = [{tasks: ["A", "B"], operators: 2}, {tasks: ["C"]}];
const mixed = {models: ["X", "Y"], tasks: [{id: "A", time: [8, 14], predecessors: []}], mix: {X: 3, Y: 1}};
const alone = [{tasks: ["A"]}];
const u = [{tasks: ["A", "C"], back: ["C"]}, {tasks: ["B"]}];

test.each([
  [sewing, pair, 9, []],
  [sewing, pair, 8.99, ["cycle-time", "cycle-time"]],
  [{...sewing, maxOperators: 1}, pair, 9, ["operators"]],
  [{...sewing, maxOperators: "needed"}, pair, 9, []],
  [{...sewing, maxOperators: "needed"}, pair, 14, ["operators"]],
  [{...sewing, maxMachines: 1}, pair, 9, ["machines"]],
  [{...sewing, maxMachines: 1}, [{tasks: ["A"]}, {tasks: ["B", "C"]}], 23, []],
  [{...lineOf("A 1 | B 1"), keepOrder: true}, [{tasks: ["B"]}, {tasks: ["A"]}], 1, ["precedence"]],
  [mixed, alone, 9.5, []],
  [mixed, alone, 9.4, ["cycle-time"]],
  [{...mixed, maxOverload: 0.4}, alone, 10, []],
  [{...mixed, maxOverload: 0.39}, alone, 10, ["overload"]],
  [{...mixed, mix: {X: 1, Y: 0}, maxOverload: 0}, alone, 8, []],
  [sewing, u, 14, []],
  [{...sewing, shape: "straight"}, u, 14, ["shape"]],
  [
    sewing,
    [
      {tasks: ["A", "B"], back: ["B"]},
      {tasks: ["C"], back: ["C"]}
    ],
    18,
    ["precedence"]
  ],
  [sewing, [{tasks: ["A", "B", "C"], back: ["A"]}], 27, ["precedence"]]
])("the judge, case %#", (line, stations, cycleTime, rules) => {
  expect(checkBalance(line, stations, cycleTime).map(({rule}) => rule)).toEqual(rules);
});

test("the judge calls a station by its own name", () => {
  expect(checkBalance(lineOf("A 5"), [{name: "Paint", tasks: ["A"]}], 4)[0].message).toMatch(/^Station Paint takes 5/);
});

test("indicators count operators, and a mix weights the loads", () => {
  expect(measureBalance(sewing, pair, {cycleTime: 10})).toMatchObject({
    operators: 3,
    busiestLoad: 9,
    efficiency: 0.9,
    idleTime: 3,
    smoothnessIndex: 0,
    stations: [
      {load: 18, machines: ["SNL", "OL"]},
      {operators: 1, machines: []}
    ]
  });
  expect(measureBalance(mixed, alone)).toMatchObject({cycleTime: 9.5, efficiency: 1, stations: [{loads: [8, 14]}]});
  expect(measureBalance({...mixed, maxOverload: 0.12}, alone).cycleTime).toBe(12.5);
});

test("a bulletin's terms", () => {
  const measured = measureBalance(sewing, [{tasks: ["A"]}, {tasks: ["B"], operators: 2}, {tasks: ["C"]}]);
  expect(bulletinTerms(measured, 3600, 0.9)).toEqual({
    smv: 0.45,
    pitchTime: 0.1125,
    outputPerHour: 360,
    targetPerHour: 480
  });
  expect(machinesNeeded(measured)).toEqual([
    {kind: "SNL", count: 1},
    {kind: "OL", count: 2}
  ]);
});

test("today's operators are a station's, not summed, and without stations each row is one", () => {
  const crews = (extras) => currentBalance(lineOf("A 1 | B 1", extras)).map(({operators}) => operators);
  expect(crews({A: {station: "1", operators: 2}, B: {station: "1", operators: 2}})).toEqual([2]);
  expect(crews({A: {operators: 2}, B: {operators: 3}})).toEqual([2, 3]);
  expect(() => crews({A: {station: "1", operators: 2}, B: {station: "1", operators: 3}})).toThrow(/same station/);
});

test("every task that is too long is listed at once, with the operators that would hold it", () => {
  const {problems} = attempt(() => balance(sewing, {cycleTime: 5}));
  expect(problems.map(({tasks, operators}) => [tasks[0], operators])).toEqual([
    ["B", 3],
    ["C", 2]
  ]);
});

test.each([
  [sewing, {stations: 2}, {maxOperators: 2}, /--operators/],
  [sewing, {operators: 2}, {maxOperators: "needed"}, /depend on the cycle time/],
  [sewing, {cycleTime: 20}, {shape: "u", maxMachines: 1}, /U-line cannot be combined with a limit on machines/],
  [mixed, {cycleTime: 20}, {shape: "u"}, /several models/],
  [sewing, {cycleTime: 20}, {method: "rpw", maxOperators: 2}, /taught rules do not cover several operators/],
  [sewing, {cycleTime: 20}, {method: "comsoal", shape: "u"}, /taught rules do not cover a U-line/],
  [sewing, {cycleTime: 20}, {mix: {X: 1}}, /needs a line with several models/],
  [mixed, {cycleTime: 20}, {mix: {X: 1}}, /leaves out Y/],
  [mixed, {cycleTime: 20}, {mix: {X: 1, Z: 1}}, /names Z/],
  [lineOf("A 1 B | B 1"), {cycleTime: 20}, {keepOrder: true}, /cannot keep their order/]
])("what is not covered is refused by name, case %#", (line, target, options, message) => {
  expect(() => balance(line, target, options)).toThrow(message);
});
