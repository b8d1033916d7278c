import {readFileSync} from "node:fs";
import Papa from "papaparse";
import {describe, expect, test} from "vitest";
import {analyseBeds, paperInputs} from "../../lib/cases/hospital-beds/analysis.js";
import {readersFigures} from "../../lib/cases/hospital-beds/figures.js";
import {balancedFloor, stationsIn} from "../../lib/cases/hospital-beds/floor.js";
import {caseStudy} from "../../lib/cases/hospital-beds/index.js";
import {balanceByMix, bedStaircases} from "../../lib/cases/hospital-beds/optima.js";
import {bestLine} from "../../lib/cases/hospital-beds/staircases.js";
import {outlierStanding} from "../../lib/cases/hospital-beds/times.js";
import {reproduceCase} from "../../lib/cases/reproduction.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {solveRestricted} from "../../lib/exact/general/solve.js";
import {checkBalance} from "../../lib/line/check.js";

const data = caseStudy.read(readCaseTables("hospital-beds"));
const analyse = (changes = {}) => analyseBeds(data, {...paperInputs(data), ...changes});
const paper = analyse();

describe("the ledger", () => {
  const {figures: ledger, causes} = reproduceCase(caseStudy, data);
  const appendix = (column) => ledger.filter(({id}) => id.startsWith("T6.2") && id.endsWith(`-${column}`));

  test("agrees with an independent recomputation of every printed figure", () => {
    // Recomputed in Python, apart from this code.
    const csv = readFileSync(new URL("../fixtures/hospital-beds/figures.csv", import.meta.url), "utf8");
    const expected = Papa.parse(csv, {header: true, skipEmptyLines: true}).data;
    const verdicts = {match: "matches", rounding: "rounding", erratum: "differs", "not-derivable": "not derivable"};
    expect(ledger).toHaveLength(expected.length + 125 * 9);
    for (const {id, recomputed, status} of expected) {
      const figure = ledger.find((row) => row.id === id);
      const isFitted = ["example_successor_time", "longest_D"].includes(figure.name);
      expect(figure.verdict, id).toBe(isFitted ? "fitted" : verdicts[status]);
      if (recomputed === "") expect(figure.recomputed, id).toBeNull();
      else expect(figure.recomputed, id).toBeCloseTo(Number(recomputed), recomputed.split(".")[1]?.length ?? 6);
    }
  });

  test("counts one missed squaring and one skipped reading as two causes, without tallies and repeats", () => {
    const touched = (cause) => ledger.filter((figure) => figure.cause === cause).length;
    expect([touched("N′ not squared"), touched("First reading skipped in the minimum")]).toEqual([128, 13]);
    expect(causes.slice(0, 3)).toMatchObject([
      {cause: "N′ not squared", figures: 125, changesConclusion: true},
      {cause: "Today’s efficiency too low", figures: 6, changesConclusion: true},
      {cause: "First reading skipped in the minimum", figures: 11, changesConclusion: false}
    ]);
    const uncounted = ledger.filter(({counted, verdict}) => !counted && verdict === "differs");
    expect(uncounted.map(({id}) => id)).toEqual(["F022", "F023", "F024", "F025", "F026", "F061"]);
  });

  test.each(["mean", "max", "sd", "upper_limit", "lower_limit", "sum_x", "sum_x_squared"])(
    "reproduces the appendix's column %s",
    (column) => expect(appendix(column).map(({verdict}) => verdict === "differs")).toEqual(Array(125).fill(false))
  );

  test("is right that the printed minimum always skips the first reading", () => {
    expect(appendix("min").map(({printed}) => printed)).toEqual(
      data.readings.map((row) => Math.min(...row.readings.slice(1)))
    );
    expect(appendix("min").filter(({verdict}) => verdict === "differs")).toHaveLength(11);
  });

  test("is right that the printed N′ is the square root of ours", () => {
    // Rounding the readings to 0.01 matters most for the shortest elements, of about 0.1 min.
    for (const {printed, recomputed} of appendix("n_required"))
      expect(Math.abs(Math.sqrt(recomputed) / printed - 1)).toBeLessThan(0.12);
  });
});

describe("the time study", () => {
  test("finds 36 elements short of readings and two readings outside the limits", () => {
    const {elements} = paper.study;
    expect(elements.filter(({moreReadings}) => moreReadings > 0)).toHaveLength(36);
    expect(elements.flatMap(({id, outliers}) => outliers.map((value) => [id, value]))).toEqual([
      ["94", 1.52],
      ["105", 0.68]
    ]);
  });

  test("is not certain of element 94, whose reading lies 0.002 min under its limit", () => {
    expect(outlierStanding(paper.study)).toEqual({certain: ["105"], borderline: ["94"]});
  });

  test("passes edited readings on to the line", () => {
    const doubled = data.readings[2].readings.map((reading) => 2 * reading);
    const {times, today} = analyse({readings: {3: doubled}});
    expect([times[2], today.stations[2].work[0].load]).toEqual([6.94, 6.94]);
  });

  test("gives the times of the thesis's tables, but for elements 37 and 110", () => {
    const {times} = analyse({times: "measured"});
    const apart = data.elements.filter(({table_time}, index) => Math.abs(table_time - times[index]) > 0.011);
    expect(apart.map(({id}) => id)).toEqual(["37", "110"]);
  });

  test("passes a changed allowance on to the line, except for machine-paced elements", () => {
    const {times, today} = analyse({fabrication: 0});
    expect([times[0], times[55], times[109]]).toEqual([6.61, 7.05, 10]);
    expect(today.stations[0].work[0].load).toBe(6.61);
  });
});

