import {indexLine} from "../../../line/indexed-line.js";
import {Budget} from "../../budget.js";
import {type Salbp1, SalbpInstance, startSalbp1} from "../../simple/index.js";
import {type Assignment, heaviestRow, type Instance, isSalbp, ticksOf} from "../instance/instance.js";
import type {OperatorSearch, SearchContext} from "../search/operator-search.js";

const MOST_ALIVE = 4;
const SHARE_OF_MEMORY = 1 / 16;
/** The simple solver counts smaller steps than a beam does. */
const STEPS_PER_OWN_STEP = 2;
/** Beyond this, the simple solver seldom raises a bound. */
const MOST_NODES_FOR_A_BOUND = 1000;

/** The relaxations that hold a solver, the one used longest ago first. */
const alive = new WeakMap<SearchContext, Set<SalbpRelaxation>>();

/**
 * SALBP-1 on the heaviest row alone and without restrictions. That is a relaxation, and for a part with one row and no
 * restriction left it is the instance itself. Only a few keep their solver between turns; the others start theirs again.
 */
export class SalbpRelaxation implements OperatorSearch {
  readonly boundSource = "search";
  lower = 0;
  best: Assignment | undefined;
  isStuck = false;
  private rounds = 0;
  private solver: {readonly salbp: SalbpInstance; readonly search: Salbp1; readonly budget: Budget} | undefined;

  static suits(instance: Instance, {memoryBytes}: Budget): boolean {
    const size = instance.nodes.length;
    return (
      instance.rules.maxOperators === 1 &&
      ticksOf(instance).some((ticks) => ticks > 0) &&
      (size <= MOST_NODES_FOR_A_BOUND || isSalbp(instance)) &&
      size ** 2 <= memoryBytes * SHARE_OF_MEMORY
    );
  }

  constructor(
    private readonly instance: Instance,
    private readonly limit: number,
    private readonly context: SearchContext
  ) {}

  get upper(): number {
    return this.best?.length ?? Infinity;
  }

  step(): void {
    this.claimMemory();
    const rounds = this.solver ? 1 : this.rounds + 1;
    const firstStep = this.solver?.budget.steps ?? 0;
    this.solver ??= this.start();
    const {salbp, search, budget} = this.solver;
    for (let round = 0; round < rounds && search.lowerBound < search.best.length && !budget.stopped; round++)
      search.nextRound();
    this.rounds++;
    this.lower = Math.max(this.lower, search.lowerBound);
    if (search.best.length < this.upper) this.best = salbp.balanceOf(search.best).map(({tasks}) => tasks.map(Number));
    this.isStuck = budget.stopped !== undefined;
    if (this.isStuck || this.lower >= this.upper) this.solver = undefined;
    this.context.budget.spend(salbp.size + (budget.steps - firstStep) / STEPS_PER_OWN_STEP);
  }

  private claimMemory(): void {
    const holders = alive.get(this.context) ?? new Set();
    alive.set(this.context, holders);
    holders.delete(this);
    holders.add(this);
    if (holders.size <= MOST_ALIVE) return;
    const [oldest] = holders;
    oldest.solver = undefined;
    holders.delete(oldest);
  }

  private start(): NonNullable<SalbpRelaxation["solver"]> {
    const {instance, context} = this;
    const row = heaviestRow(instance);
    const tasks = instance.nodes.map(({ticks}, node) => ({
      id: String(node),
      time: ticks[row],
      predecessors: instance.predecessors[node].map(String)
    }));
    const salbp = new SalbpInstance(indexLine({tasks}));
    context.budget.spend(500 * tasks.length);
    // It has a budget of its own, because running out of its share of memory must not end the other searches.
    const memoryLimit = (context.budget.memoryBytes * SHARE_OF_MEMORY) / 2 ** 20;
    const budget = new Budget({timeLimit: Infinity, memoryLimit, shouldStop: () => context.budget.isSpent()});
    return {salbp, budget, search: startSalbp1(salbp, this.limit, budget, Math.floor(context.random() * 2 ** 31))};
  }
}
