// The background searches that one question needs. A worker starts only when its search is first needed.
import type {Staircase} from "../../../../lib/exact/staircase.js";
import {type BackgroundJob, backgroundJob, currentAnswer} from "../../../solver/background-job.js";
import {frontierJob, optimalJob, rebalanceJob, staircaseJob} from "../../../solver/jobs.js";
import type {Question} from "../question/question.js";
import type {RuleOutcomes} from "./rules-worker.js";
import type {Context} from "./scene.js";

export class Searches {
  readonly optimum = optimalJob();
  readonly rules = backgroundJob<Question, RuleOutcomes>(import.meta.resolve("./rules-worker.js"));
  /** The same question for a straight line, beside a U. */
  readonly straight = optimalJob();
  readonly stairs = staircaseJob();
  readonly plan = rebalanceJob();
  readonly frontier = frontierJob();
  private context?: Context;

  /** Calls back whenever one of them has news. */
  subscribe(listener: () => void): void {
    for (const job of [this.optimum, this.rules, this.straight, this.stairs, this.plan, this.frontier])
      job.subscribe(listener);
  }

  /** Without a question, they all stop. */
  start(context?: Context): void {
    this.context = context;
    const {line, target, options, changes} = context ?? {};
    const question = line && target && options && {line, target, options};
    const {timeLimit, efficiencyBasis, smoothnessBasis} = options ?? {};
    const rebalancing = line && changes && {line, options: {timeLimit, efficiencyBasis, smoothnessBasis, ...changes}};
    follow(this.plan, rebalancing && target?.cycleTime ? {...rebalancing, cycleTime: target.cycleTime} : undefined);
    follow(this.frontier, rebalancing);
    follow(this.optimum, question);
    follow(this.rules, question);
    follow(
      this.straight,
      question?.line.shape === "u" ? {...question, line: {...question.line, shape: "straight"}} : undefined
    );
    if (this.countsCrews) this.climbStairs();
    else this.stairs.cancel();
  }

  climbStairs(): void {
    const {line, options} = this.context ?? {};
    follow(this.stairs, line && {line, options: {timeLimit: options?.timeLimit}});
  }

  /** What each number of operators can reach, on a line where they may share stations. */
  get crews(): Staircase | undefined {
    return this.countsCrews ? currentAnswer(this.stairs) : undefined;
  }

  get countsCrews(): boolean {
    return Number(this.context?.line.maxOperators) > 1 && !this.context?.changes;
  }
}

function follow<Input>(job: BackgroundJob<Input, unknown>, input: NoInfer<Input> | undefined): void {
  if (input) job.run(input);
  else job.cancel();
}
