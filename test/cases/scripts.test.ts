// The expected figures come from a separate model-made recomputation in Python.
import {expect, test} from "vitest";
import {runCaseScript} from "../support/case-script.js";

test("the bed script recomputes the page's headline figures", async () => {
  expect(await runCaseScript("hospital-beds")).toEqual([
    "Elements that need more readings: 36",
    "Stations: 46 today, 35 after balancing (optimal)",
    "Cycle time: 11.3 min today, 10 min after",
    // 286.58 min of work, over 46 × 11.3 and over 35 × 10.
    "Efficiency on TRG 29: 55.13 % today, 81.88 % after"
  ]);
});

test("the cable script recomputes the page's headline figures", async () => {
  expect(await runCaseScript("fibre-cable")).toEqual([
    "Orders a day as found: 11.007",
    "With the new speeds alone: 11.007",
    "With the new machine alone: 14.187",
    "With both: 14.187"
  ]);
});
