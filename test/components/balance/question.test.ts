import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {lineOptionsOf} from "../../../lib/line/line-options.js";
import {exampleStates} from "../../../src/components/tools/balance/examples.js";
import {precisionOf} from "../../../src/components/tools/balance/precision.js";
import {BALANCE_FORMAT, ownBalance} from "../../../src/components/tools/balance/state.js";
import {readProject} from "../../../src/components/ui/links/project-format.js";
import {lineOf} from "../../support/lines.js";
import {asked, plain, SHORTS, tableOf} from "./support.js";

const LOOSE = tableOf("id,time\nA,3\nB,8");
const MODELS = tableOf("id,time:X,time:Y,predecessors\nA,3,4,\nB,8,2,A");
const optionsOf = (table, settings) => lineOptionsOf(asked(table, settings).line);
const stored = (name) =>
  readProject(BALANCE_FORMAT, readFileSync(new URL(`../../fixtures/projects/${name}`, import.meta.url), "utf8"));

test("a simple line gets no options, whatever was set for another table", () => {
  expect(optionsOf(LOOSE, {maxMachines: "1", models: "mix", mix: '{"X":2}', maxOverload: "20"})).toEqual({});
});

test("a bulletin keeps its order, shares stations and starts from today's pace and people", () => {
  expect(optionsOf(SHORTS)).toEqual({keepOrder: true, maxOperators: 3});
  expect(optionsOf(SHORTS, {order: "free", maxOperators: "1"})).toEqual({});
  // One person sews the inseam in 0.48 min, and the operators column adds up to 18.
  expect(asked(SHORTS).target).toEqual({cycleTime: 0.48});
  expect(asked(SHORTS, {target: "operators"}).target).toEqual({operators: 18});
});

test("the page's sewing example is the one in examples/", () => {
  expect(exampleStates([])["Sewing bulletin: shorts"]().tasks).toMatchObject(SHORTS);
});

test("a mix takes its cap in per cent, and a senseless one is refused", () => {
  expect(optionsOf(MODELS, {models: "mix", mix: '{"X":3}', maxOverload: "20 %"})).toEqual({
    mix: {X: 3, Y: 1},
    maxOverload: 0.2
  });
  expect(() => asked(MODELS, {models: "mix", mix: '{"X":0,"Y":0}'})).toThrow(/add up to 0/);
  expect(() => asked(MODELS, {models: "mix", maxOverload: "lots"})).toThrow(/overload/);
});

test("stored work of each version opens with the question and the balance that it had", () => {
  const first = stored("balance-v1.json");
  expect(optionsOf(first.tasks, first.settings)).toEqual({});
  expect(ownBalance(first)).toEqual([{tasks: ["1"]}, {tasks: ["2", "3"]}]);

  const second = stored("balance-v2.json");
  expect(optionsOf(second.tasks, second.settings)).toEqual({
    maxOperators: 2,
    maxMachines: 1,
    keepOrder: true,
    mix: {A: 3, B: 1},
    maxOverload: 0.2
  });
  expect(ownBalance(second)).toEqual([
    {name: "Cut", tasks: ["1"], operators: 2},
    {name: "Sew", tasks: ["2", "3"], back: ["3"]}
  ]);
  expect(second.changes).toEqual({close: ["Pack"], addAfter: ["Cut"], keep: ["1"]});
});

test.each([
  ["whole times", "A 22 | B 31 A", {}, 57, "45 s"],
  ["a typed cycle with decimals", "A 22 | B 31 A", {}, 57.25, "45.00 s"],
  ["a takt that does not end", "A 22 | B 31 A", {}, 600 / 11, "45.0 s"],
  ["times with decimals", "A 22.25 | B 31 A", {}, 57, "45.00 s"],
  ["shared stations", "A 22 | B 31 A", {maxOperators: 2}, 57, "45.0 s"]
])("with %s, every time is written alike", (_, tasks, options, cycleTime, expected) => {
  expect(plain(precisionOf({...lineOf(tasks), ...options, unit: "s"}, cycleTime).time(45))).toBe(expected);
});

test("the library's sentences take the page's precision, unless that would hide a difference", () => {
  const {sentence} = precisionOf({...lineOf("A 22 | B 31 A"), unit: "s"}, 600 / 11);
  const written = (text) => plain(sentence(text.replace(/ (s|%)(?!\w)/g, "\u00a0$1")));
  expect(written("Station 2 takes 1,061 s, 20 % over 54.545455 s.")).toBe(
    "Station 2 takes 1,061.0 s, 20 % over 54.5 s."
  );
  expect(written("It takes 54.549 s, more than 54.545 s.")).toBe("It takes 54.549 s, more than 54.545 s.");
});
