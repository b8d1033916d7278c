// The searches that may take long, as plain data that can go to another thread.
import {type BalanceOptions, balance, compareMethods} from "../balance.js";
import {type ModelSolveOptions, solveModel} from "../exact/integer-model/solve.js";
import {type StaircaseOptions, staircase} from "../exact/staircase.js";
import type {Floor} from "../layout/floor.js";
import {type LayoutOptions, placeDepartments} from "../layout/place-departments.js";
import type {Line, Target} from "../line/model.js";
import {rebalance} from "../rebalance/rebalance.js";
import type {RebalanceOptions} from "../rebalance/types.js";

export interface Hooks {
  readonly onProgress: (progress: unknown) => void;
  readonly shouldStop: () => boolean;
}

type Balancing = {line: Line; target: Target; options: BalanceOptions};

const JOBS = {
  balance: ({line, target, options}: Balancing, hooks: Hooks) => balance(line, target, {...options, ...hooks}),
  compare: ({line, target, options}: Balancing, hooks: Hooks) => compareMethods(line, target, {...options, ...hooks}),
  staircase: ({line, options}: {line: Line; options: StaircaseOptions}, hooks: Hooks) =>
    staircase(line, {...options, ...hooks}),
  rebalance: ({line, target, options}: {line: Line; target?: Target; options: RebalanceOptions}, hooks: Hooks) =>
    rebalance(line, target, {...options, ...hooks}),
  model: ({line, cycleTimes, options}: {line: Line; cycleTimes: number[]; options: ModelSolveOptions}, hooks: Hooks) =>
    solveModel(line, cycleTimes, {...options, ...hooks}),
  layout: ({floor, options}: {floor: Floor; options: LayoutOptions}, hooks: Hooks) =>
    placeDepartments(floor, {...options, ...hooks})
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

/** A comparison reports the progress of its optimal method; every other job, its own result so far. */
export type JobProgress<Name extends JobName> = JobResult<Name extends "compare" ? "balance" : Name>;

export type Searcher = <Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  onProgress: (progress: JobProgress<Name>) => void
) => Promise<JobResult<Name>>;

export async function runJob(name: JobName, input: unknown, hooks: Hooks): Promise<unknown> {
  return JOBS[name](input as never, hooks);
}
