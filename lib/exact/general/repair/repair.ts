// Local search for a balance with a given number of operators. It starts from one that overloads some stations, and
// exchanges nodes until none is. A rule that stays broken gains weight, which lets the search out of a local minimum:
// the breakout method of Morris (1993), Proceedings of AAAI-93, with a short tabu list.
import {sum} from "../../../common/numbers.js";
import {randomInteger} from "../../../common/random.js";
import type {Capacity} from "../instance/capacity.js";
import type {Assignment, Instance} from "../instance/instance.js";
import {nodesByZone} from "../instance/parts.js";
import type {SearchContext} from "../search/operator-search.js";
import {Exchanges} from "./exchanges.js";
import {type Draft, LooseBalance} from "./loose-balance.js";
import {withOneFewer, withOneMore} from "./restaff.js";

/** How often the best exchange is made even though it costs more. */
const SHARE_FORCED = 0.2;
const LONGEST_TENURE = 10;
const ITERATIONS_BETWEEN_FADES = 200;
const WEIGHT_KEPT = 0.7;
/** A trial of one staffing lasts this many iterations for each node at first, and longer as trials fail. */
const FIRST_ITERATIONS_A_NODE = 15;
const GROWTH = 1.1;
/** A new staffing is kept if it ends no further from a balance than this many times the old one. */
const ACCEPTED_SETBACK = 1.2;

export class Repair {
  /** The nearest to a balance that any trial has come. */
  private nearest: {readonly draft: Draft; readonly distance: number} | undefined;
  private trials = 0;
  /** Whether it can matter where the operators are: the exchanges alone seldom change that. */
  private readonly hasStaffings: boolean;

  constructor(
    private readonly instance: Instance,
    private readonly capacity: Capacity,
    private readonly start: Draft,
    readonly operators: number,
    private readonly context: SearchContext
  ) {
    const {maxOperators, maxMachines} = instance.rules;
    this.hasStaffings = maxOperators > 1 || maxMachines < Infinity || nodesByZone(instance).length > 1;
  }

  /** Runs one trial. */
  step(): Assignment | undefined {
    const {instance, capacity, context} = this;
    const draft = this.nextDraft();
    const iterations = FIRST_ITERATIONS_A_NODE * instance.nodes.length * GROWTH ** this.trials++;
    context.budget.spend(100 * instance.nodes.length);
    if (!draft) return undefined;
    const reached = descend(new LooseBalance(instance, capacity, draft), iterations, context);
    if (reached.distance === 0) return reached.draft.stations.filter((station) => station.length > 0);
    const isNearer = reached.distance <= (this.nearest?.distance ?? Infinity) * ACCEPTED_SETBACK;
    if (isNearer || !this.hasStaffings) this.nearest = reached;
    return undefined;
  }

  // Trials alternate between going on from the nearest draft and moving one of its operators elsewhere.
  private nextDraft(): Draft | undefined {
    const {instance, capacity, operators, nearest} = this;
    const {random, budget} = this.context;
    if (nearest && (!this.hasStaffings || this.trials % 2 === 0)) return nearest.draft;
    let draft: Draft | undefined = (nearest && withOneMore(instance, capacity, nearest.draft, random)) ?? this.start;
    while (draft && sum(draft.crews) !== operators && !budget.spend(100 * instance.nodes.length))
      draft = (sum(draft.crews) > operators ? withOneFewer : withOneMore)(instance, capacity, draft, random);
    return budget.stopped ? undefined : draft;
  }
}

function descend(
  balance: LooseBalance,
  iterations: number,
  {random, budget}: SearchContext
): {draft: Draft; distance: number} {
  const {overloaded, pairs, stationOf, members} = balance;
  const exchanges = new Exchanges(balance);
  let nearest = {draft: balance.draft, distance: balance.distance};
  const mayReorder = !nearest.draft.places;
  // Putting one of its two stations past the other mends a rule of precedence at no cost, where the others allow it.
  const reorder = (node: number, other: number): boolean => {
    const [station, position] = [stationOf[node], pairs.positionOfNode(other)];
    if (!pairs.mayRelocate(members[station], position)) return false;
    pairs.relocate(station, position, members);
    return true;
  };

  for (let iteration = 1; iteration <= iterations && nearest.distance > 0; iteration++) {
    const pick = randomInteger(random, 0, overloaded.length + pairs.broken.length - 1);
    const tenure = randomInteger(random, 1, LONGEST_TENURE);
    exchanges.begin(random() < SHARE_FORCED ? Infinity : 0);
    if (pick < overloaded.length) {
      const station = overloaded[pick];
      exchanges.tryStation(station);
      if (exchanges.apply(tenure) >= 0) balance.raiseWeights(station);
    } else {
      const rule = pairs.broken[pick - overloaded.length];
      const [first, second] = [pairs.firsts[rule], pairs.seconds[rule]];
      if (!(mayReorder && rule < pairs.arcs && (reorder(first, second) || reorder(second, first)))) {
        exchanges.tryStation(stationOf[first], first);
        exchanges.tryStation(stationOf[second], second);
        if (exchanges.apply(tenure) >= 0) pairs.raiseWeight(rule);
      }
    }
    const {distance} = balance;
    if (distance < nearest.distance) {
      nearest = {draft: balance.draft, distance};
      exchanges.steps += stationOf.length;
    }
    if (iteration % ITERATIONS_BETWEEN_FADES === 0) balance.fadeWeights(WEIGHT_KEPT);
    if (budget.spend(20 + ((exchanges.steps * (balance.rows + 2)) >> 2))) break;
    exchanges.steps = 0;
  }
  return nearest;
}
