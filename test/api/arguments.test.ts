// Every export, called from JavaScript with each of its values spoilt in turn.
import {describe, expect, test} from "vitest";
import * as taktbook from "../../lib/index.js";

const exported = {...taktbook};
const {InputError, balance} = exported;
const line = {
  models: ["X", "Y"],
  unit: "s",
  tasks: [
    {id: "A", name: "Cut", time: [4, 5], predecessors: [], zone: "Z", machine: "M", station: "1", operators: 1},
    {id: "B", time: 3, predecessors: ["A"], together: ["A"], apart: [], earliest: 1, latest: 4, station: "2", sd: 1}
  ]
};
const stations = [{tasks: ["A", "B"], operators: 1, place: 1, back: []}];
const bases = {efficiencyBasis: "busiest", smoothnessBasis: "cycle"};
const mixed = {mix: {X: 1, Y: 2}, maxOverload: 0.5, keepOrder: true, shape: "straight"};
const search = {timeLimit: 1, memoryLimit: 9, seed: 2, onProgress() {}, shouldStop: () => false};
const rules = {onMisfit: "close", columns: "latest", tieBreak: "shortest", trades: "extremes", explain: true};
const explained = balance(line, {cycleTime: 9}, {method: "rpw", explain: true});
const {kind, station, load, timeLeft, candidates, winner, decidedBy} = explained.steps[0];
const table = {
  decimal: ".",
  unit: "s",
  encoding: "utf-8",
  separator: ",",
  header: 1,
  direction: "down",
  colons: "m:ss"
};
const machines = [{id: "M", runTime: 3, speed: 2, share: 1}];
const stage = {id: "S", machines, pieces: 2, pieceLength: 3, rating: 1, allowance: 0.1, predecessors: []};
const element = {id: "A", name: "Pick", readings: [3, 4], rating: 1, allowance: 0.1, frequency: 2, machinePaced: false};
const places = [
  {id: "P", x: 0, y: 0, department: "A", pinned: true},
  {id: "Q", x: 1, y: 2, department: "B"}
];

const CALLS = {
  balance: [line, {cycleTime: 9}, {method: "rpw", smooth: true, ...rules, ...bases, ...mixed, ...search}],
  compareMethods: [line, {stations: 2}, {methods: ["rpw"], ...rules, ...bases, ...search}],
  staircase: [line, {...bases, ...search}],
  checkBalance: [line, stations, 9, {...mixed, maxOperators: 2, maxMachines: 1}],
  measureBalance: [line, stations, {cycleTime: 9, ...bases, ...mixed}],
  describeStep: [{kind, station, load, timeLeft, candidates, winner, decidedBy}, {method: "rpw", conventions: {}}, "s"],
  simulate: [
    line,
    stations,
    {cv: 0.2, distribution: "normal", buffers: 1, pace: "unpaced", units: 1000, seed: 2, mix: {X: 1, Y: 2}}
  ],
  rebalance: [line, {cycleTime: 9}, {close: ["2"], addAfter: ["1"], keep: ["A"], ...bases, ...mixed, ...search}],
  sequence: [
    {A: 2, B: 1},
    {method: "goal-chasing", explain: true}
  ],
  taktTime: [100, 3, {decimals: 1}],
  plantCapacity: [
    {stages: [{...stage, elements: [{id: "E", time: 1, frequency: 1}]}], allowanceBasis: "day"},
    {period: 60, demand: 2}
  ],
  analyseStudy: [
    {elements: [element], unit: "s"},
    {
      k: 2,
      accuracy: 0.1,
      sigma: 3,
      dropOutliers: true,
      rating: 1,
      allowance: 0.1,
      allowanceBasis: "day",
      contingency: 0.02
    }
  ],
  placeDepartments: [
    {flows: [{from: "A", to: "B", weight: 2}], places, departments: ["A", "B"]},
    {distance: "rectilinear", pins: {A: "P"}, timeLimit: 1, seed: 1, onProgress() {}}
  ],
  parseLine: ["id,time,predecessors\nA,4,\nB,5,A", {...table, columns: {time: "time"}}],
  parseStudy: ["id,1,2,3\nA,4,5,4", {...table, clock: "snapback"}],
  parseFloor: ["from,to,weight\nA,B,1", "place,x,y\nP,0,0\nQ,2,0", {flows: table, places: table}]
};

