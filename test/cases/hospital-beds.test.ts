import {readFileSync} from "node:fs";
import Papa from "papaparse";
import {describe, expect, test} from "vitest";
import {analyseBeds, paperInputs} from "../../lib/cases/hospital-beds/analysis.js";
import {readersFigures} from "../../lib/cases/hospital-beds/figures.js";
import {balancedFloor, stationsIn} from "../../lib/cases/hospital-beds/floor.js";
import {caseStudy} from "../../lib/cases/hospital-beds/index.js";
import {provenFloor, surveyOptima} from "../../lib/cases/hospital-beds/optima.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {solveRestricted} from "../../lib/exact/general/solve.js";

const data = caseStudy.read(readCaseTables("hospital-beds"));
const analyse = (changes = {}) => analyseBeds(data, {...paperInputs(data), ...changes});
const paper = analyse();

describe("the ledger", () => {
  const ledger = caseStudy.ledger(data);
  const appendix = (column) => ledger.filter(({id}) => id.startsWith("T6.2") && id.endsWith(`-${column}`));

  test("agrees with an independent recomputation of every printed figure", () => {
    // Recomputed in Python, apart from this code.
    const csv = readFileSync(new URL("../fixtures/hospital-beds/figures.csv", import.meta.url), "utf8");
    const expected = Papa.parse(csv, {header: true, skipEmptyLines: true}).data;
    const verdicts = {match: "matches", rounding: "rounding", erratum: "differs", "not-derivable": "not derivable"};
    expect(ledger).toHaveLength(expected.length + 125 * 9);
    for (const {id, recomputed, status} of expected) {
      const figure = ledger.find((row) => row.id === id);
      // The successors behind F056 were chosen to fit it.
      expect(figure.verdict, id).toBe(id === "F056" ? "fitted" : verdicts[status]);
      if (recomputed === "") expect(figure.recomputed, id).toBeNull();
      else expect(figure.recomputed, id).toBeCloseTo(Number(recomputed), recomputed.split(".")[1]?.length ?? 6);
    }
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
    const {lines} = analyse({times: source});
    const result = solveRestricted(lines[restrictions], {cycleTime: 10});
    const floor = balancedFloor(data, lines[restrictions], result.stations, 10);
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
    expect(analyse({restrictions}).printedViolations).toEqual([]);
  });

  test("of the thesis overruns once the allowance grows", () => {
    expect(analyse({fabrication: 0.3}).printedViolations[0].message).toMatch(/more than the cycle time/);
  });

  test("could run no faster in any department than the independent search found", () => {
    const {paces} = surveyOptima(data, paper.lines, 10);
    expect(paces.map(({cycleTime}) => cycleTime)).toEqual([9.84, 9.39, 8.35, 9.45, 8.76, 10, 8.92]);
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

test("a reader's figures come from the reader's own line", () => {
  const figures = new Map(readersFigures(data, paper, provenFloor(data, paper.lines.departments, 10)));
  // 289.37 min over 32 stations of 10 min, against 55.13 % today.
  expect(figures.get("F079").value).toBeCloseTo(90.43, 2);
  expect(figures.get("F089")).toBeCloseTo(90.43 - 55.13, 1);
});

test("the summary states the proven optimum and the corrected figures", () => {
  expect(caseStudy.summary(data).found).toMatch(/fewer than 35 stations.*55\.13.*36 of the 125/);
});
