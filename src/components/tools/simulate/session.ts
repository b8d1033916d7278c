// Follows the project: a first estimate at once, and then the long run from a worker.
import {attempt, type Outcome, type Problem} from "../../../lib/common/errors.js";
import type {Reading} from "../../../lib/io/reading.js";
import type {TaskTable} from "../../../lib/io/tasks/read-tasks.js";
import type {CurvePoint} from "../../../lib/simulation/curves.js";
import type {SimulationResult} from "../../../lib/simulation/model.js";
import type {Project} from "../shell/projects/project.js";
import {type ModelOrder, modelOrder} from "./model-order.js";
import {firstEstimate, type Question, questionOf} from "./question.js";
import {type RunJob, runJob} from "./run-job.js";
import type {SettingInputs} from "./settings.js";
import type {SimulationState} from "./state.js";

/** A slider that has not moved for this long is at rest. */
export const AT_REST_MS = 250;

export class Session {
  readonly job: RunJob = runJob();
  /** There is none while the table is empty or something is faulty. */
  question?: Question;
  problems: readonly Problem[] = [];
  order?: Outcome<ModelOrder>;
  /** The line's models, if it makes several. */
  models?: readonly string[];
  private estimate?: SimulationResult;
  private askedAt = -Infinity;
  /** Set while the long run waits for a slider to rest. */
  private timer?: number;
  /** The project that last had a question. */
  private answeredIn?: string;
  private asked: {reading?: Reading<TaskTable>; settings?: string; order?: string} = {};
  private readonly listeners: (() => void)[] = [];

  constructor(
    readonly project: Project<SimulationState>,
    readonly inputs: SettingInputs,
    private readonly read: () => Reading<TaskTable>
  ) {
    project.subscribe(() => this.ask());
    this.job.subscribe(() => this.announce());
  }

  /** Whether the worker's latest answer is to the present question. */
  get isCurrent(): boolean {
    return this.question !== undefined && this.timer === undefined && this.job.state.isCurrent;
  }

  /** The long run's result, once it answers the present question. */
  get longRun(): SimulationResult | undefined {
    return this.isCurrent ? this.job.state.answer?.value.result : undefined;
  }

  /** The project had a result, and the latest edit is faulty. */
  get isInterrupted(): boolean {
    return this.problems.length > 0 && this.answeredIn === this.project.id;
  }

  get result(): SimulationResult | undefined {
    return this.longRun ?? this.estimate;
  }

  /** It may still be that of the last question, as long as that had the same kind of line. */
  get curve(): readonly CurvePoint[] | undefined {
    const {answer} = this.job.state;
    const [last, own] = [answer?.input.flow, this.question?.flow];
    return last?.isPaced === own?.isPaced && last?.unit === own?.unit ? answer?.value.curve : undefined;
  }

  /** Calls back now and on every change. */
  subscribe(listener: () => void): void {
    this.listeners.push(listener);
    listener();
  }

  private ask(): void {
    const [reading, {values}, {against, tasks}] = [this.read(), this.inputs, this.project.state];
    const line = reading.value?.line;
    this.models = line?.models && line.models.length > 1 ? line.models : undefined;
    const settings = JSON.stringify([{...values, addBuffers: 0}, against]);
    const order = JSON.stringify([values.mix, values.order, values.sequence, this.models]);
    const before = this.asked;
    this.asked = {reading, settings, order};
    if (order !== before.order) this.order = attempt(() => modelOrder(values, this.models));
    if (reading !== before.reading || settings !== before.settings) {
      const arrivals = this.models && this.order;
      const outcome =
        line && !arrivals?.problems
          ? attempt(() => questionOf(line, values, arrivals?.value.arrivals, against?.stations))
          : undefined;
      // An empty table is a beginning, not a fault.
      const tableProblems = tasks.rows.some((cells) => cells.some(Boolean)) ? reading.problems.slice(0, 1) : [];
      this.problems = line ? (outcome?.problems ?? arrivals?.problems ?? []) : tableProblems;
      this.run(outcome?.value);
    }
    this.announce();
  }

  private run(question?: Question): void {
    this.question = question;
    if (question) this.answeredIn = this.project.id;
    this.estimate = question && firstEstimate(question);
    const start = (): void => {
      this.timer = undefined;
      if (question) this.job.run({flow: question.flow, rival: question.rival?.value, options: question.options});
      else this.job.cancel();
    };
    clearTimeout(this.timer);
    const isSliding = question && performance.now() - this.askedAt < AT_REST_MS;
    this.askedAt = performance.now();
    if (!isSliding) start();
    else
      this.timer = window.setTimeout(() => {
        start();
        this.announce();
      }, AT_REST_MS);
  }

  private announce(): void {
    for (const listener of this.listeners) listener();
  }
}
