// The expected figures are worked by hand from the small tables here.
import {expect, test} from "vitest";
import {staircase} from "../../../lib/exact/staircase.js";
import {ownCandidate} from "../../../src/components/tools/balance/answer/candidates.js";
import {rowsAgainstToday} from "../../../src/components/tools/balance/answer/figures.js";
import {sceneOf} from "../../../src/components/tools/balance/answer/scene.js";
import {answerSentences} from "../../../src/components/tools/balance/answer/sentences.js";
import {whyNoChanges} from "../../../src/components/tools/balance/question/changes-panel.js";
import {mixRemark} from "../../../src/components/tools/balance/question/mix-fields.js";
import {changedOutput} from "../../../src/components/tools/balance/question/output-change.js";
import {assumptions} from "../../../src/components/tools/balance/report/wording.js";
import {SETTINGS} from "../../../src/components/tools/balance/settings.js";
import {NO_CHANGES} from "../../../src/components/tools/balance/state.js";
import {settingValues} from "../../../src/components/tools/shell/projects/project-inputs.js";
import {lineIn, plain, sceneFor, tableOf} from "./support.js";

const TODAY = tableOf("id,time (s),predecessors,station\nA,6,,1\nB,4,A,1\nC,7,B,2\nD,2,C,3");
const MODELS = tableOf("id,time:X (s),time:Y (s),predecessors\nA,6,14,\nB,7,16,A");
const BULLETIN = tableOf("id,time (s),machine,operators\nA,4,SNL,1\nB,4,FL,1\nC,12,OL,2");
const MIXED = {cycle: "10", models: "mix", mix: '{"X":300,"Y":100}'};
const set = (settings) => settingValues(settings, SETTINGS);
const more = (scene, crews) => plain(answerSentences(scene, crews).more);
const withOwn = (scene, stations) => sceneOf(scene, ownCandidate(scene, stations));

test("a change of output keeps a demand a demand, and takes a cycle time from today's pace", () => {
  const changed = (settings, rise) => changedOutput(lineIn(TODAY), set(settings), 10, rise);
  expect(changed({target: "demand"}, 10)).toEqual({demand: "528"});
  expect(changed({target: "demand", demand: "1,200"}, -20)).toEqual({demand: "960"});
  expect(changed({target: "demand", demand: "3"}, 10)).toEqual({demand: "3.3"});
  expect(changed({cycle: "30"}, 25)).toEqual({cycle: "8"});
});

test("a mix names its worst overrun, and a remedy only if the line keeps up on average", () => {
  const scene = sceneFor(MODELS, MIXED);
  expect(more(scene)).toContain(
    "Y takes 16.0 s at Station 2, against a cycle of 10.0 s, the worst of 2 overruns. " +
      "The line needs a level sequence or a buffer."
  );
  expect(more(withOwn(scene, [{tasks: ["A", "B"]}]))).toMatch(/Y takes 30.0 s .* overruns.$/);
  expect(more(sceneFor(MODELS, {...MIXED, cycle: "16"}))).not.toContain("takes");
  expect(more(sceneFor(MODELS, {...MIXED, mix: '{"X":1,"Y":0}'}))).not.toContain("takes");
});

test("a mix offers its total when other units are wanted, and says when its shares are assumed", () => {
  const remark = (settings) => mixRemark(lineIn(MODELS), set({...MIXED, target: "demand", ...settings}));
  expect(remark({})).toEqual({text: "The mix totals 400, not 480.", total: "400"});
  for (const settings of [{demand: "400"}, {demand: "many"}, {target: "cycle"}])
    expect(remark(settings)).toEqual({text: ""});
  expect(remark({mix: ""})).toEqual({text: expect.stringContaining("Equal shares are assumed")});
  const printed = (settings) => assumptions(sceneFor(MODELS, settings), set(settings)).join(" ");
  expect(printed({cycle: "20", models: "mix"})).toContain("Equal shares");
  expect(printed(MIXED)).not.toContain("Equal shares");
});

test("machines beyond today's are counted, with the option that limits them", () => {
  const scene = sceneFor(BULLETIN, {cycle: "7"});
  expect(more(withOwn(scene, [{tasks: ["A", "B", "C"], operators: 3}]))).toContain(
    "It needs 9 machines, 5 more than today; lower “Machine kinds a station” to limit them."
  );
  expect(more(sceneFor(BULLETIN, {cycle: "7", maxMachines: "1"}))).not.toContain("more than today");
});

test("the answer says when the same people could make more", () => {
  // Three people at one station share 20 s, which is 540 an hour.
  const scene = sceneFor(BULLETIN, {cycle: "8"});
  const crews = staircase(scene.line);
  const slower = withOwn(scene, [{tasks: ["A", "B"]}, {tasks: ["C"], operators: 2}]);
  expect(more({...slower, shown: {...slower.shown, key: "optimal"}}, crews)).toContain(
    "only has to meet the target. Rearranged for the most output, the same 3 people can make 540.0 an hour."
  );
  expect(more(sceneFor(BULLETIN, {target: "operators", operators: "3"}), crews)).not.toContain("Rearranged");
});

test("a station that is opened is named beside one that is closed", () => {
  const stations = [
    {name: "1", tasks: ["A"]},
    {name: "1a", tasks: ["B"]},
    {name: "2", tasks: ["C", "D"]}
  ];
  expect(more(withOwn(sceneFor(TODAY), stations))).toContain(
    "keeps as many people, closes Station 3, opens Station 1a and moves 2 tasks."
  );
});

test("starting afresh says where the choices of a rebalance went", () => {
  const scene = sceneFor(TODAY);
  expect(whyNoChanges(scene, NO_CHANGES, true)).toContain("apply only to “Change as little as possible”");
  expect(whyNoChanges(scene, {...NO_CHANGES, close: ["3"]}, false)).toContain("apply only");
  expect(whyNoChanges(scene, NO_CHANGES, false)).toBe("");
  expect(whyNoChanges({...scene, changes: NO_CHANGES}, NO_CHANGES, true)).toBe("");
});

test("efficiencies against different cycle times each name theirs", () => {
  const row = (cycle) => {
    const scene = sceneFor(TODAY, {cycle});
    const rows = rowsAgainstToday(scene, scene.today.balance, scene.shown.balance);
    return rows.find(([label]) => label === "Efficiency").map(plain);
  };
  expect(row("9")).toEqual(["Efficiency", "63.3 % at a cycle of 10 s", "70.4 % at a cycle of 9 s"]);
  expect(row("10")).toEqual(["Efficiency", "63.3 %", "95.0 %"]);
});
