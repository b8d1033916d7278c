// The fixtures are an independent recomputation of the paper's figures and of each rule's balance.
import {expect, test} from "vitest";
import {analyseLed, publishedBalance} from "../../lib/cases/led-downlight/analysis.js";
import {fewestMoves} from "../../lib/cases/led-downlight/fewest-moves.js";
import {caseStudy} from "../../lib/cases/led-downlight/index.js";
import {paperInputs} from "../../lib/cases/led-downlight/inputs.js";
import {PRACTICE, practiceStudy, practiceTime} from "../../lib/cases/led-downlight/practice-study.js";
import {outputUnderVariation} from "../../lib/cases/led-downlight/variation.js";
import {reproduceCase} from "../../lib/cases/reproduction.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {range, sum} from "../../lib/common/numbers.js";
import {applyRule} from "../../lib/heuristics/apply-rule.js";
import {runCaseScript} from "../support/case-script.js";
import {fixtureRows} from "../support/csv.js";
import {stationsOf} from "../support/lines.js";

const data = caseStudy.read(readCaseTables("led-downlight"));
const inputs = paperInputs(data);

test("the ledger agrees with the independent recomputation, figure by figure", () => {
  const verdicts = {match: "matches", rounding: "rounding", erratum: "differs"};
  const expected = fixtureRows("led-downlight/recomputed.csv").map(({id, recomputed, status}) => ({
    id,
    recomputed: expect.closeTo(Number(recomputed), 3),
    // The recomputation knows no fitted verdict.
    verdict: /^(initial_time|overtime_cost_d)/.test(id) ? "fitted" : verdicts[status]
  }));
  expect(caseStudy.ledger(data)).toMatchObject(expected);
});

test("a changed input turns verdicts, so none is typed in", () => {
  const elements = data.elements.map((element) => (element.id === "31" ? {...element, time_s: 9.11} : element));
  const turned = {...data, elements, figures: data.figures.filter(({id}) => id === "rpw_ratio_1" || id === "pw_1")};
  expect(() => caseStudy.ledger(turned)).toThrow(/pw_1 .* is "differs"/);
});

test("the paper's conventions give its Tables 8 and 16, in their order of work", () => {
  const {rpw, kilbridgeWester} = analyseLed(data);
  expect(rpw.stations).toMatchObject(publishedBalance(data, "rpw"));
  expect(kilbridgeWester.stations).toMatchObject(publishedBalance(data, "kilbridge-wester"));
});

const optionsOf = (name) => {
  const [, rule, columns, rest] = /^(rpw|largest_candidate|kw|moodie_young)_(earliest|latest)?_?(.*)/.exec(name);
  if (rule === "moodie_young") return {method: "moodie-young", trades: rest.endsWith("all_pairs") ? "all" : "extremes"};
  return {
    method: {rpw: "rpw", kw: "kilbridge-wester", largest_candidate: "largest-candidate"}[rule],
    columns,
    onMisfit: rest
  };
};

test.each(fixtureRows("led-downlight/reference-balances.csv"))("$balance gives its reference balance", (reference) => {
  const result = applyRule(inputs.line, {cycleTime: 32.88}, optionsOf(reference.balance));
  expect(stationsOf(result)).toBe(reference.stations);
  expect(result.smoothnessIndex).toBeCloseTo(Number(reference.smoothness_index), 3);
});

test("the two misprinted years are one slip of the pen", () => {
  expect(reproduceCase(caseStudy, data).causes).toMatchObject([{figures: 2, slip: true, changesConclusion: false}]);
});

