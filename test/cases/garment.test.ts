import {describe, expect, it} from "vitest";
import {analyseGarment} from "../../lib/cases/garment/analysis.js";
import {bestFloor} from "../../lib/cases/garment/floors.js";
import {caseStudy} from "../../lib/cases/garment/index.js";
import {paperInputs} from "../../lib/cases/garment/inputs.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {roundTo} from "../../lib/common/numbers.js";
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
      else expect(ledger[index].recomputed, id).toBeCloseTo(Number(recomputed), decimals);
    });
  });

  it("reaches the same verdicts", () => {
    const verdicts = {match: "matches", rounding: "rounding", erratum: "differs", "not-derivable": "not derivable"};
    const expected = fixtureRows("cases/garment.csv").map(({id, status}) => [id, verdicts[status]]);
    expect(ledger.map(({id, verdict}) => [id, verdict])).toEqual(expected);
  });
});

describe("the garment analysis", () => {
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
