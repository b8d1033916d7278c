import {expect, test} from "vitest";
import {readFibreData} from "../../lib/cases/fibre-cable/data.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {analyseInputs, fibreFields, toFibreInputs} from "../../src/components/cases/fibre-cable/inputs.js";
import * as says from "../../src/components/cases/fibre-cable/sentences.js";
import {BAD_WORDING, sweep} from "../support/sweep.js";

const data = readFibreData(readCaseTables("fibre-cable"));
const fields = fibreFields(data);
const initial = Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field.initial]));

// The 1 in "S1" or "machine 1" counts nothing.
const withoutNames = (sentence) => sentence.replace(/([A-Z]|machine )1\b/g, "it");

function sentencesAt(changes) {
  const given = toFibreInputs(data, fields, {...initial, ...changes});
  const fibre = analyseInputs(data, given);
  return [
    ...["S1", "C3", "J4_m1"].map((id) =>
      says.normalityFinding(
        fibre.study.find((series) => series.id === id),
        fibre.study
      )
    ),
    ...[says.sufficiencyFinding, says.outlierFinding].map((say) => say(fibre.study)),
    says.sharesSentence(data, given),
    ...[says.efficiencyFinding, says.halvesFinding].map((say) => say(fibre)),
    ...[says.outputFinding, says.expansionFinding, says.demandFinding].map((say) => say(data, fibre))
  ];
}

test("every sentence of the cable page is sound over the range of every input", () => {
  const edited = ["1 2 x x x x x x x x", "100000 1 1 1 1 1 1 1 1 1"].flatMap((text) =>
    ["keep", "drop"].map((outliers) => ({"readings-S1": text, "readings-J4_m1": text, outliers}))
  );
  for (const changes of [...sweep(fields, 3).map(({changes}) => changes), ...edited])
    for (const sentence of sentencesAt(changes))
      expect(withoutNames(sentence), JSON.stringify(changes)).not.toMatch(BAD_WORDING);
});

test.each([
  [{}, "so output rises by 28.9\u00a0%, and the bottleneck is jacketing."],
  [{}, "and output does not change. With the proposed number"],
  [{}, "the mean is 593.9\u00a0s instead of 590.4\u00a0s"],
  [{outliers: "drop"}, "the mean is 593.9\u00a0s instead of 590.4\u00a0s"],
  [{fibres: 1, tubes: 1}, "takes 1 fibre and buffering 1 takes 1 tube,"],
  [{jacketing: 4}, "it makes 11.007, so output does not change"],
  [{jacketing: 2}, "so output falls by"],
  [{demand: 11}, "can meet this demand"],
  [{demand: 14}, "Jacketing needs 1 more machine."]
])("at %j the cable page says “%s”", (changes, words) => {
  expect(sentencesAt(changes).join(" ")).toContain(words);
});
