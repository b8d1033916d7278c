// A task that has been picked up, and what each place on the board says of it.
import {listed} from "../../../../lib/common/format.js";
import type {Violation} from "../../../../lib/line/check.js";
import {stationLabel} from "../../../../lib/line/model.js";
import {type Destination, obstaclesTo} from "../../../../lib/line/move-task.js";
import type {Scene} from "../answer/scene.js";
import {shortName} from "../words.js";

const RULE_WORDS: Record<Violation["rule"], string> = {
  assignment: "too many stations",
  precedence: "breaks precedence",
  "cycle-time": "over the cycle time",
  overload: "overloads a model",
  operators: "too many operators",
  machines: "too many machines",
  shape: "not on a straight line",
  zone: "another zone",
  together: "must stay together",
  apart: "must stay apart",
  place: "outside its places"
};

export interface Place extends Destination {
  readonly label: string;
  readonly fit: "home" | "yes" | "no";
  readonly verdict: string;
}

export interface HeldTask {
  readonly id: string;
  /** In the order of the board's drops. */
  readonly places: readonly Place[];
  readonly home: number;
  /** Where it fits, in a sentence. */
  readonly summary: string;
}

export function pickUp({line, target, shown, cycleTime}: Scene, id: string, isU: boolean): HeldTask {
  const {stations, operators} = shown.balance;
  const from = stations.findIndex(({tasks}) => tasks.includes(id));
  const legs = isU ? [false, true] : [false];
  const obstacles = legs.map((isBack) => obstaclesTo(line, stations, id, {cycleTime, isBack}));
  const oneTooMany: Violation["rule"][] = [
    ...(stations.length >= (target.stations ?? Infinity) ? ["assignment" as const] : []),
    ...(operators >= (target.operators ?? Infinity) ? ["operators" as const] : [])
  ];
  if (stations[from].tasks.length > 1) for (const leg of obstacles) leg.at(-1)?.push(...oneTooMany);

  const places = [...stations, undefined].flatMap((station, index) =>
    legs.map((isBack, leg): Place => {
      // Without a cycle time to keep, a heavier station breaks no rule, but it sets a slower pace.
      const rules = obstacles[leg][index];
      const [rule] = rules.filter(
        (each) => target.cycleTime !== undefined || (each !== "cycle-time" && each !== "overload")
      );
      const label = `${station ? stationLabel(station, index) : "a new station"}${isBack ? ", return leg" : ""}`;
      const place = {station: index, isBack, label};
      if (index === from && stations[from].back.includes(id) === isBack)
        return {...place, fit: "home", verdict: "stays here"};
      if (!rule && rules.length > 0) return {...place, fit: "no", verdict: "slows the line"};
      return rule
        ? {...place, fit: "no", verdict: `✕ ${RULE_WORDS[rule]}`}
        : {...place, fit: "yes", verdict: "✓ fits here"};
    })
  );
  const fitting = places.flatMap(({fit, station}) =>
    fit === "yes" && stations[station] ? shortName(stations[station], station) : []
  );
  const where = fitting.length === 0 ? "no other station" : listed([...new Set(fitting)], 6);
  return {id, places, home: places.findIndex(({fit}) => fit === "home"), summary: `Task ${id} fits ${where}.`};
}
