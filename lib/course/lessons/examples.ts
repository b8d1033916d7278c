// The small lines that the lessons are taught on.
import type {Balance, Line} from "../../line/model.js";

function lineOf(...rows: [id: string, name: string, time: number, predecessors: string][]): Line {
  return {
    unit: "s",
    tasks: rows.map(([id, name, time, predecessors]) => ({id, name, time, predecessors: [...predecessors]}))
  };
}

export const LAMP = lineOf(
  ["A", "Assemble the base", 10, ""],
  ["B", "Fit the arm and springs", 13, "A"],
  ["C", "Fit the switch", 4, "A"],
  ["D", "Clip on the shade", 3, "B"],
  ["E", "Wire the switch", 11, "C"],
  ["F", "Connect and test", 5, "DE"],
  ["G", "Fold the carton", 7, ""],
  ["H", "Pack", 10, "FG"]
);

/** Its times are chosen so that every rule misses the best balance at `CYCLE`. */
export const FAN = lineOf(
  ["A", "Unpack the motor", 4, ""],
  ["B", "Assemble the stand", 9, ""],
  ["C", "Fit the blades", 10, "A"],
  ["D", "Wire the stand", 11, "B"],
  ["E", "Fold the carton", 12, ""],
  ["F", "Join motor and stand", 5, "CD"],
  ["G", "Pack", 8, "EF"]
);

export const CYCLE = 20;
export const HOUR = 3600;

/** A balance from each station's letters: `stationsOf("AG", "BC")`. */
export function stationsOf(...stations: string[]): Balance {
  return stations.map((letters) => ({tasks: [...letters]}));
}
