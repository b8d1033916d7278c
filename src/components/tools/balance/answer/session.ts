// From a project's state to the balances on offer.
import {attempt, type Outcome, type Problem} from "../../../../lib/common/errors.js";
import {exceeds} from "../../../../lib/common/numbers.js";
import {RULES} from "../../../../lib/heuristics/options.js";
import {assessBalance} from "../../../../lib/line/assess.js";
import type {Line} from "../../../../lib/line/model.js";
import type {FrontierPoint} from "../../../../lib/rebalance/types.js";
import {currentAnswer, type JobState} from "../../../solver/background-job.js";
import {precisionOf} from "../precision.js";
import {
  isRebalancing,
  type Question,
  questionOf,
  requireAnswerable,
  type StatedQuestion
} from "../question/question.js";
import type {BalanceKey, Settings} from "../settings.js";
import {type BalanceState, NO_CHANGES, ownBalance} from "../state.js";
import {type Candidate, isFound, type Offered, ownCandidate, todayCandidate} from "./candidates.js";
import {type Context, type Scene, sceneOf} from "./scene.js";
import {Searches} from "./searches.js";

export interface Offer {
  readonly context: Context;
  readonly candidates: readonly Candidate[];
  readonly picked: Candidate;
  /** Missing until the picked balance is found. */
  readonly scene?: Scene;
}

const CANCELLED = [{code: "cancelled", message: "The search was cancelled before it found a balance."}];

export class Session {
  readonly searches = new Searches();
  stated?: Outcome<StatedQuestion>;
  /** Why this line has no balance for this target. */
  clashes: readonly Problem[] = [];
  today?: Candidate;
  /** Missing while the table or the target is faulty. */
  private context?: Context;
  private own?: Pick<BalanceState, "own" | "ownStations"> & {readonly candidate?: Candidate};
  private borrowed?: {readonly point: FrontierPoint; readonly candidate: Candidate};
  private asked?: {readonly line?: Line; readonly key: string};

  /** Starts the searches if the question has changed, and says whether it has. */
  ask(line: Line | undefined, settings: Settings, changes = NO_CHANGES): boolean {
    const key = JSON.stringify([{...settings, shown: "", colour: "", sheets: "", efficiency: ""}, changes]);
    if (this.asked?.key === key && line === this.asked.line) return false;
    this.asked = {line, key};
    this.stated = line && attempt(() => questionOf(line, settings));
    const question = this.stated?.value;
    this.clashes = (question && attempt(() => requireAnswerable(question)).problems) ?? [];
    this.own = this.borrowed = this.context = undefined;
    this.today = question && todayCandidate(question);
    if (question && this.clashes.length === 0)
      this.context = {
        ...question,
        precision: precisionOf(question.line, question.target.cycleTime),
        today: isFound(this.today) ? this.today : undefined,
        changes: isRebalancing(question.line, settings) ? changes : undefined
      };
    this.searches.start(this.context);
    return true;
  }

  offer(state: BalanceState, shown: BalanceKey): Offer | undefined {
    if (!this.context) return undefined;
    const {line, changes} = this.context;
    const {optimum, rules, straight} = this.searches;
    const outcomes = currentAnswer(rules) ?? {};
    const optimal = searched("optimal", optimum);
    const candidates = [
      changes ? this.planOf(this.context) : optimal,
      this.ownOf(this.context, state),
      this.today,
      changes && optimal,
      ...RULES.map((key) => ({
        key,
        balance: outcomes[key]?.value,
        problems: outcomes[key]?.problems ?? rules.state.problems
      }))
    ].filter((candidate) => candidate !== undefined);
    // The stored "optimal" stands for the search that answers the question, which in a rebalance counts moves.
    const picked = (shown !== "optimal" && candidates.find(({key}) => key === shown)) || candidates[0];
    const context = {
      ...this.context,
      optimum: optimal.balance,
      straight: line.shape === "u" ? currentAnswer(straight) : undefined
    };
    return {context, candidates, picked, scene: isFound(picked) ? sceneOf(context, picked) : undefined};
  }

  // When time runs short, the frontier may hold a better plan for the target than the target's own search has found.
  private planOf({line, target, options}: Question): Candidate {
    const {plan, frontier} = this.searches;
    const point = currentAnswer(frontier)?.frontier.find(({cycleTime}) => !exceeds(cycleTime, target.cycleTime ?? 0));
    const moves = currentAnswer(plan)?.moves.length ?? (plan.state.phase === "running" ? 0 : Infinity);
    if (!point || moves <= point.moves) return searched("rebalance", plan);
    if (this.borrowed?.point !== point)
      this.borrowed = {
        point,
        candidate: {key: "rebalance", ...assessBalance(line, point.plan.stations, target, options)}
      };
    return this.borrowed.candidate;
  }

  private ownOf(question: Question, state: BalanceState): Candidate | undefined {
    const {own, ownStations} = state;
    if (own !== this.own?.own || ownStations !== this.own?.ownStations) {
      const stations = ownBalance(state);
      this.own = {own, ownStations, candidate: stations && ownCandidate(question, stations)};
    }
    return this.own?.candidate;
  }
}

/** The settings that show a balance. The two searches answer different questions, so picking one picks its plan. */
export function showing(key: BalanceKey, {plan}: Settings): Pick<Settings, "shown" | "plan"> {
  if (key === "optimal") return {shown: key, plan: "afresh"};
  return {shown: key === "rebalance" ? "optimal" : key, plan};
}

function searched(key: BalanceKey, job: {readonly state: JobState<unknown, Offered>}): Candidate {
  const balance = currentAnswer(job);
  return {key, balance, problems: job.state.phase === "cancelled" && !balance ? CANCELLED : job.state.problems};
}
