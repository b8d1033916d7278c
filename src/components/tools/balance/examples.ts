import type {HandedLine} from "../../ui/links/handed-line.js";
import {lineCycle, stateOfLine} from "../../ui/links/handed-line.js";
import type {BalanceState} from "./state.js";

const HEADER = ["id", "name", "time (s)", "predecessors"];
const ROLES = ["id", "name", "time", "predecessors"];

/** An invented line, on which the rules disagree and today's stations can be bettered. */
export const DESK_FAN: BalanceState = {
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

const BLANK: BalanceState = {title: "My line", tasks: {header: HEADER, roles: ROLES, rows: []}, settings: {}, pins: []};

export function exampleStates(cases: readonly HandedLine[]): Record<string, () => BalanceState> {
  const label = ({title}: HandedLine): string => title.replace(/ \(.*\)$/, "");
  const isUnique = (example: HandedLine): boolean =>
    cases.filter((other) => label(other) === label(example)).length === 1;
  return {
    "Blank table": () => BLANK,
    [DESK_FAN.title]: () => DESK_FAN,
    ...Object.fromEntries(
      cases.map((example) => [isUnique(example) ? label(example) : example.title, () => stateOfLine(example)])
    )
  };
}
