import {expect, test} from "vitest";
import {readBedData} from "../../lib/cases/hospital-beds/data.js";
import {balancedFloor} from "../../lib/cases/hospital-beds/floor.js";
import {balanceByMix, bedStaircases} from "../../lib/cases/hospital-beds/optima.js";
import {bestLine} from "../../lib/cases/hospital-beds/staircases.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {analyseValues, bedFields} from "../../src/components/cases/hospital-beds/inputs.js";
import * as says from "../../src/components/cases/hospital-beds/sentences.js";
import {BAD_WORDING, sweep} from "../support/sweep.js";

const data = readBedData(readCaseTables("hospital-beds"));
const fields = bedFields(data);
const initial = Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field.initial]));
const searched = new Map();

// As on the page, the cycle time is at least the longest element.
function analyseAt(changes) {
  const values = {...initial, ...changes};
  const {longest} = analyseValues(data, fields, {...values, cycle: Infinity});
  return analyseValues(data, fields, {...values, cycle: Math.max(longest.time, values.cycle)});
}

function staircasesFor({times, cycleTime}) {
  const key = `${times} ${cycleTime}`;
  if (!searched.has(key)) searched.set(key, bedStaircases(data, times, [cycleTime, cycleTime]));
  return searched.get(key);
}

const beforeSolving = (beds) => [
  ...[says.todayWarnings, says.restrictionWarnings, says.boundFinding].flatMap((say) => say(beds)),
  ...[says.sufficiencyFinding, says.outlierFinding, says.normalityFinding].map((say) => say(beds.study)),
  says.overtimeFinding(beds.month, beds.cycleTime)
];

function sentencesAt(changes) {
  const beds = analyseAt(changes);
  const best = bestLine(staircasesFor(beds), beds.restrictions, beds.cycleTime);
  return [
    ...beforeSolving(beds),
    ...says.windowWarnings(data, best),
    says.optimumFinding(best, beds.cycleTime),
    says.layoutFinding(data, beds.today, balancedFloor(data, beds.tableTimes, best.balance, beds.cycleTime)),
    says.paceFinding(data, best.departments)
  ];
}

test("the bed page's sentences on the study are sound over the range of every input", () => {
  // From 936 beds on, the normal hours at a cycle of 10 min are not enough.
  for (const changes of [...sweep(fields, 4).map(({changes}) => changes), {beds: 937}, {beds: 942}])
    expect(beforeSolving(analyseAt(changes)).join(" "), JSON.stringify(changes)).not.toMatch(BAD_WORDING);
});

test.each([{restrictions: "departments"}, {cycle: 60}, {fabrication: 40}, {"readings-110": `500 1${" x".repeat(13)}`}])(
  "those on the solved line are sound at %j",
  (changes) => expect(sentencesAt(changes).join(" ")).not.toMatch(BAD_WORDING)
);

test.each([
  [{}, "36 of the 125 elements need more readings"],
  [{}, "Element 105 has a reading clearly outside the limits. Element 94 has one within rounding"],
  [{}, "frees 12 stations in welding, assembly, final inspection and packing, and it adds 1 station in deburring."],
  // 1,204 × 10 min is 2,680 min more than the 9,360 normal ones.
  [{}, "would do 45 hours of overtime a month, against 71 hours today"],
  [{beds: 900}, "so the overtime ends"],
  [{beds: 1400}, "means one every 9.7\u00a0min, but station B1 needs 11.18\u00a0min"],
  [{fabrication: 40}, "the work of deburring no longer fits"]
])("at %j the bed page says “%s”", (changes, words) => {
  expect(sentencesAt(changes).join(" ")).toContain(words);
});

test("the thesis's own values draw no warning", () => {
  expect(sentencesAt({}).join(" ")).not.toMatch(/contradict|no longer fits|could not be built/);
});

test("the sentence on the mix is sound at the ends of its inputs", () => {
  const beds = analyseAt({});
  const staircases = staircasesFor(beds);
  const sentenceAt = (share, maxOverload) => {
    const mix = {"TRG 29": share, "TRG 26": 100 - share};
    const mixed = balanceByMix(data, {times: beds.times, cycleTime: 10, mix, maxOverload});
    const floor = balancedFloor(
      data,
      beds.tableTimes,
      mixed.flatMap(({stations}) => stations),
      10
    );
    return says.mixFinding(data, mixed, bestLine(staircases, "dedicated", 10), floor);
  };
  for (const share of [5, 95]) expect(sentenceAt(share, 0.5), JSON.stringify({share})).not.toMatch(BAD_WORDING);
  expect(sentenceAt(50, 0)).toBe("This mix needs 35 stations, which is proven to be the fewest. It saves no station.");
});
