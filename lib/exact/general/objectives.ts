// The two objectives behind one face, with the reason for each bound in words.
import {count, duration} from "../../common/format.js";
import {smallest} from "../../common/numbers.js";
import {fromTicks} from "../../line/exact-time.js";
import type {Target} from "../../line/model.js";
import {fewestOperators} from "./fewest-operators.js";
import {capacityOf, type PreparedLine} from "./instance/prepared-line.js";
import type {Assignment} from "./instance/instance.js";
import {type BoundSource, isOpen, type SearchContext, upperOf} from "./search/operator-search.js";
import {CycleSearch} from "./shortest-cycle.js";
import type {Piece, SumSearch} from "./search/sum-search.js";

export interface Objective {
  /** The bound and the best value so far: stations, or a cycle time. `Infinity` where there is no balance. */
  bounds(): readonly [lower: number, upper: number];
  best(): Assignment | undefined;
  /** Why nothing beats the lower bound. */
  reason(): string;
  isOpen(): boolean;
  offer(stations: Assignment): void;
  step(): void;
}

export function objectiveOf(prepared: PreparedLine, target: Target, context: SearchContext): Objective {
  if (target.cycleTime === undefined) return shortestCycle(prepared, target.stations ?? target.operators, context);
  const search = fewestOperators(prepared.instance, context)(capacityOf(prepared, target.cycleTime));
  return {
    bounds: () => [search.lower, upperOf(search)],
    best: () => search.best,
    reason: () => stationsReason(search),
    isOpen: () => isOpen(search),
    offer: (stations) => search.offer(stations),
    step: () => search.step(Infinity)
  };
}

function shortestCycle({indexed, instance}: PreparedLine, stations: number, context: SearchContext): Objective {
  const search = new CycleSearch(instance, stations, context);
  const time = (ticks: number): number => fromTicks(ticks, indexed.scale);
  const reason = (): string => {
    const cycle = duration(time(search.lower), indexed.line.unit);
    return {
      longest: `The longest task, or group of tasks that must stay together, takes ${cycle}.`,
      work: `Below ${cycle}, the work does not fit ${count(stations, "station")}, however it is divided.`,
      search: `Bounds and a complete search show that ${count(stations, "station")} cannot meet a cycle shorter than ${cycle}.`
    }[search.boundSource];
  };
  return {
    bounds: () => [time(search.lower), time(search.upper)],
    best: () => search.best,
    reason,
    isOpen: () => search.lower < search.upper && !search.isStuck,
    offer: (balance) => search.offer(balance),
    step: () => search.step()
  };
}

const BOUND_SOURCES: Record<BoundSource, string> = {
  work: "the work content divided by the cycle time",
  packing: "counting the tasks and zones that cannot share a station",
  precedence: "the stations needed along a chain of predecessors",
  zones: "balancing each zone on its own",
  relaxation: "solving an easier line with some of the rules lifted",
  search: "a complete search"
};

const MOST_TERMS = 16;

function stationsReason({pieces, lower, boundSource}: SumSearch): string {
  const stations = count(lower, "station");
  if (pieces.length === 1) return `No balance has fewer than ${stations}, as shown by ${BOUND_SOURCES[boundSource]}.`;
  const firstRow = ({instance}: Piece): number => smallest(instance.nodes.flatMap((node) => node.tasks));
  const inTableOrder = (): number[] =>
    pieces.toSorted((a, b) => firstRow(a) - firstRow(b)).map(({search}) => search.lower);
  const terms = pieces.length > MOST_TERMS ? "" : `${inTableOrder().join(" + ")} = `;
  const shown = Object.entries(BOUND_SOURCES).flatMap(([name, words]) => {
    const parts = pieces.filter(({search}) => search.boundSource === name).length;
    return parts === 0 ? [] : `for ${parts === pieces.length ? "each" : count(parts, "part")} by ${words}`;
  });
  return (
    `The line falls into ${count(pieces.length, "part")} that cannot share a station, which need at least ` +
    `${terms}${stations}. That is shown ${shown.join("; ")}.`
  );
}
