// The package's public face. Whatever is exported here keeps working in every later release.

export {balance, compareMethods, staircase} from "./api/balancing.js";
export {checkBalance, describeStep, measureBalance} from "./api/judging.js";
export type {BalanceOptions, Method, MethodOutcome} from "./balance.js";
export type {Plant} from "./capacity/plant.js";
export {type CapacityOptions, type PlantCapacity, plantCapacity} from "./capacity/plant-capacity.js";
export {taktTime} from "./capacity/takt.js";
export {InputError, type Problem} from "./common/errors.js";
export type {OptimalResult} from "./exact/optimal.js";
export type {Staircase, StaircaseOptions} from "./exact/staircase.js";
export type {RuleResult} from "./heuristics/apply-rule.js";
export type {Step} from "./heuristics/steps.js";
export {parseFloor, parseLine, parseStudy, type TableOptions} from "./io/read-file.js";
export type {Floor} from "./layout/floor.js";
export {type LayoutOptions, type LayoutResult, placeDepartments} from "./layout/place-departments.js";
export type {Violation} from "./line/check.js";
export type {MeasuredBalance} from "./line/indicators.js";
export type {Balance, Line, LineOptions, Station, Target, Task} from "./line/model.js";
export type {BalanceResult} from "./line/result.js";
export {analyseStudy, type StudyOptions, type StudyResult} from "./study/analyse.js";
export type {Study} from "./study/model.js";
