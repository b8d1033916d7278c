import {refuse} from "../../common/errors.js";
import {count, listed} from "../../common/format.js";
import {largest, mean, smallest, sum} from "../../common/numbers.js";
import {seededRandom} from "../../common/random.js";
import {checkBalance} from "../../line/check.js";
import {type IndicatorOptions, type Indicators, indicatorsOf} from "../../line/indicators.js";
import type {Line} from "../../line/model.js";
import {type BalanceResult, judgedResult} from "../../line/result.js";
import {Budget, type BudgetOptions, type StopReason} from "../budget.js";
import {clashError, refuseUndecided} from "../general/clash.js";
import {type Instance, inOrigin} from "../general/instance/instance.js";
import {independentParts} from "../general/instance/parts.js";
import {balanceOf, capacityOf, type PreparedLine, prepareLine} from "../general/instance/prepared-line.js";
import type {SearchContext} from "../general/search/operator-search.js";
import {requireFit} from "./build.js";
import {loadHighs} from "./highs.js";
import {ModelPart} from "./model-part.js";
import type {CycleTimes} from "./types.js";
import {cycleTimesOf} from "./windows.js";

export interface ModelSolveOptions extends Omit<BudgetOptions, "memoryLimit">, IndicatorOptions {
  /** Where a browser finds `highs.wasm`. */
  readonly wasmUrl?: string;
  /** Starts HiGHS from a balance by our own search. The proof is still HiGHS's own. Default: true. */
  readonly warmStart?: boolean;
  /** Called with each better balance or bound. */
  readonly onProgress?: (result: ModelResult) => void;
}

export interface ModelResult extends BalanceResult {
  /** Each model's indicators refer to its own cycle time. `cycleTime` is the longest of these. */
  readonly cycleTimes: readonly number[];
  readonly stopped: StopReason;
}

/**
 * Solves the binary model with HiGHS, one independent part of the line at a time, and passes the answer to the judge.
 * HiGHS runs on the calling thread, so a page calls this in a worker.
 */
export async function solveModel(
  line: Line,
  cycleTime: CycleTimes,
  options: ModelSolveOptions = {}
): Promise<ModelResult> {
  const cycleTimes = cycleTimesOf(line, cycleTime);
  requireFit(line, cycleTimes);
  const highs = await loadHighs(options.wasmUrl);
  const context = {budget: new Budget(options), random: seededRandom(1)};
  const {budget} = context;
  const prepared = prepareLine(line, {cycleTime: largest(cycleTimes)});
  const capacities = cycleTimes.map((cycle) => capacityOf(prepared, cycle)[0]);
  const parts = independentParts(prepared.instance).map(
    (nodes) => new ModelPart(prepared, nodes, cycleTimes, capacities)
  );
  if (options.warmStart !== false) for (const part of parts) part.warmStart(context);
  const result = (stopped: StopReason): ModelResult => resultOf(prepared, parts, cycleTimes, stopped, options);
  const report = (): void => {
    if (parts.every((part) => part.best)) options.onProgress?.(result("running"));
  };

  report();
  // Small parts go first and leave their unused time to the large. A part that is cut short gets what is left over.
  const queue = parts.toSorted((a, b) => a.instance.nodes.length - b.instance.nodes.length);
  for (let part = queue.shift(); part && !budget.isSpent(); part = queue.shift()) {
    part.solve(highs, budget, 1 / Math.min(2, queue.length + 1), report);
    if (part.lower === Infinity) refuseImpossible(line, cycleTimes, part.instance, context);
    if (!part.isFinished && part.turns === 1) queue.push(part);
    report();
  }
  const isFinished = parts.every((part) => part.isFinished);
  if (parts.every((part) => part.best)) return result(isFinished ? "finished" : (budget.stopped ?? "time-limit"));
  if (!isFinished) return refuseUndecided(budget.stopped ?? "time-limit");
  return refuse(
    "no-balance-found",
    "Whether a balance fits depends on digits finer than HiGHS holds. Round the times, or lengthen the cycle time a little."
  );
}

function resultOf(
  prepared: PreparedLine,
  parts: readonly ModelPart[],
  cycleTimes: readonly number[],
  stopped: StopReason,
  options: IndicatorOptions
): ModelResult {
  const {indexed} = prepared;
  const balance = balanceOf(
    prepared,
    parts.flatMap(({instance, best = []}) => inOrigin(instance, best))
  );
  const [fault] = checkBalance(indexed.line, balance, cycleTimes);
  if (fault) throw new Error(`The binary model gave a faulty balance. ${fault.message}`);

  const lowerBound = sum(parts.map((part) => part.lower));
  const how = parts.length > 1 ? `, in ${count(parts.length, "part")} that cannot share a station,` : "";
  const boundReason = `HiGHS solved the binary model${how} and proved that no balance has fewer than ${count(lowerBound, "station")}.`;
  const answer = {method: "binary-model", balance, lowerBound, boundReason};
  const result = judgedResult(indexed, {cycleTime: largest(cycleTimes)}, answer, options);
  const models = result.models?.map(({name}, model) => {
    const loads = result.stations.map((station) => station.loads[model]);
    return {name, ...indicatorsOf(loads, cycleTimes[model], options)};
  });
  const means = (["efficiency", "balanceDelay", "idleTime", "smoothnessIndex"] as const).map((key) => [
    key,
    mean((models ?? [result]).map((indicators: Indicators) => indicators[key]))
  ]);
  return {...result, ...Object.fromEntries(means), ...(models && {models}), cycleTimes, stopped};
}

function refuseImpossible(line: Line, cycleTimes: readonly number[], {nodes}: Instance, context: SearchContext): never {
  if (smallest(cycleTimes) === largest(cycleTimes)) throw clashError(line, {cycleTime: cycleTimes[0]}, context);
  const ids = nodes.flatMap(({tasks}) => tasks.map((task) => line.tasks[task].id));
  return refuse(
    "restrictions-clash",
    `No balance of tasks ${listed(ids)} keeps their restrictions at these cycle times. Loosen one, or lengthen a cycle.`
  );
}
