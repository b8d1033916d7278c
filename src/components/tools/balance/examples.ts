import type {HandedLine} from "../../ui/links/handed-line.js";
import {lineCycle, stateOfLine} from "../../ui/links/handed-line.js";
import type {BalanceState} from "./state.js";

const HEADER = ["id", "name", "time (s)", "predecessors"];
const ROLES = ["id", "name", "time", "predecessors"];

/** An invented line, on which the rules disagree and today's stations can be bettered. */
const DESK_FAN: BalanceState = {
  title: "Desk fan",
  tasks: {
    header: [...HEADER, "station"],
    roles: [...ROLES, "station"],
    rows: [
      ["A", "Place base", "22", "", "1"],
      ["B", "Fit column", "31", "A", "2"],
      ["C", "Prepare motor", "14", "", "1"],
      ["D", "Mount motor", "26", "B, C", "3"],
      ["E", "Fit switch", "18", "A", "2"],
      ["F", "Wire motor", "35", "D", "4"],
      ["G", "Fit cord", "12", "E", "3"],
      ["H", "Close housing", "24", "F, G", "5"],
      ["I", "Label", "9", "H", "5"],
      ["J", "Fit blades", "28", "H", "6"],
      ["K", "Run test", "16", "I, J", "6"],
      ["L", "Pack", "20", "K", "7"]
    ]
  },
  settings: lineCycle(57),
  pins: []
};

/** An invented sewing bulletin, with a station for each operation as such bulletins have. It is also examples/shorts.csv. */
const WORK_SHORTS: BalanceState = {
  title: "Sewing bulletin: shorts",
  tasks: {
    header: ["no", "operation", "SMV (min)", "machine", "operators"],
    roles: ["id", "name", "time", "machine", "operators"],
    rows: [
      ["1", "Mark pockets", "0.24", "manual", "1"],
      ["2", "Hem pockets", "0.31", "lockstitch", "1"],
      ["3", "Attach pockets", "0.86", "lockstitch", "2"],
      ["4", "Join front rise", "0.28", "overlock", "1"],
      ["5", "Join back rise", "0.33", "overlock", "1"],
      ["6", "Side seams", "0.72", "overlock", "2"],
      ["7", "Inseam", "0.48", "overlock", "1"],
      ["8", "Join elastic", "0.19", "lockstitch", "1"],
      ["9", "Attach waistband", "0.64", "overlock", "2"],
      ["10", "Topstitch waist", "0.55", "coverstitch", "2"],
      ["11", "Hem legs", "0.58", "coverstitch", "2"],
      ["12", "Sew label", "0.21", "lockstitch", "1"],
      ["13", "Trim and fold", "0.42", "manual", "1"]
    ]
  },
  settings: {order: "keep"},
  pins: []
};

/** An invented line of three models, whose rare model would need stations of its own if every model had to fit. */
const BIKES: BalanceState = {
  title: "Three bicycle models",
  tasks: {
    header: ["id", "name", "time:City (s)", "time:Sport (s)", "time:Electric (s)", "predecessors", "value"],
    roles: ["id", "name", "time", "time", "time", "predecessors", "value"],
    rows: [
      ["A", "Unwrap frame", "25", "25", "30", "", "waste"],
      ["B", "Fit fork", "40", "45", "45", "A", "value-adding"],
      ["C", "Fit crank", "35", "40", "20", "A", "value-adding"],
      ["D", "Fit motor", "", "", "75", "C", "value-adding"],
      ["E", "Fetch wheels", "20", "20", "20", "", "waste"],
      ["F", "Fit wheels", "45", "40", "55", "B, E", "value-adding"],
      ["G", "Fit chain", "30", "45", "30", "D, F", "value-adding"],
      ["H", "Fit brakes", "40", "50", "50", "F", "value-adding"],
      ["I", "Fit battery", "", "", "50", "D", "value-adding"],
      ["J", "Adjust gears", "25", "45", "25", "G", "necessary"],
      ["K", "Inspect", "20", "20", "35", "H, I, J", "necessary"],
      ["L", "Box", "35", "35", "40", "K", "necessary"]
    ]
  },
  settings: {...lineCycle(100), models: "mix", mix: JSON.stringify({City: 60, Sport: 30, Electric: 10})},
  pins: []
};

export const BLANK: BalanceState = {
  title: "My line",
  tasks: {header: HEADER, roles: ROLES, rows: []},
  settings: {},
  pins: []
};

export function exampleStates(cases: readonly HandedLine[]): Record<string, () => BalanceState> {
  const label = ({title}: HandedLine): string => title.replace(/ \(.*\)$/, "");
  const isUnique = (example: HandedLine): boolean =>
    cases.filter((other) => label(other) === label(example)).length === 1;
  return {
    ...Object.fromEntries([DESK_FAN, WORK_SHORTS, BIKES].map((state) => [state.title, () => state])),
    ...Object.fromEntries(
      cases.map((example) => [isUnique(example) ? label(example) : example.title, () => stateOfLine(example)])
    )
  };
}
