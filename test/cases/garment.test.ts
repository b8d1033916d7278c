import {describe, expect, it} from "vitest";
import {analyseGarment} from "../../lib/cases/garment/analysis.js";
import {bestFloor} from "../../lib/cases/garment/floors.js";
import {caseStudy} from "../../lib/cases/garment/index.js";
import {paperInputs} from "../../lib/cases/garment/inputs.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {roundTo, sum} from "../../lib/common/numbers.js";
import {runCaseScript} from "../support/case-script.js";
import {fixtureRows} from "../support/csv.js";

// Expected values come from a separate model-made recomputation in Python, with optima by exhaustive search.
const data = caseStudy.read(readCaseTables("garment"));
const ledger = caseStudy.ledger(data);
const paper = paperInputs(data);
const {study, products} = analyseGarment(data);

describe("the garment ledger", () => {
  it("agrees with the independent recomputation of every figure, at its precision", () => {
    const expected = fixtureRows("cases/garment.csv");
    expect(ledger.map(({id}) => id)).toEqual(expected.map(({id}) => id));
    expected.forEach(({id, recomputed}, index) => {
      const decimals = recomputed.split(".")[1]?.length ?? 2;
      if (recomputed === "") expect(ledger[index].recomputed, id).toBeNull();
      // The recomputation starts these from the printed normal time. We start from the readings, as the page does.
      else if (id.startsWith("standard")) expect(ledger[index].recomputed, id).toBeCloseTo((29.4 * 1.11) / 0.71, 9);
      else expect(ledger[index].recomputed, id).toBeCloseTo(Number(recomputed), decimals);
    });
  });

  it("reaches the same verdicts", () => {
    const verdicts = {match: "matches", rounding: "rounding", erratum: "differs", "not-derivable": "not derivable"};
    // The recomputation knows no fitted verdict, and lets an N′ of 7 pass for 4.9.
    const ours = (id) => (id.includes("_flow_") ? "fitted" : {n_required: "not derivable", standard: "rounding"}[id]);
    const expected = fixtureRows("cases/garment.csv").map(({id, status}) => [id, ours(id) ?? verdicts[status]]);
    expect(ledger.map(({id, verdict}) => [id, verdict])).toEqual(expected);
  });

  it("has two causes, of which the T-shirt's changes a conclusion", () => {
    expect(caseStudy.causes(data).map(({changesConclusion}) => changesConclusion)).toEqual([false, true]);
    expect(ledger.flatMap(({id, cause}) => (cause ? id : []))).toEqual(["sd", "t_shirt_proposed_si"]);
  });

  it("blames our copy, not the paper, for today's routes", () => {
    expect(ledger.find(({id}) => id === "initial_moment").note).toMatch(/Figure 1, which our copy lacks/);
  });

  it("has a script that gives the headline figures", async () => {
    const lines = await runCaseScript("garment");
    expect(lines.slice(4, 8)).toEqual([
      "Polo today: 57.6 %, 37.5 an hour",
      "Polo regrouped: 69.6 %, 28.3 an hour",
      "Polo with its machines: 77.3 %, 56.7 an hour",
      "Polo shortest cycle: 98 s"
    ]);
    expect(lines.at(-1)).toBe("Moment of the proposed floor: 3446496 g·cm");
  });
});

describe("the garment analysis", () => {
  it("starts from practice readings that have the printed sums", () => {
    expect(study.fromSums).toMatchObject({count: 10, sum: 294, sumOfSquares: 8670});
  });

  it("finds the shortest cycle with several operators, as trying every cut of the chain does", () => {
    const shortest = (times, operators) => {
      if (times.length === 0) return 0;
      const cycles = times.flatMap((_, last) =>
        [1, 2, 3]
          .filter((crew) => crew <= operators)
          .map((crew) =>
            Math.max(sum(times.slice(0, last + 1)) / crew, shortest(times.slice(last + 1), operators - crew))
          )
      );
      return Math.min(...cycles);
    };
    for (const {product, staffed, bestStaffed} of analyseGarment(data, {...paper, precedence: "chain"}).products) {
      const times = product.elements.map(({time}) => time);
      expect(bestStaffed).toMatchObject({
        status: "optimal",
        cycleTime: expect.closeTo(shortest(times, staffed.operators), 6)
      });
    }
  });

  it("finds that the printed deviation fits the sums as a variance", () => {
    expect(study.asVariance.sumOfSquares).toBeCloseTo(8669, 0);
    expect(study.asDeviation.sumOfSquares).toBeCloseTo(8823, 0);
  });

  it.each(["inferred", "chain"])("gives the printed stations with %s precedence", (precedence) => {
    for (const {product, after} of analyseGarment(data, {...paper, precedence}).products)
      expect(after.stations.map(({tasks}) => tasks)).toEqual(product.stations.map(({elements}) => elements));
  });

  it("gives the output of the stated parallel machines", () => {
    expect(products.map(({parallel}) => roundTo(parallel.output, 2))).toEqual([39.13, 56.69, 56.25]);
  });

  it("proves the shortest cycles under both precedences", () => {
    expect(products.map(({best}) => [best.chain.cycleTime, best.inferred.cycleTime])).toEqual([
      [152, 141],
      [98, 96],
      [128, 112]
    ]);
    expect(products.flatMap(({best}) => [best.chain.status, best.inferred.status])).not.toContain("feasible");
  });

  it("betters the floor by exchanging the shirt's first and fourth stations", () => {
    const best = bestFloor(data, "euclidean");
    expect(best).toMatchObject({moved: ["Sh1", "Sh4"], isProven: true});
    expect(best.moment).toBeCloseTo(3440369, 0);
  });

  it("carries a changed allowance into the shirt's line", () => {
    expect(analyseGarment(data, {...paper, allowance: 0}).products[0].before.workContent).toBe(623 - 46 + 33);
  });
});
