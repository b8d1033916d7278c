import {sum} from "../../../common/numbers.js";
import type {PackingLp} from "../bounds/packing-lp.js";
import {type Relaxation, relaxationsOf} from "../bounds/relaxations.js";
import type {Capacity} from "../instance/capacity.js";
import type {Assignment, Instance} from "../instance/instance.js";
import type {BoundSource, OperatorSearch} from "../search/operator-search.js";

type SearchAt = (capacity: Capacity) => OperatorSearch;

export interface KnownBound {
  readonly lower: number;
  readonly source: BoundSource;
}

const BALANCES_KEPT = 8;

/** What the searches of one part have found out, at all the capacities tried. */
export class PartRecord {
  /** The latest balances, each with its operators at the capacity that it was found for. */
  readonly balances: {readonly stations: Assignment; readonly crews: readonly number[]}[] = [];
  /** `null` once it is known that there is no memory for one. */
  packingLp: PackingLp | null | undefined;
  hasMemoryToRelax: boolean | undefined;
  private readonly bounds: (KnownBound & {readonly size: number})[] = [];
  private prepared: {readonly isGuide?: boolean; readonly searchAt: SearchAt}[] | undefined;

  constructor(
    readonly instance: Instance,
    private readonly prepare: (relaxation: Relaxation) => SearchAt
  ) {}

  /** Each is prepared when it is first searched. */
  get relaxations(): readonly {readonly isGuide?: boolean; readonly searchAt: SearchAt}[] {
    this.prepared ??= relaxationsOf(this.instance).map((relaxation) => {
      let searchAt: SearchAt | undefined;
      return {
        isGuide: relaxation.isGuide,
        searchAt: (capacity) => {
          searchAt ??= this.prepare(relaxation);
          return searchAt(capacity);
        }
      };
    });
    return this.prepared;
  }

  addBalance(stations: Assignment, crews: readonly number[]): void {
    if (this.balances.push({stations, crews}) > BALANCES_KEPT) this.balances.shift();
  }

  addBound(capacity: Capacity, bound: KnownBound): void {
    this.bounds.push({...bound, size: sum(capacity)});
  }

  /** A bound also holds at any shorter cycle, and a shorter cycle never has a greater limit for any crew. */
  boundsAt(capacity: Capacity): KnownBound[] {
    const size = sum(capacity);
    return this.bounds.filter((bound) => bound.size >= size);
  }
}
