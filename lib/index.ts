// The package's public face. Whatever is exported here keeps working in every later release.

export {balance, compareMethods, staircase} from "./api/balancing.js";
export {checkBalance, describeStep, measureBalance} from "./api/judging.js";
export {parseFloor, parseLine, parseStudy} from "./api/parsing.js";
export {placeDepartments} from "./api/placing.js";
export {sequence} from "./api/sequence.js";
export {simulate} from "./api/simulate.js";
export {analyseStudy, plantCapacity, taktTime} from "./api/studying.js";
export type {BalanceOptions, Method, MethodOutcome} from "./balance.js";
export type {Plant} from "./capacity/plant.js";
export type {CapacityOptions, PlantCapacity} from "./capacity/plant-capacity.js";
export {InputError, type Problem} from "./common/errors.js";
export type {OptimalResult} from "./exact/optimal.js";
export type {Staircase, StaircaseOptions} from "./exact/staircase.js";
export type {RuleResult} from "./heuristics/apply-rule.js";
export type {Step} from "./heuristics/steps.js";
export type {TableOptions} from "./io/read-file.js";
export type {Floor} from "./layout/floor.js";
export type {LayoutOptions, LayoutResult} from "./layout/place-departments.js";
export type {Violation} from "./line/check.js";
export type {MeasuredBalance} from "./line/indicators.js";
export type {Balance, Line, LineOptions, Station, Target, Task} from "./line/model.js";
export type {BalanceResult} from "./line/result.js";
export type {SequenceOptions, SequenceResult} from "./sequencing/sequence.js";
export type {SimulationOptions, SimulationResult} from "./simulation/model.js";
export type {StudyOptions, StudyResult} from "./study/analyse.js";
export type {Study} from "./study/model.js";
