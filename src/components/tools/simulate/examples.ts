// Invented lines, each with one thing to show.
import {exampleTable} from "../shell/table/example-table.js";
import type {SimulationState} from "./state.js";

export const BLANK: SimulationState = {
  title: "My line",
  tasks: exampleTable(["id", "name", "time (s)", "sd (s)", "station", "operators"], []),
  settings: {}
};

/** Perfect on paper, so that all it loses is lost to variation. */
function fiveEqualStations(): SimulationState {
  const rows = ["Frame", "Motor", "Wiring", "Cover", "Test"].map((name, index) => [
    "ABCDE"[index],
    name,
    60,
    index + 1
  ]);
  return {
    title: "Five equal stations",
    tasks: exampleTable(["id", "name", "time (s)", "station"], rows),
    settings: {cv: 30}
  };
}

/** The station that is busiest on paper is steady, and an erratic one holds the line up more. */
function oneErraticStation(): SimulationState {
  const rows = [
    ["A", "Load the board", 50, 4, "Load"],
    ["B", "Solder by machine", 58, 1, "Solder"],
    ["C", "Fit the case", 50, 5, "Case"],
    ["D", "Test and adjust", 55, 35, "Adjust"],
    ["E", "Pack", 50, 5, "Pack"]
  ];
  return {
    title: "One erratic station",
    tasks: exampleTable(["id", "name", "time (s)", "sd (s)", "station"], rows),
    settings: {}
  };
}

function sewingLine(): SimulationState {
  const rows = [
    ["1", "Join the shoulders", 0.42, 1],
    ["2", "Attach the collar", 0.88, 2],
    ["3", "Set the sleeves", 1.3, 3],
    ["4", "Close the sides", 0.85, 2],
    ["5", "Hem", 0.44, 1],
    ["6", "Trim and fold", 0.4, 1]
  ];
  return {
    title: "Sewing line",
    tasks: exampleTable(["id", "name", "time (min)", "operators"], rows),
    settings: {cv: 25, buffers: 1}
  };
}

function threeBicycles(): SimulationState {
  const rows = [
    ["A", "Fit the fork and bearings", 165, 170, 175, 16, 1],
    ["B", "Fit the cranks and gears", 155, 205, 150, 21, 2],
    ["C", "Fit the motor and battery", 0, 0, 190, 25, 3],
    ["D", "Fit the wheels", 120, 120, 130, 15, 3],
    ["E", "Fit the handlebar and brakes", 160, 180, 180, 22, 4],
    ["F", "Fit the rack, test and pack", 150, 195, 175, 16, 5]
  ];
  const header = ["id", "name", "time:city (s)", "time:touring (s)", "time:electric (s)", "sd (s)", "station"];
  return {
    title: "Three bicycles",
    tasks: exampleTable(header, rows),
    settings: {mix: "city=10, touring=6, electric=4", buffers: 1}
  };
}

export const EXAMPLES = {
  "Five equal stations": fiveEqualStations,
  "One erratic station": oneErraticStation,
  "Paced conveyor": (): SimulationState => ({
    ...fiveEqualStations(),
    title: "Paced conveyor",
    settings: {cv: 10, pace: "paced", cycle: 70}
  }),
  "Sewing line, with several operators": sewingLine,
  "Three bicycles, a mix of models": threeBicycles
};
