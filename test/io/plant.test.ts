import {expect, it} from "vitest";
import {assemblePlant} from "../../lib/io/plants/assemble-plant.js";
import {readMachines, readManualElements, readStages} from "../../lib/io/plants/read-plant.js";
import {accepted} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";

const read = async (reader, text, unit = "min") => reader(await openSource(text), {unit});
const rowsOf = async (reader, text) => (text ? accepted(await read(reader, text)) : []);
const assemble = async (machines, stages, elements) =>
  assemblePlant({
    machines: await rowsOf(readMachines, machines),
    stages: await rowsOf(readStages, stages),
    elements: await rowsOf(readManualElements, elements)
  });

it("readMachines converts times and speeds to the chosen unit, and makes a count into machines", async () => {
  const text = "Stage,Machine,Run time (min),Speed (m/min),Count\nCut,,1.5,,2\nCoat,Old,,30,";
  expect(accepted(await read(readMachines, text, "s"))).toMatchObject([
    {stage: "Cut", id: "1", runTime: 90, row: 2},
    {stage: "Cut", id: "2", runTime: 90, row: 2},
    {stage: "Coat", id: "Old", speed: 0.5, runTime: undefined}
  ]);
});

it("readMachines takes an SMV in minutes, and each loss as a share however it is written", async () => {
  const text = "Operation,SMV,Availability,Performance,Scrap (%)\nHem,0.5,90 %,0.95,2\nJoin,1,85,,0.5";
  expect(accepted(await read(readMachines, text, "s"))).toMatchObject([
    {runTime: 30, availability: 0.9, performance: 0.95, yield: 0.98},
    {runTime: 60, availability: 0.85, performance: undefined, yield: 0.995}
  ]);
});

it("readMachines names the row of a bad cell", async () => {
  const {problems} = await read(readMachines, "stage,time,count\nCut,soon,1\nSew,2,1.5\n,2,1");
  expect(problems.map(({row, code}) => [row, code])).toEqual([
    [2, "bad-number"],
    [3, "bad-count"],
    [4, "missing-stage"]
  ]);
});

it("assemblePlant joins the tables by stage", async () => {
  const {plant} = await assemble(
    "stage,time\nDye bath,5\nSpin,4\nWeave,3",
    "stage;pieces;allowance;fed by\nWeave;2;12 %;Dye bath, Spin",
    "stage,element,time (s),frequency\nSpin,Doff,90,1/4"
  );
  expect(plant.stages).toMatchObject([
    {id: "Dye bath", elements: []},
    {id: "Spin", elements: [{id: "Doff", time: 1.5, frequency: 0.25}]},
    {id: "Weave", pieces: 2, allowance: 0.12, predecessors: ["Dye bath", "Spin"]}
  ]);
});

it("assemblePlant gives each problem once, to the table that holds its row", async () => {
  const {plant, problems} = await assemble(
    "stage,speed,count\nCoat,0,3",
    "stage,length\nCoat,100\nCaot,5",
    "stage,time\nCoat,-1"
  );
  expect(plant).toBeUndefined();
  expect(problems).toMatchObject({
    machines: [{row: 2, code: "bad-speed"}],
    stages: [{row: 3, code: "unknown-stage"}],
    elements: [{row: 2, code: "bad-element"}]
  });
});
