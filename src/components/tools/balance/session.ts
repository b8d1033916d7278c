// From the project's state to the balances on offer, with the searches running in the background.
import {attempt, type Outcome, type Problem} from "../../../lib/common/errors.js";
import type {OptimalResult} from "../../../lib/exact/optimal.js";
import type {Line} from "../../../lib/line/model.js";
import {type BackgroundJob, backgroundJob} from "../../solver/background-job.js";
import {optimalJob} from "../../solver/jobs.js";
import type {Values} from "../../ui/inputs.js";
import {type Candidate, methodCandidates, ownCandidate, todayCandidate} from "./candidates.js";
import {optionsOf, type Question, requireAnswerable, type StatedTarget, targetOf} from "./question.js";
import type {RuleOutcomes} from "./rules-worker.js";
import type {BalanceState} from "./state.js";

export class Session {
  readonly search: BackgroundJob<Question, OptimalResult> = optimalJob() as BackgroundJob<Question, OptimalResult>;
  readonly rules = backgroundJob<Question, RuleOutcomes>(import.meta.resolve("./rules-worker.js"));
  stated?: Outcome<StatedTarget>;
  /** Missing while the table or the target is faulty. */
  question?: Question;
  /** Why this line has no balance for this target. */
  clashes: readonly Problem[] = [];
  today: Candidate[] = [];
  private own: {of?: BalanceState["own"]; candidates: Candidate[]} = {candidates: []};
  private asked?: {line?: Line; settings: string};

  /** Starts the searches if the question has changed, and says whether it has. */
  ask(line: Line | undefined, {shown: _, ...values}: Values): boolean {
    const settings = JSON.stringify(values);
    if (this.asked && line === this.asked.line && settings === this.asked.settings) return false;
    this.asked = {line, settings};
    this.stated = line && attempt(() => targetOf(line, values));
    const question = line && this.stated?.value && {line, target: this.stated.value.target, options: optionsOf(values)};
    this.clashes = (question && attempt(() => requireAnswerable(question)).problems) ?? [];
    this.question = this.clashes.length === 0 ? question : undefined;
    this.own = {candidates: []};
    this.today = this.question ? todayCandidate(this.question) : [];
    for (const job of [this.search, this.rules])
      if (this.question) job.run(this.question);
      else job.cancel();
    return true;
  }

  candidates(own: BalanceState["own"]): Candidate[] {
    if (!this.question) return [];
    if (own !== this.own.of) this.own = {of: own, candidates: ownCandidate(this.question, own)};
    const [optimum, ...rules] = methodCandidates(this.search.state, this.rules.state);
    return [optimum, ...this.own.candidates, ...this.today, ...rules];
  }
}
