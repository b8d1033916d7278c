import {expect, test} from "vitest";
import {caseIds} from "../../lib/cli/case-files.js";
import {taktbook} from "./call.js";

// By hand: mean 10, sample deviation √2.5, and N′ = (40 × √(5 × 510 − 2500) ÷ 50)² = 32.
const READINGS = "id,1,2,3,4,5\nA,8,12,10,9,11\n";
const study = async (flags) => (await taktbook(`study - --json ${flags}`, {stdin: READINGS})).json().elements[0];

test("study gives the promised fields with the default conventions", async () => {
  const test = {statistic: expect.any(Number), p: expect.any(Number)};
  expect(await study("")).toMatchObject({
    id: "A",
    mean: 10,
    sd: expect.closeTo(2.5 ** 0.5),
    lowerLimit: expect.closeTo(10 - 2 * 2.5 ** 0.5),
    upperLimit: expect.closeTo(10 + 2 * 2.5 ** 0.5),
    outliers: [],
    requiredReadings: expect.closeTo(32),
    andersonDarling: test,
    lilliefors: test,
    normalTime: 10,
    standardTime: 10
  });
});

test("study honours each flag, as a share or a percentage", async () => {
  expect(await study("--rating 110% --allowance 0.2")).toMatchObject({normalTime: 11, standardTime: 13.2});
  expect(await study("--allowance 20% --allowance-basis day")).toMatchObject({standardTime: 12.5});
  expect((await study("--k 3 --accuracy 0.1")).requiredReadings).toBeCloseTo(18);
  expect((await study("--confidence 0.95")).requiredReadings).toBeCloseTo(8 * 1.959964 ** 2);
  expect(await study("--sigma 1")).toMatchObject({outliers: [8, 12], count: 5});
  expect(await study("--sigma 1 --drop-outliers")).toMatchObject({count: 3});
});

test("study prints no NaN for a single reading", async () => {
  const {code, stdout} = await taktbook("study -", {stdin: "id,1,2\nA,5,\nB,4,4\n"});
  expect([code, stdout]).toEqual([0, expect.stringContaining("not testable")]);
  expect(stdout).not.toMatch(/NaN|null|undefined/);
});

test("layout honours the distance and the pins", async () => {
  const call = "layout - --places examples/places.csv --json --pin Store=P1 --pin Cutting=P5";
  const stdin = "from,to,weight\nStore,Cutting,2\n";
  // P1 and P5 lie 10 across and 8 along from each other.
  expect((await taktbook(`${call} --distance rectilinear`, {stdin})).json()).toMatchObject({
    moment: 36,
    status: "optimal",
    placement: {Store: "P1", Cutting: "P5"}
  });
  expect((await taktbook(`${call} --distance chebyshev`, {stdin})).json().moment).toBe(20);
});

test("reproduce covers every case, with numbers or null for each figure", async () => {
  const {cases} = (await taktbook("reproduce --json")).json();
  expect(cases.map(({id}) => id).sort()).toEqual(caseIds().sort());
  const isFigure = ({id, where, printed, recomputed, verdict}) =>
    id && where && verdict && Number.isFinite(printed) && (recomputed === null || Number.isFinite(recomputed));
  expect(cases.flatMap(({figures}) => figures).filter((figure) => !isFigure(figure))).toEqual([]);
});

test("reproduce with a case lists its ledger", async () => {
  expect((await taktbook("reproduce led-downlight")).stdout).toMatch(/ 94\.91 +94\.9\d* +matches /);
});
