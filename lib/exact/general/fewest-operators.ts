import {largest} from "../../common/numbers.js";
import {arrange, stationOfEach} from "./instance/arrange.js";
import {independentParts} from "./instance/parts.js";
import {canShareStation, hasWindows, isPlain, type Instance, pieceOf, type Assignment} from "./instance/instance.js";
import {type Relaxation, relaxationsOf} from "./bounds/relaxations.js";
import {type BoundSource, isOpen, type SearchContext, type OperatorSearch, Turns, upperOf} from "./search/operator-search.js";
import {SalbpRelaxation} from "./bounds/salbp-relaxation.js";
import {SumSearch} from "./search/sum-search.js";
import {IterativeBeam} from "./search/iterative-beam.js";

/** Prepares the search for a line's fewest stations at any capacity, in ticks, that its longest node fits. */
export function fewestOperators(instance: Instance, context: SearchContext): (capacity: number) => SumSearch {
  return searchesOf({instance, groups: independentParts(instance)}, context);
}

function searchesOf({instance, groups}: Relaxation, context: SearchContext): (capacity: number) => SumSearch {
  const pieces = groups.map((group) => pieceOf(instance, group));
  return (capacity) => {
    const searches = pieces.map((piece) => ({instance: piece, search: new PartSearch(piece, capacity, context)}));
    return new SumSearch(instance, searches, context);
  };
}

/** A relaxation that is the instance itself deserves most of the work, and one that only gives a bound least. */
const PRICES = {exact: 0.25, guide: 1, bound: 2};

/** One way to make progress on a part. */
interface Activity {
  /** How much its steps count when work is shared out. */
  readonly price: number;
  isUseful(): boolean;
  advance(mostStations: number): void;
}

/** The search of a part that splits no further. Sweeps from both ends and relaxations take turns. */
class PartSearch implements OperatorSearch {
  lower = 0;
  boundSource: BoundSource = "work";
  best: Assignment | undefined;
  private readonly activities: Activity[];
  private readonly turns: Turns<Activity>;

  constructor(
    private readonly instance: Instance,
    private readonly capacity: number,
    private readonly context: SearchContext
  ) {
    const forward = new IterativeBeam(instance, capacity, false, context);
    const {remaining, heaviestModel, chains} = forward.partial;
    this.raise(Math.max(1, Math.ceil(remaining[heaviestModel] / capacity)), "work");
    this.raise(forward.partial.stationsAfter([]), "packing");
    this.raise(largest(chains.tails), "precedence");
    if (instance.nodes.some((node, index) => node.earliest > chains.latest[index])) this.raise(Infinity, "precedence");
    const isOrdered = hasWindows(instance) || instance.followers.some((targets) => targets.length > 0);
    this.turns = new Turns(context.budget);
    this.activities = [
      this.sweeping(() => forward),
      ...(isOrdered ? [this.sweeping(() => new IterativeBeam(instance, capacity, true, context))] : []),
      ...relaxationsOf(instance).map((relaxation) =>
        this.relaxing(() => searchesOf(relaxation, context)(capacity), relaxation.isGuide ? "guide" : "bound")
      ),
      ...(remaining[heaviestModel] > 0
        ? [this.relaxing(() => new SalbpRelaxation(instance, capacity, context), isPlain(instance) ? "exact" : "bound")]
        : [])
    ];
  }

  get isStuck(): boolean {
    return !this.activities.some((activity) => activity.isUseful());
  }

  step(ceiling: number): void {
    const mostStations = Math.min(ceiling, upperOf(this) - 1, this.instance.nodes.length);
    const useful = this.activities.filter((activity) => activity.isUseful());
    const advance = (activity: Activity): void => activity.advance(mostStations);
    if (mostStations >= this.lower) this.turns.take(useful, advance, (activity) => activity.price);
  }

  offer(stations: Assignment | undefined): void {
    if (stations && stations.length < upperOf(this)) this.best = stations;
  }

  private raise(lower: number, boundSource: BoundSource): void {
    if (lower <= this.lower) return;
    // No station is empty, so a line that needs more stations than it has nodes has no balance.
    this.lower = lower > this.instance.nodes.length ? Infinity : lower;
    this.boundSource = boundSource;
  }

  private sweeping(begin: () => IterativeBeam): Activity {
    let sweep: IterativeBeam | undefined;
    return {
      price: 1,
      isUseful: () => !sweep?.size.isOutOfMemory,
      advance: (mostStations) => {
        sweep ??= begin();
        const {found, lower} = sweep.pass(mostStations);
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
      isUseful: () => !search || (isOpen(search) && (role === "guide" ? !search.best : upperOf(search) > this.lower)),
      advance: () => {
        search ??= begin();
        if (isOpen(search)) search.step(Infinity);
        this.raise(search.lower, role === "exact" || search.boundSource === "zones" ? search.boundSource : "relaxation");
        const {best} = search;
        if (!best || best.length >= Math.min(tried, upperOf(this))) return;
        tried = best.length;
        this.offer(this.completed(best));
      }
    };
  }

  // Stations of a relaxation that keep the real rules and can be put in order are a balance if they hold every node. If they do not, their
  // nodes are made due at these places, and a sweep fills in the rest around them.
  private completed(stations: Assignment): Assignment | undefined {
    const {instance} = this;
    if (!stations.every((station) => canShareStation(instance, station, this.capacity))) return undefined;
    const arranged = arrange(instance, stations);
    if (!arranged || stations.flat().length === instance.nodes.length) return arranged?.stations;
    const stationOf = stationOfEach(instance, arranged.stations);
    const nodes = instance.nodes.map((node, index) => ({
      ...node,
      latest: arranged.places[stationOf[index]] ?? node.latest
    }));
    const sweep = new IterativeBeam({...instance, nodes}, this.capacity, false, this.context);
    return sweep.pass(Math.min(upperOf(this) - 1, nodes.length)).found;
  }
}
