// The reason for each lower bound, in words.
import {count, duration} from "../../common/format.js";
import {smallest} from "../../common/numbers.js";
import {allowsSeveralOperators, type Line} from "../../line/model.js";
import type {BoundSource} from "./search/operator-search.js";
import type {Piece, SumSearch} from "./search/sum-search.js";
import type {CycleBoundSource} from "./shortest-cycle.js";

const MOST_TERMS = 16;

/** What a line's search counts. */
export function unitOf(line: Line): "operator" | "station" {
  return allowsSeveralOperators(line) ? "operator" : "station";
}

export function operatorsReason(line: Line, {pieces, lower, boundSource}: SumSearch): string {
  const total = count(lower, unitOf(line));
  const sources = sourcesInWords(line);
  if (pieces.length === 1) return `No balance has fewer than ${total}, as shown by ${sources[boundSource]}.`;
  const firstRow = ({instance}: Piece): number => smallest(instance.nodes.flatMap((node) => node.tasks));
  const inTableOrder = (): number[] =>
    pieces.toSorted((a, b) => firstRow(a) - firstRow(b)).map(({search}) => search.lower);
  const terms = pieces.length > MOST_TERMS ? "" : `${inTableOrder().join(" + ")} = `;
  const shown = Object.entries(sources).flatMap(([name, words]) => {
    const parts = pieces.filter(({search}) => search.boundSource === name).length;
    return parts === 0 ? [] : `for ${parts === pieces.length ? "each" : count(parts, "part")} by ${words}`;
  });
  return (
    `The line falls into ${count(pieces.length, "part")} that cannot share a station, which need at least ` +
    `${terms}${total}. That is shown ${shown.join("; ")}.`
  );
}

export function cycleReason(line: Line, operators: number, cycleTime: number, source: CycleBoundSource): string {
  const cycle = duration(cycleTime, line.unit);
  const staff = count(operators, unitOf(line));
  const crew = Math.min(operators, Number(line.maxOperators ?? 1));
  const shared = crew > 1 ? ` a unit even with ${crew} operators on it` : "";
  const hasCap = (line.maxOverload ?? Infinity) < Infinity;
  const byMix = line.mix ? `, weighted by the mix${hasCap ? " or counted less the overload allowed" : ""}` : "";
  return {
    longest: `The longest task, or group of tasks that must stay together, takes ${cycle}${shared}${byMix}.`,
    work: `Below ${cycle}, the work does not fit ${staff}, however it is divided.`,
    search: `Bounds and a complete search show that ${staff} cannot meet a cycle shorter than ${cycle}.`
  }[source];
}

export function smoothnessReason(line: Line, stations: number): string {
  const sizes = allowsSeveralOperators(line) ? ", staffed like these," : "";
  return `No balance with ${count(stations, "station")}${sizes} at this cycle time has a smaller index: every other was tried or ruled out by a bound.`;
}

function sourcesInWords(line: Line): Record<BoundSource, string> {
  const isByMachine = line.maxMachines === 1 && !line.tasks.some((task) => task.zone);
  const [group, groups] = isByMachine ? ["kind of machine", "machines"] : ["zone", "zones"];
  const hasCap = (line.maxOverload ?? Infinity) < Infinity;
  const byMix = `, weighted by the mix${hasCap ? " or one model's less the overload allowed" : ""},`;
  return {
    work: `the work content${line.mix ? byMix : ""} divided by the cycle time`,
    packing: `counting the tasks and ${groups} that cannot share a station`,
    programme: "a linear programme over all the loads that a station could hold",
    precedence: `the ${unitOf(line)}s needed along a chain of predecessors`,
    zones: `balancing each ${group} on its own`,
    relaxation: "solving an easier line with some of the rules lifted",
    sequence: "comparing all the ways to cut the tasks, in their fixed order, into stations",
    search: "a complete search"
  };
}
