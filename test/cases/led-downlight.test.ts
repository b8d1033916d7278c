// The fixtures are an independent recomputation of the paper's figures and of each rule's balance.
import {expect, test} from "vitest";
import {analyseLed, publishedBalance} from "../../lib/cases/led-downlight/analysis.js";
import {caseStudy} from "../../lib/cases/led-downlight/index.js";
import {paperInputs} from "../../lib/cases/led-downlight/inputs.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {applyRule} from "../../lib/heuristics/apply-rule.js";
import {fixtureRows} from "../support/csv.js";
import {stationsOf} from "../support/lines.js";

const data = caseStudy.read(readCaseTables("led-downlight"));
const inputs = paperInputs(data);

test("the ledger agrees with the independent recomputation, figure by figure", () => {
  const verdicts = {match: "matches", rounding: "rounding", erratum: "differs"};
  const expected = fixtureRows("led-downlight/recomputed.csv").map(({id, recomputed, status}) => ({
    id,
    recomputed: expect.closeTo(Number(recomputed), 3),
    verdict: verdicts[status]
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

test("a cycle slower than takt brings overtime back", () => {
  const {after} = analyseLed(data, {...inputs, cycleTime: 200});
  // One station does all 187.24 s, for 16,860 units, against 9,240 minutes.
  expect(after).toEqual({operators: 1, overtimeHours: expect.closeTo((187.24 * 16860) / 3600 - 9240 / 60, 6)});
});
