// What a tool or a case writes must give the same figures when it is read again.
import {expect, test} from "vitest";
import {joinFloor} from "../../lib/io/floors/assemble-floor.js";
import {readFlows} from "../../lib/io/floors/read-flows.js";
import {readPlaces} from "../../lib/io/floors/read-places.js";
import {assemblePlant} from "../../lib/io/plants/assemble-plant.js";
import {readMachines, readManualElements, readStages} from "../../lib/io/plants/read-plant.js";
import {accepted, tableSource} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {floorSheets} from "../../lib/io/write/write-floor.js";
import {plantSheets} from "../../lib/io/write/write-plant.js";
import {writeWorkbook} from "../../lib/io/write/write-table.js";
import {SETTINGS} from "../../src/components/tools/capacity/settings.js";
import {settingsIn, settingsSheet, tableIn} from "../../src/components/tools/shell/own-workbook.js";
import {settingValues} from "../../src/components/tools/shell/projects/project-inputs.js";
import {stateOfPlant} from "../../src/components/ui/links/handed-work.js";

const plant = {
  stages: [
    {
      id: "Cut",
      machines: [{id: "A", runTime: 1.125, yield: 0.97}],
      allowance: 0.12,
      elements: [{id: "Oil", time: 3, frequency: 0.125}]
    },
    {
      id: "Coat",
      machines: [{id: "B", speed: 40}],
      pieces: 2,
      pieceLength: 1500,
      availability: 0.9,
      predecessors: ["Cut"]
    }
  ]
};
const plantOf = (sourceOf) => {
  const read = (reader, name) => accepted(reader(sourceOf(name), {unit: "s"}));
  const [machines, stages, elements] = [
    read(readMachines, "machines"),
    read(readStages, "stages"),
    read(readManualElements, "elements")
  ];
  return assemblePlant({machines, stages, elements}).plant;
};

test("a plant and its settings come back from a workbook, and from a hand-over", async () => {
  const values = settingValues({demand: Number.NaN, hours: 7.5, currency: "Rp"}, SETTINGS);
  const source = await openSource(
    await writeWorkbook({...plantSheets(plant, "s"), ...settingsSheet(SETTINGS, values)})
  );
  expect(plantOf(() => source)).toMatchObject(plant);
  expect(settingsIn(source, SETTINGS)).toEqual(values);
  const handed = stateOfPlant({title: "T", plant, unit: "s", period: 36 * 3600});
  expect(plantOf((name) => tableSource(handed[name]))).toMatchObject(plant);
  expect(handed.settings).toMatchObject({days: 2, hours: 18});
});

test.each([false, true])("a floor comes back from a workbook, with a distance matrix: %s", async (hasMatrix) => {
  const flows = [
    {from: "Saw", to: "Paint", weight: 10},
    {from: "Paint", to: "Pack", weight: 1}
  ];
  const standing = [
    {id: "P", department: "Pack", pinned: true},
    {id: "Q", department: "Saw"},
    {id: "R", department: "Paint"}
  ];
  const places = standing.map((place, x) => ({...place, x, y: 2}));
  const distances = {
    places: ["P", "Q", "R"],
    values: [
      [0, 50, 2],
      [50, 0, 3],
      [2, 3, 0]
    ]
  };
  const source = await openSource(await writeWorkbook(floorSheets({flows, places, ...(hasMatrix && {distances})})));
  const floor = joinFloor(
    accepted(readFlows(source)),
    accepted(readPlaces(tableSource(tableIn(source, "Places", readPlaces))))
  );
  expect(floor).toMatchObject(hasMatrix ? {flows, places: standing, distances} : {flows, places});
});
