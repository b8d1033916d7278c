// The expected figures are worked by hand from the small tables here.
import {expect, test} from "vitest";
import {currentBalance} from "../../../lib/line/current-balance.js";
import {measureBalance} from "../../../lib/line/indicators.js";
import {adopted} from "../../../src/components/tools/balance/answer/adopt.js";
import {answerSentences} from "../../../src/components/tools/balance/answer/sentences.js";
import {standing} from "../../../src/components/tools/balance/answer/standing.js";
import {differences} from "../../../src/components/tools/balance/details/differences.js";
import {lineIn, plain, sceneFor, tableOf} from "./support.js";

const TODAY = tableOf(`id,name,time (s),predecessors,station
  A,Cut,6,,1
  B,Bend,4,A,2
  C,Weld,7,B,3
  D,Pack,2,C,3`);
// A chain of 3, 8, 7 takes three stations at a cycle of 10, but on a U its two ends share one.
const CHAIN = tableOf("id,time (s),predecessors\nA,3,\nB,8,A\nC,7,B");
const said = (scene) => plain(Object.values(answerSentences(scene)).join(" "));

test("the answer says how many people, how many an hour, what limits it and what changed", () => {
  expect(said(sceneFor(TODAY, {cycle: "12"}))).toBe(
    "2 people at 2 stations can make 360.0 an hour, where 300.0 would do. Station 1 sets the pace, at 10 s. " +
      "Today 3 people can make 400.0 an hour. This balance frees 1 person, closes Station 2 and moves 1 task."
  );
});

test("without a unit the answer gives the pace, and names a task that sets it alone", () => {
  expect(said(sceneFor(tableOf("id,name,time,predecessors\nA,Cut,9,\nB,Pack,4,A"), {cycle: "9"}))).toBe(
    "2 people at 2 stations can finish a unit every 9. Station 1 sets the pace, at 9, with “Cut” alone."
  );
});

test("a cap on overload that sets the pace names its model", () => {
  const table = tableOf("id,time:X (s),time:Y (s)\nA,4,12");
  const settings = {cycle: "10", models: "mix", mix: '{"X":3,"Y":1}', maxOverload: "20"};
  expect(said(sceneFor(table, settings))).toContain("at 10.0 s, or Y would pass the cap on overload");
});

test("a U says what it saves, or that it saves nothing", () => {
  expect(said(sceneFor(CHAIN, {cycle: "10", shape: "u"}))).toContain("The U saves 1 station: a straight line needs 3");
  expect(said(sceneFor(CHAIN, {cycle: "11", shape: "u"}))).toContain("needs 2 stations, so this U saves nothing");
  expect(said(sceneFor(CHAIN, {target: "stations", stations: "2", shape: "u"}))).toContain("The U saves 1 s");
});

test("only a search with a proof is called optimal, and it says of what", () => {
  const words = (settings, method) => {
    const scene = sceneFor(TODAY, settings, method);
    return standing(scene.shown, scene).text;
  };
  expect(words({cycle: "10"})).toBe("Proven optimal: fewest stations");
  expect(words({cycle: "5", maxOperators: "2"})).toBe("Proven optimal: fewest operators");
  expect(words({target: "stations", stations: "2"})).toBe("Proven optimal: shortest cycle");
  expect(words({target: "stations", stations: "2"}, "rpw")).toBe("Ties the shortest cycle");

  const scene = sceneFor(TODAY, {cycle: "10"});
  const unproven = {...scene.optimum, status: "feasible", lowerBound: 1};
  const cutShort = {...scene, optimum: unproven};
  expect(standing({key: "optimal", balance: unproven}, cutShort).text).toBe("Best found, not proven");
  expect(standing({key: "rpw", balance: unproven}, cutShort).text).toBe("Not proven");
  expect(standing(scene.today, scene).text).toBe("1 station over the fewest");
});

test.each([
  [
    "names in another order than their rows",
    [
      {name: "Late", tasks: ["B"]},
      {name: "Early", tasks: ["A", "C"]}
    ]
  ],
  ["operators", [{tasks: ["A", "B"], operators: 2}, {tasks: ["C"]}]],
  ["a return leg", [{tasks: ["A", "C"], back: ["C"]}, {tasks: ["B"]}]]
])("an adopted balance with %s is read back as today's line", (_, stations) => {
  const table = tableOf("id,time,note\nA,3,x\n,,\nB,8,y\nC,7,z");
  const line = lineIn(table);
  const written = adopted(table, ["id", "time", "ignore"], line, measureBalance(line, stations).stations);
  const essentials = ({tasks, operators = 1, back = []}) => ({tasks, operators, back});
  expect(currentBalance(lineIn(written)).map(essentials)).toEqual(stations.map(essentials));
  expect(written.rows.map((cells) => cells.slice(0, 3))).toEqual(table.rows);
});

test("two versions of a line are told apart task by task", () => {
  const other = tableOf("id,name,time (s),predecessors\nA,Cut,6,\nB,Bend,5,A\nC,Weld,7,A\nE,Wrap,1,C");
  const found = differences(sceneFor(TODAY, {cycle: "20"}), sceneFor(other, {cycle: "20"})).map(plain);
  expect(found).toEqual(
    expect.arrayContaining([
      "Another time here: Bend (4 s against 5 s).",
      "Other predecessors: Weld.",
      "Only here: Pack.",
      "Only there: Wrap."
    ])
  );
});
