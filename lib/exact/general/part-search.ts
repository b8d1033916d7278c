import {largest, range, sum} from "../../common/numbers.js";
import {type Relaxation, relaxationsOf} from "./bounds/relaxations.js";
import {SalbpRelaxation} from "./bounds/salbp-relaxation.js";
import {arrange, stationOfEach} from "./instance/arrange.js";
import {type Capacity, operatorsOf, ticksPerOperator, wholeOperators} from "./instance/capacity.js";
import {
  type Assignment,
  hasWindows,
  type Instance,
  isChain,
  isSalbp,
  mayShareStation,
  ticksOf
} from "./instance/instance.js";
import {IterativeBeam} from "./search/iterative-beam.js";
import {type BoundSource, isOpen, type OperatorSearch, type SearchContext, Turns} from "./search/operator-search.js";
import {splitSequence} from "./search/split-sequence.js";

/** What the searches of one part have found out, at all the capacities tried. */
export interface PartRecord {
  readonly instance: Instance;
  /** A bound also holds at any smaller capacity. `size` is the sum of the capacity's limits. */
  readonly bounds: {readonly size: number; readonly lower: number; readonly source: BoundSource}[];
  readonly balances: Assignment[];
  relaxations?: {readonly isGuide?: boolean; readonly searchAt: (capacity: Capacity) => OperatorSearch}[];
}

/** A relaxation that is the instance itself deserves most of the work, and one that only gives a bound least. */
const PRICES = {exact: 0.25, guide: 1, bound: 2};
const BALANCES_KEPT = 8;

/** One way to make progress on a part. */
interface Activity {
  /** How much its steps count when work is shared out. */
  readonly price: number;
  isUseful(): boolean;
  advance(mostOperators: number): void;
}

/** The search of a part that splits no further. Beam searches from both ends and relaxations take turns. */
export class PartSearch implements OperatorSearch {
  lower = 0;
  boundSource: BoundSource = "work";
  best: Assignment | undefined;
  upper = Infinity;
  private readonly instance: Instance;
  private readonly turns: Turns<Activity>;
  private activities: Activity[] | undefined;

  constructor(
    private readonly record: PartRecord,
    private readonly capacity: Capacity,
    private readonly context: SearchContext,
    private readonly relaxed: (relaxation: Relaxation) => (capacity: Capacity) => OperatorSearch
  ) {
    this.instance = record.instance;
    this.turns = new Turns(context.budget);
    this.raise(Math.max(1, wholeOperators(largest(ticksOf(this.instance)) / ticksPerOperator(capacity))), "work");
    this.recall();
  }

  get isStuck(): boolean {
    return this.activities?.every((activity) => !activity.isUseful()) ?? false;
  }

  step(ceiling: number): void {
    this.recall();
    const mostOperators = Math.min(ceiling, this.upper - 1, this.allOperators);
    if (mostOperators < this.lower) return;
    if (!this.activities) this.activities = isChain(this.instance) ? this.solveChain() : this.begin();
    else {
      const useful = this.activities.filter((activity) => activity.isUseful());
      const advance = (activity: Activity): void => activity.advance(mostOperators);
      this.turns.take(useful, advance, (activity) => activity.price);
    }
  }

  offer(stations: Assignment | undefined): void {
    if (!stations || !this.take(stations)) return;
    const {balances} = this.record;
    if (balances.push(stations) > BALANCES_KEPT) balances.shift();
  }

  /** No station is empty, so no balance has more. */
  private get allOperators(): number {
    return this.instance.nodes.length * this.capacity.length;
  }

  private take(stations: Assignment): boolean {
    if (stations.length >= this.upper) return false;
    const operators = operatorsOf(this.instance, stations, this.capacity);
    if (operators >= this.upper) return false;
    [this.best, this.upper] = [stations, operators];
    return true;
  }

  private recall(): void {
    const ownSize = sum(this.capacity);
    for (const {size, lower, source} of this.record.bounds)
      if (size >= ownSize && lower > this.lower) [this.lower, this.boundSource] = [lower, source];
    for (const stations of this.record.balances) this.take(stations);
    this.context.budget.spend(this.instance.nodes.length * (1 + this.record.balances.length));
  }

