import {describe, expect, it} from "vitest";
import {analyseFibre} from "../../lib/cases/fibre-cable/analysis.js";
import {caseStudy} from "../../lib/cases/fibre-cable/index.js";
import {paperInputs} from "../../lib/cases/fibre-cable/inputs.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {roundTo} from "../../lib/common/numbers.js";
import {fixtureRows} from "../support/csv.js";

// Expected values come from a separate model-made recomputation in Python (SciPy, statsmodels).
const data = caseStudy.read(readCaseTables("fibre-cable"));
const ledger = caseStudy.ledger(data);
const paper = paperInputs(data);
const analysis = analyseFibre(data);
const idsOf = (verdict, prefix = "") =>
  ledger.filter((figure) => figure.verdict === verdict && figure.id.startsWith(prefix)).map(({id}) => id);
const throughputs = ({capacity}) => capacity.stages.map(({throughput}) => roundTo(throughput, 3));

describe("the fibre-cable ledger", () => {
  it("agrees with the independent recomputation of every figure", () => {
    const expected = fixtureRows("cases/fibre-cable.csv");
    expect(ledger.map(({id}) => id)).toEqual(expected.map(({id}) => id));
    expected.forEach(({id, recomputed}, index) => {
      if (recomputed === "") expect(ledger[index].verdict, id).toBe("not derivable");
      else expect(ledger[index].recomputed, id).toBeCloseTo(Number(recomputed), 4);
    });
  });

  it("marks Table 5's 72 values and 16 of Table 9's as fitted", () => {
    expect(idsOf("fitted", "t5_")).toHaveLength(72);
    expect(idsOf("fitted", "t9_")).toHaveLength(16);
    expect(idsOf("fitted", "t9_").every((id) => /[2-5]_after$/.test(id))).toBe(true);
    expect([...idsOf("matches", "t9_"), ...idsOf("rounding", "t9_")]).toHaveLength(24);
  });

  it("marks the figures that only use an inferred input, and leaves their verdicts", () => {
    expect(ledger.find(({id}) => id === "t9_le_3_before")).toMatchObject({
      verdict: "matches",
      inferredInputs: ["the frequency of each element"]
    });
  });

  it("differs only in the missed outlier and one sum", () => {
    expect(idsOf("differs")).toEqual(["t4_outliers_S1", "ex_sum_before"]);
  });
});

describe("the fibre-cable analysis", () => {
  it("weighs the first machine 21,258 by arcs and 6,630 by the textbook, in the same ranking", () => {
    expect(analysis.weights[0]).toMatchObject({stage: "colouring", machine: "1", paper: 21258, textbook: 6630});
    expect(analysis.weightsRankAlike).toBe(true);
  });

  it("owes the whole gain to the fifth jacketing machine", () => {
    const {before, speedsOnly, machinesOnly, after} = analysis;
    expect(throughputs(before)).toEqual([18.668, 20.076, 20.697, 16.824, 11.007]);
    expect(throughputs(after)).toEqual([15.524, 15.209, 17.306, 14.195, 14.187]);
    expect([speedsOnly, machinesOnly, after].map(({gain}) => roundTo(gain, 3))).toEqual([0, 0.289, 0.289]);
    expect(speedsOnly.efficiency).toBeGreaterThan(before.efficiency);
    expect(caseStudy.summary(data).found).toContain("from 11.007 to 14.187");
  });

  it("passes edited readings on to the output, for a manual element and for a run", () => {
    const standard = (readings) =>
      analyseFibre(data, {...paper, readings}).before.capacity.stages[4].machines[0].standard;
    // Six drums an order, each a minute longer, under an allowance of 18 % of the day.
    const longer = standard({}) + 6 / 0.82;
    expect(standard({J5: [268.5, 268.5]})).toBeCloseTo(longer, 6);
    expect(standard({J4_m1: [82, null, 82]})).toBeCloseTo(longer, 6);
  });

  it("follows a changed speed, share, count and outlier rule", () => {
    const faster = analyseFibre(data, {...paper, speeds: {...paper.speeds, jacketing_1: 100}});
    expect(faster.after.capacity.stages[4].machines[0].runTime).toBe(40);
    expect(faster.before.capacity).toEqual(analysis.before.capacity);
    const unshared = analyseFibre(data, {...paper, tubes: 4});
    expect(unshared.before.sections[0].observed.busiestLoad).toBeCloseTo(1155.813, 3);
    const sixth = analyseFibre(data, {...paper, counts: {...paper.counts, jacketing: 6}});
    expect(sixth.after.capacity.bottlenecks).toEqual(["stranding"]);
    const {study} = analyseFibre(data, {...paper, dropOutliers: true});
    expect(study.find(({id}) => id === "S1").mean).toBeCloseTo(593.9, 1);
  });
});