const CHOICES =
  /^(method|onMisfit|tieBreak|trades|shape|\w+Basis|distance|decimal|direction|colons|clock|encoding|kind|decidedBy|distribution|pace)$/;

function* pathsIn(value, path = []) {
  if (path.length > 0) yield [path, value];
  if (typeof value === "object") for (const key of Object.keys(value)) yield* pathsIn(value[key], [...path, key]);
}

function replaced(value, [key, ...rest], next) {
  if (key === undefined) return next;
  return Object.assign(Array.isArray(value) ? [...value] : {...value}, {[key]: replaced(value[key], rest, next)});
}

function mistakesFor(key, value) {
  if (typeof value === "number") return ["3", Number.NaN, true, {}, 3n];
  if (typeof value === "string") return [7, {}, ["x"], ...(CHOICES.test(key) ? [`${value}x`] : [])];
  if (typeof value === "boolean") return ["yes", 1];
  return Array.isArray(value) ? ["A", {}] : ["A", 5, []];
}

const outcomeOf = (name, args) =>
  (async () => exported[name](...args))().then(
    () => "accepted",
    (error) => (error instanceof InputError ? "refused" : String(error))
  );

test("every export is called here", () => {
  expect(Object.keys(CALLS).sort()).toEqual(
    Object.keys(taktbook)
      .filter((name) => name !== "InputError")
      .sort()
  );
});

describe.each(Object.entries(CALLS))("%s", (name, args) => {
  test("takes the sound call, also with unknown keys", async () => {
    const padded = args.map((arg) =>
      typeof arg === "object" && !Array.isArray(arg) && name !== "sequence" ? {...arg, note: 1} : arg
    );
    expect([await outcomeOf(name, args), await outcomeOf(name, padded)]).toEqual(["accepted", "accepted"]);
  });

  test("refuses each mistyped or misspelt value, and never crashes on a missing or senseless one", async () => {
    const faults = [];
    for (const [path, value] of pathsIn(args)) {
      const tryWith = async (next, allowed) => {
        const outcome = await outcomeOf(name, replaced(args, path, next));
        if (!allowed.includes(outcome)) faults.push(`${path.join(".")} = ${String(next)}: ${outcome}`);
      };
      for (const mistake of mistakesFor(path.at(-1), value)) await tryWith(mistake, ["refused"]);
      for (const odd of [undefined, null, ...(typeof value === "number" ? [-1, 0, 0.5, Infinity, 1e308] : [""])])
        await tryWith(odd, ["refused", "accepted"]);
    }
    expect(faults).toEqual([]);
    expect(await outcomeOf(name, [])).toBe("refused");
  });
});

test("the error names the value", () => {
  expect(() => balance(line, {cycleTime: 9}, {efficiencyBasis: "busy"})).toThrow(
    'options.efficiencyBasis is "busy". Give one of "cycle", "busiest".'
  );
  expect(() => balance({tasks: [{id: "A", time: 1}]}, {cycleTime: 9})).toThrow(
    "line.tasks[0].predecessors is missing."
  );
  expect(() => balance(line, 9)).toThrow("target is 9.");
});

test("any positive memory limit, and time limits of 0 and Infinity, are valid", () => {
  for (const limits of [{timeLimit: 0}, {timeLimit: Infinity}, {memoryLimit: 1e-9}, {memoryLimit: Infinity}])
    expect(balance(line, {cycleTime: 9}, limits).stations).toHaveLength(1);
});
