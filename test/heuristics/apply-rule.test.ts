import {describe, expect, test} from "vitest";
import {applyRule} from "../../lib/heuristics/apply-rule.js";
import {describeStep} from "../../lib/heuristics/explain.js";
import {precedenceMatrices} from "../../lib/heuristics/moodie-young.js";
import {rankTasks} from "../../lib/heuristics/priorities.js";
import {fixtureRows} from "../support/csv.js";
import {lineOf, stationsOf} from "../support/lines.js";

const textbook = (name) =>
  lineOf(
    fixtureRows(`textbook/${name}.csv`)
      .map(({id, time, predecessors}) => `${id} ${time} ${predecessors}`)
      .join("|")
  );

describe("published answers", () => {
  test("largest candidate on the seven-task line gives what POM for Windows prints", () => {
    const result = applyRule(textbook("seven-tasks"), {cycleTime: 300}, {method: "largest-candidate"});
    expect(stationsOf(result)).toBe("A B D F | C | E | G");
    expect(result.efficiency).toBeCloseTo(0.7, 10);
  });

  test("most followers on Chase and Jacobs's wagon needs 5 stations at 77 %", () => {
    const result = applyRule(textbook("wagon"), {cycleTime: 50.4}, {method: "most-followers"});
    expect(stationsOf(result)).toBe("A | D | B C E F | G H I J | K");
    expect(result.efficiency).toBeCloseTo(0.77, 2);
    expect(result.status).toBe("feasible");
  });

  test("largest candidate on the wagon needs 4 stations at 96.7 %, which meets the bound", () => {
    const result = applyRule(textbook("wagon"), {cycleTime: 50.4}, {method: "largest-candidate"});
    expect(result).toMatchObject({status: "optimal", lowerBound: 4, stations: {length: 4}});
    expect(result.efficiency).toBeCloseTo(0.967, 3);
  });
});

// The expectations below are worked out from each rule's definition.
describe("priorities", () => {
  const diamond = lineOf("A 2 | B 3 A | C 4 A | D 5 B C | E 6");
  const ranked = (options) => rankTasks(diamond, options).map(({id, priority}) => `${id}${priority}`);

  test("a positional weight counts each follower once", () => {
    expect(ranked({method: "rpw"})).toEqual(["A14", "C9", "B8", "E6", "D5"]);
  });

  test("columns are earliest or latest, with the longest task first", () => {
    expect(ranked({method: "kilbridge-wester"})).toEqual(["E1", "A1", "C2", "B2", "D3"]);
    expect(ranked({method: "kilbridge-wester", columns: "latest"})).toEqual(["A1", "C2", "B2", "E3", "D3"]);
  });

  test("each tie-break orders equal priorities its own way", () => {
    expect(ranked({method: "fewest-followers"})).toEqual(["E0", "D0", "C1", "B1", "A3"]);
    expect(ranked({method: "fewest-followers", tieBreak: "shortest"})).toEqual(["D0", "E0", "B1", "C1", "A3"]);
    expect(ranked({method: "kilbridge-wester", tieBreak: "table-order"})).toEqual(["A1", "E1", "B2", "C2", "D3"]);
    expect(ranked({method: "kilbridge-wester", tieBreak: "most-followers"}).slice(0, 2)).toEqual(["A1", "E1"]);
  });

  test("the P and F matrices list immediate neighbours", () => {
    expect(precedenceMatrices(diamond)[1]).toEqual({id: "B", predecessors: ["A"], followers: ["D"]});
  });
});

describe("filling", () => {
  const line = lineOf("A 6 | B 5 | C 3");

  test("a misfit is skipped or closes the station, and the step says which", () => {
    expect(stationsOf(applyRule(line, {cycleTime: 9}, {method: "rpw"}))).toBe("A C | B");
    const closing = applyRule(line, {cycleTime: 9}, {method: "rpw", onMisfit: "close", explain: true});
    expect(stationsOf(closing)).toBe("A | B C");
    expect(describeStep(closing.steps[1], closing, "s")).toMatch(/task B \(5.s\), does not fit.*C \(3.s\) would have/);
  });

  test("decimal times fill a cycle exactly", () => {
    const result = applyRule(lineOf("A 0.4 | B 0.3 | C 0.2 | D 0.1"), {cycleTime: 1}, {method: "shortest-time"});
    expect(result.stations).toMatchObject([{load: 1}]);
  });

  test("steps are made only when asked for", () => {
    expect(applyRule(line, {cycleTime: 9}, {method: "rpw"})).not.toHaveProperty("steps");
  });

  test("phase 2 transfers the task nearest to GOAL", () => {
    const result = applyRule(
      lineOf("A 5 | B 3 | C 2 | D 4 A B C"),
      {cycleTime: 10},
      {method: "moodie-young", explain: true}
    );
    expect(result.steps.find((step) => step.kind === "move")).toMatchObject({tasks: ["B"], goal: 3, from: 1, to: 2});
    expect(result.smoothnessIndex).toBe(0);
  });

  test("COMSOAL repeats with its seed and varies without it", () => {
    const loose = lineOf("A 1 | B 2 | C 3 | D 4 | E 5 | F 6 | G 7");
    const run = (seed) => applyRule(loose, {cycleTime: 14}, {method: "comsoal", seed}).stations;
    expect(run(7)).toEqual(run(7));
    expect(run(7)).not.toEqual(run(8));
  });

  test("a misspelt option is refused", () => {
    expect(() => applyRule(line, {cycleTime: 9}, {method: "rpw", onMisfit: "stop"})).toThrow(/skip, close/);
  });
});

describe("restrictions", () => {
  const byRpw = (line, cycleTime) => applyRule(line, {cycleTime}, {method: "rpw"});

  test("zones follow each other in table order, whatever their weights", () => {
    const line = lineOf("A 1 | B 9 | C 2", {A: {zone: "weld"}, B: {zone: "pack"}, C: {zone: "weld"}});
    expect(stationsOf(byRpw(line, 20))).toBe("A C | B");
  });

  test("together takes along whatever lies between", () => {
    expect(stationsOf(byRpw(lineOf("X 8 | A 1 X | B 1 A | C 1 B", {A: {together: ["C"]}}), 9))).toBe("X | A B C");
  });

  test("an unused place is no station", () => {
    expect(byRpw(lineOf("A 1 | B 1", {B: {earliest: 5}}), 9).stations).toMatchObject([{place: 1}, {place: 5}]);
  });

  test("a rule that cannot keep a latest place says so", () => {
    const line = lineOf("A 6 | B 6", {A: {latest: 1}, B: {latest: 1}});
    expect(() => byRpw(line, 9)).toThrow(/Task B must be done by place 1/);
  });
});
