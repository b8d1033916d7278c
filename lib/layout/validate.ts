import type {Problem} from "../common/errors.js";
import {count, listed} from "../common/format.js";
import {LIMITS} from "../common/limits.js";
import {sum} from "../common/numbers.js";
import {matrixProblems} from "./distance-matrix.js";
import {currentPlacement, departmentsOf, type Floor, type Flow, type Placement} from "./floor.js";
import {rowProblem} from "./row-problem.js";

const MOST_PLACES = 400;
/** Far enough below the largest number for the searches to add up moments. */
const MOST_MOMENT = 1e300;

/** Every problem of a floor, each with its row and remedy. An empty list means it is sound. */
export function validateFloor(floor: Floor): Problem[] {
  const {flows, places} = floor;
  const departments = departmentsOf(floor);
  if (flows.length === 0)
    return [{code: "no-flows", message: "There are no flows. Add a row with from, to and weight."}];
  const excess = [
    ...overLimit(departments.length, LIMITS.departments, "department"),
    ...overLimit(places.length, MOST_PLACES, "place")
  ];
  if (excess.length > 0) return excess;
  const isShort = places.length < departments.length;
  return [
    ...validateFlows(flows, isShort ? departments : departmentsWithPlaces(floor, departments)),
    ...placeProblems(floor, departments),
    ...(floor.distances
      ? matrixProblems(
          floor.distances,
          places.map(({id}) => id)
        )
      : []),
    ...(isShort ? tooFewPlaces(floor, departments) : unplacedToday(floor, departments))
  ];
}

export function validateFlows(flows: readonly Flow[], departments: readonly string[]): Problem[] {
  const known = new Set(departments);
  return flows.flatMap(({from, to, weight, row}) => {
    const flow = `the flow from ${from} to ${to}`;
    if (!from || !to) return rowProblem(row, "missing-department", "a flow lacks an end. Fill in both from and to.");
    const problems = [...new Set([from, to])]
      .filter((end) => !known.has(end))
      .map((end) => {
        const remedy = `Correct the name, or add ${end} to the departments (${listed(departments)}) and give it a place.`;
        return rowProblem(row, "unknown-department", `${flow} names an unknown department, ${end}. ${remedy}`);
      });
    if (!(Number.isFinite(weight) && weight >= 0))
      problems.push(rowProblem(row, "bad-weight", `${flow} weighs ${weight}. Give a number of 0 or more.`));
    return problems;
  });
}

// If most departments have a place of the same name, the places are taken as the list of departments, so that a
// misspelt one is caught. Names such as "A" or "3" may match a place by chance, so only words count.
function departmentsWithPlaces(floor: Floor, departments: readonly string[]): readonly string[] {
  const ids = floor.places.map(({id}) => id);
  const named = departments.filter((name) => /\p{L}{3}/u.test(name) && !/\d/.test(name) && ids.includes(name));
  return !currentPlacement(floor) && named.length > departments.length / 2 ? ids : departments;
}

function overLimit(amount: number, limit: number, what: string): Problem[] {
  const message = `There are ${count(amount, what)}, and at most ${limit} are accepted. Merge some, or split the floor.`;
  return amount > limit ? [{code: `too-many-${what}s`, message}] : [];
}

function placeProblems({places, distances}: Floor, departments: readonly string[]): Problem[] {
  return places.flatMap(({id, x, y, department, pinned, row}, index) => {
    const problems: Problem[] = [];
    const add = (code: string, text: string): number => problems.push(rowProblem(row, code, text));
    const earlier = places.slice(0, index);
    if (!id) add("missing-place", "a place has no name. Give it one.");
    else if (earlier.some((other) => other.id === id))
      add("duplicate-place", `place ${id} is listed twice. Give each place its own name.`);
    if (!distances && !(Number.isFinite(x) && Number.isFinite(y)))
      add("bad-coordinate", `place ${id} lies at ${x}, ${y}. Give a number for both x and y.`);
    if (pinned && !department)
      add("empty-pin", `place ${id} is pinned but holds no department. Name its department, or clear the pin.`);
    if (department && earlier.some((other) => other.department === department))
      add("placed-twice", `department ${department} stands at a second place, ${id}. Keep one of the two.`);
    if (department && !departments.includes(department))
      add("unknown-occupant", `place ${id} holds an unknown department, ${department}. Correct the name.`);
    return problems;
  });
}

function tooFewPlaces({flows, places}: Floor, departments: readonly string[]): Problem[] {
  const shortage = `${count(departments.length, "department")} but only ${count(places.length, "place")}`;
  const remedy = `Add ${count(departments.length - places.length, "more place")}, or correct a misspelt department.`;
  // If every place is named after a department, a department without such a place is probably misspelt.
  const ids = places.map((place) => place.id);
  const isNamed = ids.length > 0 && ids.every((id) => departments.includes(id));
  const homeless = isNamed ? departments.filter((name) => !ids.includes(name)) : departments.slice(places.length);
  const row = flows.find(({from, to}) => from === homeless[0] || to === homeless[0])?.row;
  const cause = isNamed
    ? `a flow names an unknown department, ${homeless[0]}`
    : `no place is left for ${listed(homeless)}`;
  return [rowProblem(row, "too-few-places", `${cause}. There are ${shortage}. ${remedy}`)];
}

function unplacedToday(floor: Floor, departments: readonly string[]): Problem[] {
  const today = currentPlacement(floor);
  const missing = departments.filter((department) => today && !Object.hasOwn(today, department));
  const message = `Today's floor has no place for ${listed(missing)}. Name every department at a place, or none.`;
  return missing.length > 0 ? [{code: "unplaced", message}] : [];
}

/** Sums of weights × distances must stay finite, or no two placements could be compared. */
export function overflowProblems(flows: readonly Flow[], longestDistance: number): Problem[] {
  const total = sum(flows.map(({weight}) => weight));
  if (total < MOST_MOMENT && total * longestDistance < MOST_MOMENT) return [];
  if (!(longestDistance < total))
    return [
      rowProblem(undefined, "too-large", "the distances are too large to calculate with. Give them in a larger unit.")
    ];
  const {from, to, weight, row} = flows.reduce((heaviest, flow) => (flow.weight > heaviest.weight ? flow : heaviest));
  const text = `the flow from ${from} to ${to} weighs ${weight}, which is too large to calculate with. Give the flows in a larger unit.`;
  return [rowProblem(row, "too-large", text)];
}

export function validatePins(floor: Floor, pins: Placement): Problem[] {
  const departments = departmentsOf(floor);
  return Object.entries(pins).flatMap(([department, id], index, all) => {
    const fault = (text: string): Problem => ({code: "bad-pin", message: `${department} is pinned to ${id}, ${text}`});
    const rival = all.slice(0, index).find(([, other]) => other === id);
    if (!departments.includes(department)) return fault("but is not a department. Correct the name.");
    if (!floor.places.some((place) => place.id === id)) return fault("which is not a place. Correct the name.");
    return rival ? fault(`and so is ${rival[0]}. Pin only one department to a place.`) : [];
  });
}
