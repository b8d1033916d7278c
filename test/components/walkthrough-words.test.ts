// Every input of the LED and the garment page is swept over its range, and the sentences that depend on it are read.
import {expect, test} from "vitest";
import {analyseGarment} from "../../lib/cases/garment/analysis.js";
import {bestFloor} from "../../lib/cases/garment/floors.js";
import {caseStudy as garmentCase} from "../../lib/cases/garment/index.js";
import {analyseLed} from "../../lib/cases/led-downlight/analysis.js";
import {fewestMoves} from "../../lib/cases/led-downlight/fewest-moves.js";
import {caseStudy as ledCase} from "../../lib/cases/led-downlight/index.js";
import {paperInputs} from "../../lib/cases/led-downlight/inputs.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {attempt} from "../../lib/common/errors.js";
import {readingsField} from "../../src/components/cases/frame/readings-field.js";
import {verdictSentence} from "../../src/components/cases/frame/verdict-sentence.js";
import {garmentFields, toGarmentInputs} from "../../src/components/cases/garment/inputs.js";
import * as garmentWords from "../../src/components/cases/garment/words.js";
import {movesResult, variationResult} from "../../src/components/cases/led-downlight/closing-words.js";
import {ledFields, ledFollowers, toLedInputs} from "../../src/components/cases/led-downlight/inputs.js";
import * as ledWords from "../../src/components/cases/led-downlight/words.js";
import {BAD_WORDING, sweep} from "../support/sweep.js";

const ledData = ledCase.read(readCaseTables("led-downlight"));
const garmentData = garmentCase.read(readCaseTables("garment"));
const only = (names) => (step) => names.test(Object.keys(step.changes)[0]);

test("the check for bad wording catches what it is for", () => {
  for (const text of ["1 fibres", "a rise of 0.0 %", "NaN s", "0 more"]) expect(text).toMatch(BAD_WORDING);
  for (const text of ["21 stations", "1 station", "10.0 %", "0.1 hours"]) expect(text).not.toMatch(BAD_WORDING);
});

test("the LED page's sentences are sound at every input", () => {
  const fields = ledFields(ledData);
  const steps = [...sweep(fields, 9).filter(only(/^\D+$/)), ...sweep(fields, 2).filter(only(/^t\d/))];
  steps.push({changes: {cycle: 18}, values: {...steps[0].values, demand: 16860, cycle: 18}});
  const seen = new Set();
  for (const {changes, values} of steps) {
    const all = {...values, ...ledFollowers(ledData, changes, values)};
    const {value: led, problems} = attempt(() => analyseLed(ledData, toLedInputs(ledData, all)));
    const {cycleInUse, todaysPace, misfitCost, tradesResult, partsResult, savingResult, savingStat} = ledWords;
    const sentences = led
      ? [cycleInUse, todaysPace, misfitCost, tradesResult, partsResult, savingResult].map((words) => words(led))
      : problems.map(({message}) => message);
    for (const sentence of sentences) expect(sentence, JSON.stringify(changes)).not.toMatch(BAD_WORDING);
    if (!led) continue;
    const {before, after} = led.costs;
    expect(Math.max(before.overtimeHours, after.overtimeHours)).toBeLessThanOrEqual(80);
    expect(savingStat(led).value.startsWith("Rp")).toBe(before.hoursNeeded <= 80 && after.hoursNeeded <= 80);
    seen.add(savingStat(led).value.startsWith("Rp") ? savingStat(led).label : "neither");
  }
  expect([...seen].sort()).toEqual(["Extra cost a month", "Saved a month", "neither"]);
});

test.each([
  [17.27, /cannot reach this cycle time/],
  [27, /moves are enough/],
  [600, /without any move.* 1 station as well, close stations/]
])("the fewest moves are told truly at a cycle of %s s", (cycleTime, expected) => {
  const {line, kilbridgeWester} = analyseLed(ledData, {...paperInputs(ledData), cycleTime});
  const sentence = movesResult(fewestMoves({line, cycleTime, proposal: kilbridgeWester.stations}));
  expect(sentence).toMatch(expected);
  expect(sentence).not.toMatch(BAD_WORDING);
});

test("a loss within the simulation's margin is not called a loss", () => {
  const proposal = {stations: 6, onPaper: 1000, simulated: 997, margin: 5};
  expect(variationResult({proposal}, 1000)).toMatch(/no clear loss\. That meets/);
  expect(variationResult({proposal: {...proposal, margin: 1}}, 1000)).toMatch(/about 997.*3 fewer/);
});

test("the garment page's sentences are sound at every input", () => {
  const fields = garmentFields(garmentData);
  const steps = [...sweep(fields, 4).filter(only(/^[a-z_]+$/)), ...sweep(fields, 2).filter(only(/^m[A-Z].[12]$/))];
  const readings = ["1 1 1 1 1 1 1 1 1 1", "5 90 x x x x x x x x"].map((text) => ({
    changes: {text},
    values: {...steps[0].values, readings: text}
  }));
  for (const {changes, values} of [...steps, ...readings]) {
    const inputs = toGarmentInputs(garmentData, values);
    const {study, products} = analyseGarment(garmentData, inputs);
    const [name] = Object.keys(changes);
    const shown =
      products.find(({product, floor}) => product.id === name || name.includes(floor.moves[0].from.slice(0, 2))) ??
      products[0];
    const sentences = [
      garmentWords.testsResult(inputs.readings, study),
      garmentWords.regroupingResult(shown),
      garmentWords.comparisonResult(products),
      garmentWords.machinesResult(products),
      garmentWords.bestCycleResult(shown, inputs.precedence),
      garmentWords.operatorsResult(shown),
      name === "distance" ? garmentWords.floorResult(bestFloor(garmentData, inputs.distance)) : ""
    ];
    for (const sentence of sentences) expect(sentence, JSON.stringify(changes)).not.toMatch(BAD_WORDING);
    expect(shown.bestStaffed.output).toBeGreaterThanOrEqual(shown.parallel.output - 1e-9);
  }
});

test("a step's verdict line counts causes, and leaves repeats out", () => {
  const figure = (verdict, more) => ({verdict, counted: true, ...more});
  expect(verdictSentence([figure("matches"), figure("differs", {counted: false})])).toEqual({
    text: "The paper's figure matches ours.",
    tone: "matches"
  });
  expect(verdictSentence([figure("matches"), ...[1, 2, 3].map(() => figure("differs", {cause: "a slip"}))])).toEqual({
    text: "Of the paper's 4 figures, 1 matches ours and 3 differ (1 cause).",
    tone: "differs"
  });
});

test("readings that cannot be used are refused by their number", () => {
  const {initial, objection} = readingsField("Readings", [5, null, 6]);
  expect(objection(initial)).toBeUndefined();
  expect(objection("5 -1 6")).toMatch(/^Reading 2 /);
  expect(objection("5 6 soon")).toMatch(/^Reading 3 /);
  expect(objection("5 x x")).toMatch(/at least 2/);
  expect(objection("5 6")).toMatch(/Give 3 readings/);
});
