// What a station holds, and the operators that a load takes.
import {largest, range, sum} from "../../../common/numbers.js";
import {type Assignment, type Instance, ticksOf} from "./instance.js";

/** The ticks that a station holds with one operator, with two, and so on up to the most that it may have. */
export type Capacity = readonly number[];

/** Less than any fraction that whole ticks can leave, and more than the error of floating-point division. */
const NOISE = 1e-10;

/** The most ticks that one operator does in a cycle, in a station of any size. */
export function ticksPerOperator(capacity: Capacity): number {
  return largest(capacity.map((limit, index) => limit / (index + 1)));
}

/** The whole operators that an amount of work, measured in operators, takes. */
export function wholeOperators(amount: number): number {
  const whole = Math.floor(amount);
  return amount - whole > NOISE ? whole + 1 : whole;
}

/** The operators of a station with this greatest load and largest `crew`, or `Infinity` if it cannot be staffed. */
export function crewFor({rules}: Instance, capacity: Capacity, load: number, largestCrew: number): number {
  if (rules.isCrewSet) return load <= capacity[largestCrew - 1] ? largestCrew : Infinity;
  for (let crew = 1; crew <= rules.maxOperators; crew++) if (load <= capacity[crew - 1]) return crew;
  return Infinity;
}

/** The operators of each station. */
export function crewsOf(instance: Instance, stations: Assignment, capacity: Capacity): number[] {
  return stations.map((station) => {
    const largestCrew = largest(station.map((node) => instance.nodes[node].crew));
    return crewFor(instance, capacity, largest(ticksOf(instance, station)), largestCrew);
  });
}

/** The operators of all the stations, or `Infinity` if one of them is overloaded. */
export function operatorsOf(instance: Instance, stations: Assignment, capacity: Capacity): number {
  return sum(crewsOf(instance, stations, capacity));
}

/**
 * What a station's size counts against a balance of some nodes. One large station outweighs any number of smaller
 * ones, so the least total has the smallest largest station, then the fewest of that size, and so on.
 */
export function crewPenalty(crew: number, {nodes}: Instance): number {
  return crew === 1 ? 0 : (nodes.length + 1) ** (crew - 2);
}

/** The cycle times, in ticks, at which some station's capacity changes: whole ticks ÷ its operators. */
export class CycleGrid {
  private readonly crews: number[];

  constructor(maxOperators: number) {
    this.crews = range(maxOperators).map((index) => index + 1);
  }

  capacityAt(cycle: number): Capacity {
    return this.crews.map((crew) => Math.floor(crew * cycle + GRID_NOISE));
  }

  atOrBelow(cycle: number): number {
    return largest(this.capacityAt(cycle).map((limit, index) => limit / (index + 1)));
  }

  below(cycle: number): number {
    return largest(this.crews.map((crew) => (Math.ceil(crew * cycle - GRID_NOISE) - 1) / crew));
  }

  above(cycle: number): number {
    return Math.min(...this.capacityAt(cycle).map((limit, index) => (limit + 1) / (index + 1)));
  }

  /** The first cycle at which some operators do so many ticks. */
  holding(ticks: number, operators: number): number {
    return Math.min(...this.crews.map((crew) => Math.ceil((ticks * crew) / operators) / crew));
  }
}

/** A multiple of a cycle on the grid is whole, or at least a twentieth from it. */
const GRID_NOISE = 1e-4;
