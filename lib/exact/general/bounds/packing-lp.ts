// Gilmore and Gomory's (1961, Operations Research 9) linear programme for packing, solved roughly by column generation.
// Its dual prices say how hard each node is to place, which steers the beam, and they are a dual feasible function.
import {largest, range, sum} from "../../../common/numbers.js";
import {NO_ZONE} from "../../../line/bundles.js";
import type {Budget} from "../../budget.js";
import {type Capacity, ticksPerOperator} from "../instance/capacity.js";
import {type Instance, ticksOf} from "../instance/instance.js";
import {INCOMPATIBLE, relationsOf} from "./compatibility.js";
import type {DualFeasibleFunction} from "./dual-feasible.js";
import {LoadExchanges} from "./load-exchanges.js";
import {LoadPool} from "./load-pool.js";
import {PriceTables} from "./price-tables.js";
import {Pricing, type StationKind} from "./pricing.js";

/** The whole-numbered price of one operator. */
const UNIT = 1 << 16;
const FIRST_TEMPERATURE = 0.02;
const LAST_TEMPERATURE = 0.0005;
/** The temperature that the prices are warmed to, for each share by which the capacity changes. */
const WARMING = 0.1;
const SWEEPS = 30;
/** Exchanges find good loads sooner, so with them the prices cool faster, on fewer loads and shorter searches. */
const WITH_EXCHANGES = {cooling: 0.8, loadsANode: 12, mostSteps: 600};
const BY_SEARCH_ALONE = {cooling: 0.86, loadsANode: 20, mostSteps: 2000};
/** A load is taken up if it falls short of its operators' worth by no more than this many times the temperature. */
const SHORTFALL = 6;
const MOST_NODES = 400;
/** Exchanges need loads to start from, and on a larger part they cost more than the search that they replace. */
const ROUNDS_BEFORE_EXCHANGES = 6;
const MOST_NODES_TO_EXCHANGE = 200;

/** It serves one capacity at a time, and keeps its prices and loads from one to the next. */
export class PackingLp {
  rounds = 0;
  private readonly pool: LoadPool;
  private capacity: Capacity = [];
  private relations: Uint8Array = new Uint8Array(0);
  private exchanges: LoadExchanges | undefined;
  private temperature = FIRST_TEMPERATURE;
  private kinds: StationKind[] = [];

  /** With a free choice of crews, it hardly ever beats the work content. */
  static suits({nodes, rules}: Instance): boolean {
    return nodes.length <= MOST_NODES && (rules.maxOperators === 1 || rules.isCrewSet);
  }

  static bytesFor({nodes}: Instance): number {
    return nodes.length * (nodes.length + 2 * 300 * BY_SEARCH_ALONE.loadsANode) + PriceTables.bytesFor(nodes.length);
  }

  constructor(
    private readonly instance: Instance,
    capacity: Capacity,
    private readonly budget: Budget
  ) {
    const {nodes} = instance;
    const perOperator = ticksPerOperator(capacity);
    this.pool = new LoadPool(Float64Array.from(nodes, ({ticks}) => largest(ticks) / perOperator));
    for (const node of range(nodes.length)) this.pool.add(Int32Array.of(node), nodes[node].crew);
  }

  /** About the operators that the programme needs. It is no bound until it is certified. */
  get estimate(): number {
    return sum(this.pool.prices);
  }

  /** A guess at the estimate for another capacity, which costs nothing. */
  estimateAt(capacity: Capacity): number {
    return (this.estimate * ticksPerOperator(this.capacity)) / ticksPerOperator(capacity);
  }

  /** Adds loads that are worth much at the present prices, and settles the prices again, a little more sharply. */
  improve(capacity: Capacity): void {
    this.turnTo(capacity);
    const {pool} = this;
    const weights = this.weights();
    const {cooling, loadsANode, mostSteps} = this.exchanges ? WITH_EXCHANGES : BY_SEARCH_ALONE;
    // Rounds alternate between a wide look at good loads and a deep one for those that are worth too much.
    const isDeep = this.rounds % 2 === 1;
    const steps = Math.min(mostSteps, 30 * 1.15 ** this.rounds) * (isDeep ? 4 : 1);
    const exchanges = this.rounds >= ROUNDS_BEFORE_EXCHANGES ? this.exchanges : undefined;
    if (exchanges)
      for (const load of pool.dearest(weights.length))
        exchanges.around(load, 1 - 2 * this.temperature, (found) => pool.add(found, 1));
    for (const kind of exchanges && !isDeep ? [] : this.kinds) {
      const least = (kind.crew - (isDeep ? 0 : SHORTFALL) * this.temperature) * UNIT;
      const onLoad = (load: Int32Array, worth: number, threshold: number): number =>
        pool.add(load, kind.crew) ? threshold + 0.7 * (worth - threshold) : threshold;
      this.pricing(kind, weights)?.search(() => least, kind.around === undefined ? steps : 10 * steps, onLoad);
    }
    this.rounds++;
    this.temperature = Math.max(LAST_TEMPERATURE, this.temperature * cooling);
    this.budget.spend(pool.settle(this.temperature, SWEEPS) / 4);
    pool.trim(loadsANode * weights.length);
  }

