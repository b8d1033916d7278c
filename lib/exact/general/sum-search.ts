import {sum} from "../../common/numbers.js";
import {stationOfEach} from "./arrange.js";
import {inOrigin, type Problem, type Stations} from "./problem.js";
import {type Ground, isOpen, type Run, type Search, Turns, upperOf} from "./search.js";

export interface Piece {
  readonly problem: Problem;
  readonly search: Search & {offer(stations: Stations): void};
}

const MOST_TURNS = 64;

/** The search of several pieces of a line that share no station, so that their station counts add up. */
export class SumSearch implements Search {
  private readonly turns: Turns<Piece>;

  constructor(
    private readonly whole: Problem,
    readonly pieces: readonly Piece[],
    private readonly run: Run
  ) {
    this.turns = new Turns(run.budget);
  }

  get lower(): number {
    return sum(this.pieces.map(({search}) => search.lower));
  }

  get ground(): Ground {
    return this.pieces.length === 1 ? this.pieces[0].search.ground : "zones";
  }

  get best(): Stations | undefined {
    if (this.pieces.some(({search}) => !search.best)) return undefined;
    return this.pieces.flatMap(({problem, search}) => inOrigin(problem, search.best ?? []));
  }

  get isStuck(): boolean {
    return this.pieces.some(({search}) => search.isStuck) && !this.pieces.some(({search}) => isOpen(search));
  }

  step(ceiling: number): void {
    const spare = ceiling - this.lower;
    const open = this.pieces.filter(({search}) => isOpen(search));
    const unsolved = open.filter(({search}) => upperOf(search) > search.lower + spare || !search.best);
    const advance = ({search}: Piece): void => search.step(search.lower + spare);
    // Each of many pieces gets a turn before the caller looks at the sum again.
    for (let turn = 0, pieces = unsolved.length > 0 ? unsolved : open; turn < MOST_TURNS; turn++) {
      pieces = pieces.filter(({search}) => isOpen(search));
      if (pieces.length <= turn || this.run.budget.stopped) return;
      this.turns.take(pieces, advance);
    }
  }

  /** Takes from a balance of the whole whatever improves a piece. */
  offer(stations: Stations): void {
    const stationOf = stationOfEach(this.whole, stations);
    for (const {problem, search} of this.pieces) {
      const own = new Map<number, number[]>();
      for (const [node, origin] of problem.origin.entries())
        if (!own.get(stationOf[origin])?.push(node)) own.set(stationOf[origin], [node]);
      search.offer([...own].sort(([a], [b]) => a - b).map(([, station]) => station));
    }
  }
}