  private raise(lower: number, source: BoundSource): void {
    if (lower <= this.lower) return;
    this.lower = lower > this.allOperators ? Infinity : lower;
    this.boundSource = source;
    if (source !== "work") this.record.bounds.push({size: sum(this.capacity), lower: this.lower, source});
  }

  private solveChain(): Activity[] {
    const {instance, capacity, context} = this;
    this.offer(splitSequence(instance, capacity, range(instance.nodes.length), context.budget));
    if (!context.budget.stopped) this.raise(this.upper, "sequence");
    return [];
  }

  private begin(): Activity[] {
    const {instance, capacity, context, record} = this;
    const forward = new IterativeBeam(instance, capacity, false, context);
    const {tails} = forward.partial;
    this.raise(forward.partial.operatorsAfter([]), "packing");
    this.raise(largest(tails.operators), "precedence");
    if (instance.nodes.some((node, index) => node.earliest > tails.latest[index])) this.raise(Infinity, "precedence");
    const isOrdered = hasWindows(instance) || instance.followers.some((targets) => targets.length > 0);
    record.relaxations ??= relaxationsOf(instance).map((relaxation) => {
      let searchAt: ((capacity: Capacity) => OperatorSearch) | undefined;
      return {
        isGuide: relaxation.isGuide,
        searchAt: (limits) => {
          searchAt ??= this.relaxed(relaxation);
          return searchAt(limits);
        }
      };
    });
    return [
      this.beaming(() => forward),
      ...(isOrdered ? [this.beaming(() => new IterativeBeam(instance, capacity, true, context))] : []),
      ...record.relaxations.map(({searchAt, isGuide}) =>
        this.relaxing(() => searchAt(capacity), isGuide ? "guide" : "bound")
      ),
      ...(SalbpRelaxation.suits(instance, context.budget)
        ? [
            this.relaxing(
              () => new SalbpRelaxation(instance, capacity[0], context),
              isSalbp(instance) ? "exact" : "bound"
            )
          ]
        : [])
    ];
  }

  private beaming(begin: () => IterativeBeam): Activity {
    let beam: IterativeBeam | undefined;
    return {
      price: 1,
      isUseful: () => !beam?.size.isOutOfMemory,
      advance: (mostOperators) => {
        beam ??= begin();
        const {found, lower} = beam.pass(mostOperators);
        this.offer(found);
        this.raise(lower, "search");
      }
    };
  }

  private relaxing(begin: () => OperatorSearch, role: keyof typeof PRICES): Activity {
    let search: OperatorSearch | undefined;
    let tried = Infinity;
    return {
      price: PRICES[role],
      isUseful: () => !search || (isOpen(search) && (role === "guide" ? !search.best : search.upper > this.lower)),
      advance: () => {
        search ??= begin();
        if (isOpen(search)) search.step(Infinity);
        const {boundSource, upper} = search;
        this.raise(search.lower, role === "exact" || boundSource === "zones" ? boundSource : "relaxation");
        if (upper >= Math.min(tried, this.upper)) return;
        tried = upper;
        this.offer(this.completed(search.best ?? []));
      }
    };
  }

  // The stations of a relaxation are a balance if they keep the real rules, can be put in order and hold every node.
  // If some nodes are missing, the others are made due at these places, and a beam fills in the rest around them.
  private completed(stations: Assignment): Assignment | undefined {
    const {instance, capacity} = this;
    if (operatorsOf(instance, stations, capacity) === Infinity) return undefined;
    if (!stations.every((station) => mayShareStation(instance, station))) return undefined;
    const arranged = arrange(instance, stations);
    if (!arranged || stations.flat().length === instance.nodes.length) return arranged?.stations;
    const stationOf = stationOfEach(instance, arranged.stations);
    const nodes = instance.nodes.map((node, index) => ({
      ...node,
      latest: arranged.places[stationOf[index]] ?? node.latest
    }));
    const beam = new IterativeBeam({...instance, nodes}, capacity, false, this.context);
    return beam.pass(Math.min(this.upper - 1, this.allOperators)).found;
  }
}