test("overtime stops at four hours on each of 20 days, and then the costs are not compared", () => {
  const {costs} = analyseLed(data, {...inputs, cycleTime: 600});
  // One station does all 187.24 s, in 9,240 minutes and 80 hours.
  expect(costs.after).toMatchObject({
    operators: 1,
    overtimeHours: 80,
    made: Math.floor((9240 * 60 + 80 * 3600) / 187.24)
  });
  expect(costs.after.hoursNeeded).toBeCloseTo((187.24 * 16860) / 3600 - 9240 / 60, 6);
  expect(costs.isComparable).toBe(false);
  const busy = analyseLed(data, {...inputs, demand: 32000, cycleTime: 17.32}).costs;
  expect(busy).toMatchObject({before: {overtimeHours: 80, made: 23952}, after: {made: 32000}, isComparable: false});
});

test("the practice readings pass the three tests and give the printed time", () => {
  expect(practiceStudy(data, PRACTICE.readings).element.concerns).toEqual([]);
  expect(practiceTime(data, PRACTICE.readings)).toBe(17.27);
});

test("the proposal mixes the line's two parts, which would need seven stations if kept", () => {
  // Table 4: 83.66 s before the box and 103.58 s after it. Table 16 has both kinds of element at stations 2 to 4.
  expect(analyseLed(data).parts).toMatchObject({mixed: [2, 3, 4], leastIfKept: 3 + 4});
});

test("the fewest moves agree with trying every balance of six stations", () => {
  const {line, cycleTime, today, kilbridgeWester} = analyseLed(data);
  const balances = [];
  const fill = (done, stations, open, load, from) => {
    if (done.size === line.tasks.length) return balances.push([...stations, open]);
    const left = sum(line.tasks.map(({id, time}) => (done.has(id) ? 0 : time)));
    if (open.length > 0 && left <= (5 - stations.length) * cycleTime + 1e-9) fill(done, [...stations, open], [], 0, 0);
    // The table's order respects precedence, so each set of tasks is built once.
    for (const [index, {id, time, predecessors}] of line.tasks.entries())
      if (
        index >= from &&
        !done.has(id) &&
        predecessors.every((other) => done.has(other)) &&
        load + time <= cycleTime + 1e-9
      )
        fill(new Set(done).add(id), stations, [...open, id], load + time, index + 1);
  };
  fill(new Set(), [], [], 0, 0);
  const keptSets = range(8).flatMap((a) =>
    range(a).map((b) => today.stations.filter((_, index) => index !== a && index !== b))
  );
  const movesOf = (balance) =>
    Math.min(
      ...keptSets.map((kept) =>
        sum(balance.map((tasks, index) => tasks.filter((id) => !kept[index].tasks.includes(id)).length))
      )
    );

  const found = fewestMoves({line, cycleTime, proposal: kilbridgeWester.stations});
  expect(balances).toHaveLength(82);
  expect(found.closing.moves).toHaveLength(Math.min(...balances.map(movesOf)));
  expect(found.proposalMoves).toBe(movesOf(kilbridgeWester.stations.map(({tasks}) => tasks)));
  expect(found).toMatchObject({isProven: true, keepingAll: {moves: [{from: "2"}]}});
});

test("variation costs output, waiting places win some back, and fixed times cost none", () => {
  const {line, today, kilbridgeWester, minutes} = analyseLed(data);
  const made = (cv, buffers) =>
    outputUnderVariation({line, today: today.stations, proposal: kilbridgeWester.stations, cv, buffers, minutes})
      .proposal.simulated;
  const [fixedTimes, buffered, tight] = [made(0, 0), made(0.1, 2), made(0.1, 0)];
  expect(fixedTimes).toBe(Math.floor((9240 * 60) / 32.88));
  expect(buffered).toBeLessThan(fixedTimes);
  expect(tight).toBeLessThan(buffered);
});

test("the script gives the headline figures", async () => {
  expect(await runCaseScript("led-downlight")).toEqual([
    "Takt: 32.88 s",
    "Today: 8 stations, 66.55 %, index 40.405",
    "Proposal: 6 stations, 94.91 %, index 6.224",
    "Optimum: 6 stations, 94.91 %, index 5.051",
    "Saved a month: Rp 7215011.27"
  ]);
});
