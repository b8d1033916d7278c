import {SalbpRelaxation} from "../bounds/salbp-relaxation.js";
import {arrange, stationOfEach} from "../instance/arrange.js";
import {operatorsOf} from "../instance/capacity.js";
import {type Assignment, isSalbp, mayShareStation} from "../instance/instance.js";
import {IterativeBeam} from "../search/iterative-beam.js";
import {isOpen, type OperatorSearch, reserveMemory} from "../search/operator-search.js";
import type {Activity, Part} from "./activity.js";

/** A relaxation that is the instance itself deserves most of the work, and one that only gives a bound least. */
const PRICES = {exact: 0.25, guide: 1, bound: 6};
/** Each relaxation is a copy of the part, with searches of its own. */
const BYTES_A_NODE = 4000;

export function relaxationActivities(part: Part): Activity[] {
  const {instance, capacity, context, record} = part;
  record.hasMemoryToRelax ??= reserveMemory(context, BYTES_A_NODE * instance.nodes.length);
  const activities = (record.hasMemoryToRelax ? record.relaxations : []).map(({searchAt, isGuide}) =>
    relaxing(part, () => searchAt(capacity), isGuide ? "guide" : "bound")
  );
  if (!SalbpRelaxation.suits(instance, context.budget)) return activities;
  const salbp = (): OperatorSearch => new SalbpRelaxation(instance, capacity[0], context);
  return [...activities, relaxing(part, salbp, isSalbp(instance) ? "exact" : "bound")];
}

function relaxing(part: Part, begin: () => OperatorSearch, role: keyof typeof PRICES): Activity {
  let search: OperatorSearch | undefined;
  let tried = Infinity;
  return {
    price: PRICES[role],
    delay: role === "bound" ? 1000 * part.instance.nodes.length : 0,
    isUseful: () => !search || (isOpen(search) && (role === "guide" ? !search.best : search.upper > part.lower)),
    advance() {
      search ??= begin();
      if (isOpen(search)) search.step(Infinity);
      const {boundSource, upper} = search;
      part.raise(search.lower, role === "exact" || boundSource === "zones" ? boundSource : "relaxation");
      if (upper >= Math.min(tried, part.upper)) return;
      tried = upper;
      part.offer(completed(part, search.best ?? []));
    }
  };
}

// The stations of a relaxation are a balance if they keep the real rules, can be put in order and hold every node.
// If some nodes are missing, the others are made due at these places, and a beam fills in the rest around them.
function completed(part: Part, stations: Assignment): Assignment | undefined {
  const {instance, capacity} = part;
  if (operatorsOf(instance, stations, capacity) === Infinity) return undefined;
  if (!stations.every((station) => mayShareStation(instance, station))) return undefined;
  const arranged = arrange(instance, stations);
  if (!arranged || stations.flat().length === instance.nodes.length) return arranged?.stations;
  const stationOf = stationOfEach(instance, arranged.stations);
  const nodes = instance.nodes.map((node, index) => ({
    ...node,
    latest: arranged.places[stationOf[index]] ?? node.latest
  }));
  const beam = new IterativeBeam({...instance, nodes}, capacity, false, part.context);
  return beam.pass(Math.min(part.upper - 1, part.allOperators)).found;
}
