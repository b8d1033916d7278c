// The model of one independent part, as HiGHS gets it: times in ticks, tasks that go together merged, and cuts added.
import {largest, sum} from "../../common/numbers.js";
import {NO_ZONE} from "../../line/bundles.js";
import type {Line} from "../../line/model.js";
import {dualFeasibleFunctions} from "../general/bounds/dual-feasible.js";
import {arrange} from "../general/instance/arrange.js";
import {type Assignment, hasWindows, type Instance, ticksOf} from "../general/instance/instance.js";
import {buildModel, placesFor, termsOfBuildable} from "./build.js";
import type {BinaryModel, Constraint, Term, Variable} from "./types.js";
import {Variables} from "./variables.js";
import {stationWindows} from "./windows.js";

/** Finding the windows takes about as long for this many pairs of tasks as the rest does for one term. */
const PAIRS_A_TERM = 1000;

/** `undefined` if it would have more than `affordableTerms`. */
export function partModel(
  instance: Instance,
  capacities: readonly number[],
  mostStations: number,
  affordableTerms: number
): BinaryModel | undefined {
  if ((instance.nodes.length ** 2 * capacities.length) / PAIRS_A_TERM > affordableTerms) return undefined;
  // A line must have some work. In a part that has none, each task gets a tick and the cycle room for all.
  const isIdle = sum(ticksOf(instance)) === 0;
  const line: Line = {
    models: capacities.map((_, model) => String(model)),
    tasks: instance.nodes.map(({ticks, zone, apart, earliest, latest}, node) => ({
      id: String(node),
      time: isIdle ? 1 : ticks,
      predecessors: instance.predecessors[node].map(String),
      apart: apart.map(String),
      earliest,
      ...(latest < Infinity && {latest}),
      ...(zone !== NO_ZONE && {zone: String(zone)})
    }))
  };
  const [cycles, places] = [isIdle ? line.tasks.length : capacities, placesFor(line, mostStations)];
  if (termsOfBuildable(line, stationWindows(line, cycles, places), places) > affordableTerms) return undefined;
  const model = buildModel(line, cycles, {places});
  return {...model, constraints: [...model.constraints, ...cuts(instance, capacities, model)]};
}

// The stated model lets a sliver of A open a whole station, so its linear relaxation bounds nothing. These rows remove
// no optimum: a station weighs at most its capacity times A under every dual feasible function, and without windows the stations
// may as well take the first places.
function cuts(instance: Instance, capacities: readonly number[], model: BinaryModel): Constraint[] {
  const variables = new Variables(model.variables);
  const places = model.variables.flatMap(({kind, place}) => (kind === "A" ? place : []));
  const isUsed = (place: number, coefficient: number): Term => variables.term(coefficient, {kind: "A", place});
  const cut = (place: number, terms: Term[]): Constraint => ({
    family: "cut",
    tasks: [],
    place,
    terms,
    sense: "<=",
    rhs: 0
  });
  const functions = capacities.flatMap((capacity, index) => {
    const nodes = instance.nodes.map((node) => ({...node, ticks: [node.ticks[index]]}));
    return dualFeasibleFunctions({...instance, nodes}, [capacity]).filter(
      ({weights, perOperator}) => sum(weights) > perOperator
    );
  });
  const weighed = places.flatMap((place) =>
    functions.map(({weights, perOperator}) => {
      const terms = model.windows.flatMap(({task, earliest, latest}, node) =>
        earliest <= place && place <= latest && weights[node] > 0 ? variables.at(task, place, weights[node]) : []
      );
      return cut(place, [...terms, isUsed(place, -perOperator)]);
    })
  );
  const inOrder = places.slice(1).map((place, turn) => cut(place, [isUsed(place, 1), isUsed(places[turn], -1)]));
  return hasWindows(instance) ? weighed : [...weighed, ...inOrder];
}

/** Which variables are 1 for some stations of the part. */
export function valuesOf(instance: Instance, unplaced: Assignment): (variable: Variable) => boolean {
  const {stations = [], places = []} = arrange(instance, unplaced) ?? {};
  const nodesAt = new Map(places.map((place, index) => [place, stations[index]]));
  return (variable) => {
    const nodes = nodesAt.get(variable.place) ?? [];
    if (variable.kind === "V") return nodes.includes(Number(variable.task));
    if (variable.kind === "Z") return largest(nodes.map((node) => instance.nodes[node].zone)) === Number(variable.zone);
    return nodes.length > 0;
  };
}

/** The stations for the variables that are 1. */
export function stationsFrom(ones: readonly Variable[]): Assignment {
  const nodesAt = new Map<number, number[]>();
  for (const variable of ones.toSorted((a, b) => a.place - b.place))
    if (variable.kind === "V")
      nodesAt.set(variable.place, [...(nodesAt.get(variable.place) ?? []), Number(variable.task)]);
  return [...nodesAt.values()];
}