describe("the balance", () => {
  const staircases = bedStaircases(data, paper.times, [10, 12]);
  // Proven apart from this code, with an integer solver and by hand.
  const OPTIMA = {
    windows: [12, 5, 4, 7, 4, 1, 2],
    dedicated: [12, 5, 4, 7, 4, 1, 2],
    departments: [12, 5, 4, 5, 3, 1, 2]
  };

  test.each(
    Object.keys(OPTIMA).flatMap((name) => [
      [name, "printed"],
      [name, "measured"]
    ])
  )("under %s, with %s times, is proven and runs in process order", (restrictions, source) => {
    const {lines, times} = analyse({times: source});
    const result = solveRestricted(lines[restrictions], {cycleTime: 10});
    const floor = balancedFloor(data, times, result.stations, 10);
    expect(result.status).toBe("optimal");
    expect(data.departments.map(({code}) => stationsIn(floor, code).length)).toEqual(OPTIMA[restrictions]);
    const order = floor.stations.map(({department}) => department);
    expect(order).toEqual(order.toSorted());
  });

  test("with dedicated stations washes, sprays and bakes in that order", () => {
    const {stations} = solveRestricted(paper.lines.dedicated, {cycleTime: 10});
    const positions = ["56", "57", "58", "59", "64", "76", "90", "94"].map((id) =>
      stations.findIndex(({tasks}) => tasks.includes(id))
    );
    expect(positions).toEqual(positions.toSorted((a, b) => a - b));
  });

  test.each(Object.keys(OPTIMA))("of the thesis is feasible under %s", (restrictions) => {
    expect(analyse({restrictions}).thesisViolations).toEqual([]);
  });

  test("of the thesis overruns once the allowance grows", () => {
    expect(analyse({fabrication: 0.3}).thesisViolations[0].message).toMatch(/more than the cycle time/);
  });

  test("could run no faster in any department than the independent search found", () => {
    expect(bestLine(staircases, "dedicated", 10).departments.map(({cycleTime}) => cycleTime)).toEqual([
      9.84, 9.39, 8.35, 9.45, 8.76, 10, 8.92
    ]);
  });

  test.each([10, 10.9, 10.91, 11.57, 12])(
    "read from the staircases at %s min is what a search of the whole line finds",
    (cycleTime) => {
      for (const [restrictions, line] of Object.entries(paper.lines)) {
        const {balance, isProven} = bestLine(staircases, restrictions, cycleTime);
        expect(checkBalance(line, balance, cycleTime)).toEqual([]);
        expect(isProven).toBe(true);
        if (restrictions === "windows")
          expect(balance).toHaveLength(solveRestricted(line, {cycleTime}).stations.length);
      }
    }
  );

  test("drops the windows of a department that has outgrown them", () => {
    // At an allowance of 40 %, deburring has 50.87 min of work on TRG 29, and five places of 10.1 min.
    const {times, lines} = analyse({fabrication: 0.4, cycleTime: 10.1});
    const best = bestLine(bedStaircases(data, times, [10.1, 10.1]), "windows", 10.1);
    expect(best.outgrown).toEqual([1]);
    expect(best.departments[1].stations).toHaveLength(6);
    expect(checkBalance(lines.dedicated, best.balance, 10.1)).toEqual([]);
  });

  test("for a mix is feasible and shorter, and with no overload allowed is the thesis's", () => {
    const mix = {"TRG 29": 50, "TRG 26": 50};
    const stationsWith = (maxOverload) =>
      balanceByMix(data, {times: paper.times, cycleTime: 10, mix, maxOverload}).flatMap(({stations}) => stations);
    const mixed = stationsWith(0.2);
    expect(checkBalance({...paper.lines.dedicated, mix, maxOverload: 0.2}, mixed, 10)).toEqual([]);
    expect(mixed.length).toBeLessThan(35);
    expect(stationsWith(0)).toHaveLength(35);
  });

  test("is refused below the longest element", () => {
    expect(() => analyse({cycleTime: 9.9})).toThrow(/Element 110 .* takes 10\smin.*Raise the cycle time/);
  });

  test("has windows by the thesis's formulas", () => {
    // Element 109 ends a chain of 23.68 min, and element 94 starts it: three stations of the five.
    const span = (id) => paper.windows.find((window) => window.id === id).computed;
    expect([span("94"), span("109")]).toEqual([
      {earliest: 1, latest: 3},
      {earliest: 3, latest: 5}
    ]);
  });
});

test("a reader's figures come from the reader's own line, with the same times before and after", () => {
  const {stations} = solveRestricted(paper.lines.departments, {cycleTime: 10});
  const figures = new Map(readersFigures(data, paper, balancedFloor(data, paper.tableTimes, stations, 10)));
  // 286.58 min over 32 stations of 10 min, against 55.13 % today.
  expect(figures.get("balanced_efficiency_29")).toBeCloseTo(89.56, 2);
  expect(figures.get("efficiency_gain_29")).toBeCloseTo(89.56 - 55.13, 1);
});

test("the summary states the proven optimum and the corrected figures", () => {
  expect(caseStudy.summary(data).found).toMatch(/fewer than 35 stations.*55\.13.*36 of the 125/);
});