  /**
   * The prices as a dual feasible function that bounds the operators by at most `wanted`, or `undefined` if some steps
   * do not suffice or it cannot beat a `known` bound. The less is wanted, the quicker it is. Floating point only suggests
   * the weights: they are whole numbers, and a complete search shows that no load exceeds their limit.
   */
  certify(capacity: Capacity, wanted: number, steps: number, known = 0): DualFeasibleFunction | undefined {
    this.turnTo(capacity);
    const weights = this.weights();
    let perOperator = Math.max(1, Math.floor(sum(weights) / wanted));
    const isOfUse = (): boolean => sum(weights) / perOperator > known;
    const isCertified = (kind: StationKind): boolean | undefined =>
      isOfUse() &&
      this.pricing(kind, weights)?.search(
        () => (isOfUse() ? perOperator * kind.crew : Infinity),
        Infinity,
        (load, worth) => {
          this.pool.add(load, kind.crew);
          perOperator = Math.ceil(worth / kind.crew);
          return perOperator * kind.crew;
        }
      );
    return this.budget.within(steps, () => this.kinds.every(isCertified) && isOfUse())
      ? {weights: [...weights], perOperator}
      : undefined;
  }

  private pricing(kind: StationKind, weights: Int32Array): Pricing | undefined {
    return this.budget.isOver ? undefined : new Pricing(this.instance, this.relations, kind, weights, this.budget);
  }

  private turnTo(capacity: Capacity): void {
    if (capacity.join() === this.capacity.join()) return;
    const {instance} = this;
    if (this.capacity.length > 0) {
      // Cold prices move slowly, so they are scaled to the new capacity and warmed in proportion to the change.
      const ratio = ticksPerOperator(this.capacity) / ticksPerOperator(capacity);
      this.pool.prices.set(this.pool.prices.map((price) => price * ratio));
      this.temperature = Math.min(FIRST_TEMPERATURE, Math.max(this.temperature, WARMING * Math.abs(ratio - 1)));
    }
    this.capacity = capacity;
    this.relations = relationsOf(instance, largest(capacity));
    this.kinds = stationKinds(instance, capacity, this.relations);
    if (instance.nodes.length <= MOST_NODES_TO_EXCHANGE && instance.rules.maxOperators === 1)
      this.exchanges = new LoadExchanges(instance, this.relations, capacity[0], this.pool.prices, this.budget);
    this.pool.keepOnly(
      (load, crew) => load.length === 1 || largest(ticksOf(instance, [...load])) <= capacity[crew - 1]
    );
    this.budget.spend(10 * instance.nodes.length ** 2);
  }

  private weights(): Int32Array {
    return Int32Array.from(this.pool.prices, (price) => Math.min(price, this.instance.rules.maxOperators + 1) * UNIT);
  }
}

/** A station of one operator for each zone, and one around each node that calls for more. */
function stationKinds({nodes}: Instance, capacity: Capacity, relations: Uint8Array): StationKind[] {
  const all = range(nodes.length);
  const zones = [...new Set(nodes.map(({zone}) => zone))].filter((zone) => zone !== NO_ZONE);
  const single = (zones.length > 0 ? zones : [NO_ZONE]).map((zone) => ({
    members: all.filter((node) => nodes[node].crew === 1 && [zone, NO_ZONE].includes(nodes[node].zone)),
    crew: 1,
    limit: capacity[0]
  }));
  const staffed = all.flatMap((around) => {
    const {crew} = nodes[around];
    const mayJoin = (node: number): boolean =>
      nodes[node].crew <= crew && relations[around * nodes.length + node] !== INCOMPATIBLE;
    return crew > 1 ? {members: all.filter(mayJoin), crew, limit: capacity[crew - 1], around} : [];
  });
  return [...single, ...staffed].filter(({members}) => members.length > 0);
}
