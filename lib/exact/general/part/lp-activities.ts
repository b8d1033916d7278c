import {sum} from "../../../common/numbers.js";
import {PackingLp} from "../bounds/packing-lp.js";
import {wholeOperators} from "../instance/capacity.js";
import {isSalbp} from "../instance/instance.js";
import {reserveMemory} from "../search/operator-search.js";
import type {Activity, Part} from "./activity.js";

/** The rounds before the programme's estimate can be trusted: in all, and at each new capacity. */
const FIRST_ROUNDS = 12;
const ROUNDS_AT_CAPACITY = {forSearch: 2, other: 4};
const MOST_ROUNDS = 40;
/** Up to this size a complete search is within reach, and gains from a function that raises no bound by itself. */
const MOST_NODES_TO_SEARCH = 64;
/** Beyond this size, certifying the programme seldom succeeds in time. */
const MOST_NODES_TO_FAVOUR = 200;
/** The share of the estimate that certifying it may be expected to lose. */
const TOLERANCE = 0.0005;
/** How far off an estimate may be that is carried over from another capacity. */
const DOUBT = 0.002;
const PRICES = {decisive: 0.1, forSearch: 0.3, other: 1};

export function lpActivities(part: Part): Activity[] {
  return PackingLp.suits(part.instance) && !isSalbp(part.instance) ? [new ColumnGeneration(part)] : [];
}

/** Improves the linear programme for as long as it promises a higher bound, or a better function for the beams. */
class ColumnGeneration implements Activity {
  readonly delay: number;
  private readonly size: number;
  private readonly isForSearch: boolean;
  private rounds = 0;
  private certified = 0;
  private stepsToCertify = 0;
  private mostOperators = Infinity;
  private isDone = false;

  constructor(private readonly part: Part) {
    this.size = part.instance.nodes.length;
    this.isForSearch = this.size <= MOST_NODES_TO_SEARCH;
    this.delay = part.record.packingLp && !this.isForSearch ? 0 : 4000 * this.size;
  }

  /** It gets most of the work while it promises to end the search. */
  get price(): number {
    if (this.isForSearch) return PRICES.forSearch;
    const isDecisive = this.size <= MOST_NODES_TO_FAVOUR && (this.guess ?? 0) * (1 - DOUBT) > this.mostOperators;
    return isDecisive ? PRICES.decisive : PRICES.other;
  }

  isUseful(): boolean {
    return !this.isDone && this.part.record.packingLp !== null;
  }

  advance(mostOperators: number): void {
    const {instance, capacity, context, record, lower} = this.part;
    this.mostOperators = mostOperators;
    if (record.packingLp === undefined)
      record.packingLp = reserveMemory(context, PackingLp.bytesFor(instance))
        ? new PackingLp(instance, capacity, context.budget)
        : null;
    const lp = record.packingLp;
    if (!lp) return;
    lp.improve(capacity);
    this.isDone = ++this.rounds >= MOST_ROUNDS;
    if (lp.rounds < FIRST_ROUNDS || this.rounds < ROUNDS_AT_CAPACITY[this.isForSearch ? "forSearch" : "other"]) return;
    const promised = lp.estimate * (1 - TOLERANCE);
    this.isDone ||= this.isForSearch ? this.certified >= promised * (1 - TOLERANCE) : promised <= lower;
    if (this.isDone) return;
    if (this.isForSearch) this.certify(lp, lp.estimate * 1.01, 0);
    // On a larger part a failed certificate is dear, so the prices get two rounds to settle after each.
    else if (this.rounds % 2 === 0) this.certify(lp, wholeOperators(promised) - 1 + 1e-6, lower);
  }

  private get guess(): number | undefined {
    const {record, capacity} = this.part;
    const lp = record.packingLp;
    return lp && lp.rounds >= FIRST_ROUNDS && !this.isForSearch ? lp.estimateAt(capacity) : undefined;
  }

  private certify(lp: PackingLp, wanted: number, known: number): void {
    const {part} = this;
    const {budget} = part.context;
    const before = budget.steps;
    this.stepsToCertify = Math.max(this.stepsToCertify, 20 * this.rounds * this.size ** 2 + 500_000);
    const found = lp.certify(part.capacity, wanted, this.stepsToCertify, known);
    if (budget.steps - before >= this.stepsToCertify) this.stepsToCertify *= 2;
    if (!found || sum(found.weights) / found.perOperator <= this.certified) return;
    this.certified = sum(found.weights) / found.perOperator;
    part.learned = found;
    part.raise(wholeOperators(this.certified), "programme");
  }
}
