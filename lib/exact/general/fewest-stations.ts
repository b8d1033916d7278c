import {largest} from "../../common/numbers.js";
import {arrange, stationOfEach} from "./arrange.js";
import {independentParts} from "./parts.js";
import {canShareStation, hasWindows, isPlain, type Problem, pieceOf, type Stations} from "./problem.js";
import {type Relaxation, relaxationsOf} from "./relaxations.js";
import {type Ground, isOpen, type Run, type Search, Turns, upperOf} from "./search.js";
import {SimpleSearch} from "./simple-search.js";
import {SumSearch} from "./sum-search.js";
import {Sweep} from "./sweep.js";

/** Prepares the search for a line's fewest stations at any capacity, in ticks, that its longest node fits. */
export function fewestStations(problem: Problem, run: Run): (capacity: number) => SumSearch {
  return searchesOf({problem, groups: independentParts(problem)}, run);
}

function searchesOf({problem, groups}: Relaxation, run: Run): (capacity: number) => SumSearch {
  const pieces = groups.map((group) => pieceOf(problem, group));
  return (capacity) => {
    const searches = pieces.map((piece) => ({problem: piece, search: new PartSearch(piece, capacity, run)}));
    return new SumSearch(problem, searches, run);
  };
}

/** A relaxation that is the problem itself deserves most of the work, and one that only gives a bound least. */
const PRICES = {exact: 0.25, guide: 1, bound: 2};

/** One way to make progress on a part. */
interface Activity {
  /** How much its steps count when work is shared out. */
  readonly price: number;
  isUseful(): boolean;
  advance(mostStations: number): void;
}

/** The search of a part that splits no further. Sweeps from both ends and relaxations take turns. */
class PartSearch implements Search {
  lower = 0;
  ground: Ground = "work";
  best: Stations | undefined;
  private readonly activities: Activity[];
  private readonly turns: Turns<Activity>;

  constructor(
    private readonly problem: Problem,
    private readonly capacity: number,
    private readonly run: Run
  ) {
    const forward = new Sweep(problem, capacity, false, run);
    const {remaining, heaviestModel, chains} = forward.frontier;
    this.raise(Math.max(1, Math.ceil(remaining[heaviestModel] / capacity)), "work");
    this.raise(forward.frontier.stationsAfter([]), "packing");
    this.raise(largest(chains.tails), "precedence");
    if (problem.nodes.some((node, index) => node.earliest > chains.latest[index])) this.raise(Infinity, "precedence");
    const isOrdered = hasWindows(problem) || problem.followers.some((targets) => targets.length > 0);
    this.turns = new Turns(run.budget);
    this.activities = [
      this.sweeping(() => forward),
      ...(isOrdered ? [this.sweeping(() => new Sweep(problem, capacity, true, run))] : []),
      ...relaxationsOf(problem).map((relaxation) =>
        this.relaxing(() => searchesOf(relaxation, run)(capacity), relaxation.isGuide ? "guide" : "bound")
      ),
      ...(remaining[heaviestModel] > 0
        ? [this.relaxing(() => new SimpleSearch(problem, capacity, run), isPlain(problem) ? "exact" : "bound")]
        : [])
    ];
  }

  get isStuck(): boolean {
    return !this.activities.some((activity) => activity.isUseful());
  }

  step(ceiling: number): void {
    const mostStations = Math.min(ceiling, upperOf(this) - 1, this.problem.nodes.length);
    const useful = this.activities.filter((activity) => activity.isUseful());
    const advance = (activity: Activity): void => activity.advance(mostStations);
    if (mostStations >= this.lower) this.turns.take(useful, advance, (activity) => activity.price);
  }

  offer(stations: Stations | undefined): void {
    if (stations && stations.length < upperOf(this)) this.best = stations;
  }

  private raise(lower: number, ground: Ground): void {
    if (lower <= this.lower) return;
    // No station is empty, so a line that needs more stations than it has nodes has no balance.
    this.lower = lower > this.problem.nodes.length ? Infinity : lower;
    this.ground = ground;
  }

  private sweeping(begin: () => Sweep): Activity {
    let sweep: Sweep | undefined;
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

  private relaxing(begin: () => Search, role: keyof typeof PRICES): Activity {
    let search: Search | undefined;
    let tried = Infinity;
    return {
      price: PRICES[role],
      isUseful: () => !search || (isOpen(search) && (role === "guide" ? !search.best : upperOf(search) > this.lower)),
      advance: () => {
        search ??= begin();
        if (isOpen(search)) search.step(Infinity);
        this.raise(search.lower, role === "exact" || search.ground === "zones" ? search.ground : "relaxation");
        const {best} = search;
        if (!best || best.length >= Math.min(tried, upperOf(this))) return;
        tried = best.length;
        this.offer(this.completed(best));
      }
    };
  }

  // Stations of a relaxation that keep the real rules and can be put in order are a balance if they hold every node. If they do not, their
  // nodes are made due at these places, and a sweep fills in the rest around them.
  private completed(stations: Stations): Stations | undefined {
    const {problem} = this;
    if (!stations.every((station) => canShareStation(problem, station, this.capacity))) return undefined;
    const arranged = arrange(problem, stations);
    if (!arranged || stations.flat().length === problem.nodes.length) return arranged?.stations;
    const stationOf = stationOfEach(problem, arranged.stations);
    const nodes = problem.nodes.map((node, index) => ({
      ...node,
      latest: arranged.places[stationOf[index]] ?? node.latest
    }));
    const sweep = new Sweep({...problem, nodes}, this.capacity, false, this.run);
    return sweep.pass(Math.min(upperOf(this) - 1, nodes.length)).found;
  }
}
