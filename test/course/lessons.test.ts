// Expected values are worked by hand from the lessons' examples.
import {expect, test} from "vitest";
import {advance, emptyLine} from "../../lib/course/flow.js";
import {feasibleBalances} from "../../lib/course/kinds/every-balance.js";
import * as trades from "../../lib/course/lessons/columns-and-trades.js";
import {CYCLE, FAN, LAMP} from "../../lib/course/lessons/examples.js";
import * as measuring from "../../lib/course/lessons/measuring.js";
import * as precedence from "../../lib/course/lessons/precedence.js";
import * as rules from "../../lib/course/lessons/priority-rules.js";
import * as floors from "../../lib/course/lessons/real-floors.js";
import {branchesAfter, idleIn, provingTree} from "../../lib/course/lessons/search-tree.js";
import * as crews from "../../lib/course/lessons/several-operators.js";
import {BAD_DAY} from "../../lib/course/lessons/shop.js";
import * as study from "../../lib/course/lessons/standard-time.js";
import * as takt from "../../lib/course/lessons/takt.js";
import * as variation from "../../lib/course/lessons/variation.js";
import * as failing from "../../lib/course/lessons/when-rules-fail.js";
import * as sampling from "../../lib/course/lessons/work-sampling.js";
import {checkBalance} from "../../lib/line/check.js";
import {sequenceModels} from "../../lib/sequencing/sequence.js";
import {stationsOf} from "../support/lines.js";
import {ANSWERS} from "./lesson-answers.js";

const LESSONS = [takt, study, precedence, rules, trades, measuring, failing, floors, crews, variation, sampling];

test.each(Object.keys(ANSWERS).map((name, index) => [name, LESSONS[index].quiz]))(
  "%s computes the answers worked by hand",
  (name, {prediction, questions}) => {
    const answers = [prediction, ...questions].map((question) =>
      "options" in question
        ? question.options.flatMap(({text, isRight}) => (isRight ? text : [])).join(" or ")
        : question.key
    );
    expect(answers).toEqual(ANSWERS[name]);
    expect(questions.flatMap(({options = []}) => options).filter(({isRight, why}) => !isRight && !why)).toEqual([]);
  }
);

test("the examples show what the prose says that they show", () => {
  expect([precedence.withoutArrows.stations.length, precedence.withArrows.status]).toEqual([3, "optimal"]);
  expect([stationsOf(rules.skipping), rules.closing.stations.length]).toEqual(["A C | B D | E G | F H", 5]);
  expect(trades.phaseOne.stations.map(({load}) => load)).toEqual([17, 20, 16, 10]);
  expect(trades.phaseTwo.steps.find(({kind}) => kind === "move")).toMatchObject({from: 2, to: 3});
  for (const {stations, cycleTime} of [measuring.even, measuring.lopsided, measuring.twoStations])
    expect(checkBalance(LAMP, stations, cycleTime)).toEqual([]);
  expect(failing.rulesAt(CYCLE).map(({stations}) => stations)).toEqual([4, 4, 4, 4, 4, 4, 4]);
  expect(checkBalance(floors.averaged, floors.onAverage.stations, CYCLE)).toEqual([]);
  const fewest = (line, cycleTime) => floors.fewestFor(floors.lampLine(line), cycleTime).stations.length;
  expect([{}, {isZoned: true}, {isMixed: true}].map((line) => fewest(line))).toEqual([4, 5, 5]);
  expect([{}, {isZoned: true}].map((line) => fewest(line, CYCLE))).toEqual([4, 4]);
  expect(floors.inFact.busiestLoad).toBe(23);
});

test("searching by hand offers every full station, and one path keeps within the budget", () => {
  const offered = (filled) => branchesAfter(filled).map(({tasks, idle}) => `${tasks.join("")} ${idle}`);
  expect(offered([]).sort()).toEqual(["AB 7", "AC 6", "AE 4", "BD 0"]);
  const path = ["BD", "ACF", "EG"].map((letters) => ({tasks: [...letters]}));
  expect(offered(path.slice(0, 1)).sort()).toEqual(["ACF 1", "AE 4"]);
  expect([offered(path), idleIn(path), checkBalance(FAN, path, CYCLE)]).toEqual([[], 1, []]);
});

test("the drawn tree is a proof at every cycle time: it finds a balance exactly where plain enumeration does", () => {
  const ends = (nodes) => nodes.flatMap((node) => (node.branches.length > 0 ? ends(node.branches) : node));
  const endings = new Set();
  for (let cycle = 12; cycle <= 32; cycle++) {
    const {stations, budget, branches, isFound, fewest} = provingTree(cycle);
    const fits = (most) => !feasibleBalances(FAN, cycle, most).next().done;
    expect([isFound, fits(fewest), fits(fewest - 1)]).toEqual([fits(stations), true, false]);
    expect(ends(branches).filter(({idle}) => idle <= budget).length).toBe(isFound ? 1 : 0);
    endings.add(isFound);
  }
  expect(endings.size).toBe(2);
});

test("the later lessons' examples show what their prose says", () => {
  // 1 + 1 + 2 + 2 + 1 + 2 + 1 one by one; 87, 58 and 59 s joined.
  expect([crews.oneByOne.operators, crews.joined.stations.map(({load}) => load)]).toEqual([10, [87, 58, 59]]);
  for (let cycle = 13; cycle <= 32; cycle++) {
    const {straight, u} = crews.bothShapes(cycle);
    expect(straight.operators - u.operators).toBeOneOf(cycle === crews.U_CYCLE ? [1] : [0, 1]);
  }
  expect([0, 2].map(study.visits).map(({chart, singlesOutside}) => [chart.outside, singlesOutside])).toEqual([
    [[], 0],
    [[4], 0]
  ]);
  const outside = (days) => sampling.analysed(days).chart.days.flatMap(({day, isOutside}) => (isOutside ? day : []));
  expect([outside(sampling.ALL_DAYS), outside(sampling.USUAL_DAYS)]).toEqual([[BAD_DAY], []]);
  for (let plain = 1; plain <= 12; plain++)
    for (let digital = 1; digital <= 12; digital++)
      expect(sequenceModels({plain, digital}, {method: "goal-chasing"}).status).toBe("optimal");
});

test.each([
  [[24, 28, 40, 20], 40, 2],
  [[24, 28, 30, 30], 30, undefined],
  [[50, 10, 10, 10], 50, 0]
])("stations of %j finish a unit every %i s, lose none, and queue only at the bottleneck", (loads, cycle, queueAt) => {
  const settings = {loads, interval: 30};
  const work = loads.reduce((a, b) => a + b);
  const [before, first] = [work - 1, work].map((seconds) => advance(emptyLine(4), settings, seconds));
  const later = advance(first, settings, 20 * cycle);
  expect([before.finished, first.finished, later.finished]).toEqual([0, 1, 21]);
  expect(later.stations.flatMap(({units}) => units).length).toBe(later.entered - later.finished);
  expect(later.stations.flatMap(({units}, index) => (units.length > 1 ? index : []))).toEqual(
    queueAt === undefined ? [] : [queueAt]
  );
});
