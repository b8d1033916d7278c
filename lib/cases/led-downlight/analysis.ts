// The paper's calculation, from any inputs.
import {type OperatorNeed, operatorsNeeded} from "../../capacity/operators.js";
import {
  type Crew,
  type LabourSaving,
  labourSaving,
  type OvertimeHour,
  overtimeHours,
  overtimeNeeded,
  overtimePay
} from "../../capacity/overtime.js";
import {taktTime} from "../../capacity/takt.js";
import {roundDown, smallest, sum} from "../../common/numbers.js";
import {applyRule, type RuleResult} from "../../heuristics/apply-rule.js";
import {goalBetween} from "../../heuristics/moodie-young.js";
import type {RuleOptions} from "../../heuristics/options.js";
import {allFollowers, type RankedTask, rankTasks} from "../../heuristics/priorities.js";
import {checkBalance, type Violation} from "../../line/check.js";
import {currentBalance} from "../../line/current-balance.js";
import {type MeasuredBalance, measureBalance, minimumStations, outputRate} from "../../line/indicators.js";
import {type Balance, type Line, type Task, timeOf} from "../../line/model.js";
import type {LedData} from "./data.js";
import {type LedInputs, paperInputs, roundedTakt} from "./inputs.js";
import {describePlant, type Plant, type WorkedTime, workBackwards} from "./plant.js";

export interface LedAnalysis extends LedInputs {
  readonly plant: Plant;
  /** The longest element, with the stopwatch time that it implies. */
  readonly worked: WorkedTime & {readonly task: Task};
  readonly takt: {readonly exact: number; readonly rounded: number};
  /** At the cycle time, without overtime. */
  readonly monthlyOutput: number;
  readonly minimumStations: number;
  readonly today: MeasuredBalance & {
    /** The busiest station, from 1. */
    readonly bottleneck: number;
    readonly monthlyOutput: number;
    readonly overtimeNeeded: number;
    readonly violations: readonly Violation[];
  };
  readonly weights: readonly RankedTask[];
  /** The first-ranked element's weight, in its two parts. */
  readonly topWeight: {readonly id: string; readonly own: number; readonly followers: number; readonly theirs: number};
  readonly columnRanking: readonly RankedTask[];
  /** The first element with the most columns to choose from. */
  readonly floating: {readonly id: string; readonly earliest: number; readonly latest: number};
  readonly rpw: RuleResult;
  /** The paper's convention, whichever the reader chose. */
  readonly rpwClosing: RuleResult;
  readonly moodieYoung: RuleResult;
  readonly kilbridgeWester: RuleResult;
  /** Table 10, which no standard rule gives. */
  readonly given: MeasuredBalance & {
    readonly goal: number;
    readonly lightestLoad: number;
    readonly violations: readonly Violation[];
  };
  /** The same two rules by their usual conventions. */
  readonly textbook: {readonly rpw: RuleResult; readonly kilbridgeWester: RuleResult};
  readonly operators: OperatorNeed;
  readonly before: Crew;
  readonly after: Crew;
  readonly overtime: {readonly hours: readonly OvertimeHour[]; readonly pay: number};
  readonly saving: LabourSaving;
}

export function analyseLed(data: LedData, inputs: LedInputs = paperInputs(data)): LedAnalysis {
  const {line, cycleTime, demand, minutes, columns, tieBreak, trades, efficiencyBasis, smoothnessBasis} = inputs;
  const bases = {efficiencyBasis, smoothnessBasis};
  const rule = (options: RuleOptions): RuleResult => applyRule(line, {cycleTime}, {...bases, tieBreak, ...options});
  const rpw = rule({method: "rpw", onMisfit: inputs.rpwMisfit, explain: true});
  const kilbridgeWester = rule({method: "kilbridge-wester", onMisfit: inputs.kwMisfit, columns, explain: true});
  const plant = describePlant(data);
  const today = measureToday(inputs);
  const weights = rankTasks(line, {method: "rpw", tieBreak});
  const longest = line.tasks.reduce((best, task) => (timeOf(task) > timeOf(best) ? task : best));

  return {
    ...inputs,
    plant,
    worked: {task: longest, ...workBackwards(plant, timeOf(longest), longest.station)},
    takt: {exact: taktTime(minutes * 60, demand), rounded: roundedTakt(data, minutes, demand)},
    monthlyOutput: unitsInMonth(inputs, cycleTime),
    minimumStations: minimumStations(today.workContent, cycleTime),
    today,
    weights,
    topWeight: weightInParts(line, weights[0].id),
    columnRanking: rankTasks(line, {method: "kilbridge-wester", columns, tieBreak}),
    floating: mostFloating(line),
    rpw,
    rpwClosing: rule({method: "rpw", onMisfit: "close"}),
    moodieYoung: rule({method: "moodie-young", trades, explain: true}),
    kilbridgeWester,
    given: measureGiven(publishedBalance(data, "moodie-young"), inputs),
    textbook: {rpw: rule({method: "rpw"}), kilbridgeWester: rule({method: "kilbridge-wester"})},
    operators: lineOperators(kilbridgeWester),
    ...costs(data, plant, inputs, today, kilbridgeWester)
  };
}

export function publishedBalance(data: LedData, method: string): Balance {
  return data.publishedStations.flatMap((row) => (row.method === method ? {tasks: row.elements} : []));
}

export function lineOperators({workContent, cycleTime, efficiency}: MeasuredBalance): OperatorNeed {
  return operatorsNeeded(workContent, cycleTime, efficiency);
}

function unitsInMonth({minutes}: LedInputs, cycleTime: number): number {
  return roundDown(outputRate(cycleTime, minutes * 60));
}

function hoursOver({demand, minutes}: LedInputs, cycleTime: number): number {
  return overtimeNeeded(demand, cycleTime, minutes * 60) / 3600;
}

function measureToday(inputs: LedInputs): LedAnalysis["today"] {
  const {line} = inputs;
  const stations = currentBalance(line) ?? [];
  const measured = measureBalance(line, stations);
  return {
    ...measured,
    bottleneck: measured.stations.findIndex(({load}) => load === measured.cycleTime) + 1,
    monthlyOutput: unitsInMonth(inputs, measured.cycleTime),
    overtimeNeeded: hoursOver(inputs, measured.cycleTime),
    violations: checkBalance(line, stations)
  };
}

function measureGiven(balance: Balance, inputs: LedInputs): LedAnalysis["given"] {
  const measured = measureBalance(inputs.line, balance, inputs);
  const lightestLoad = smallest(measured.stations.map(({load}) => load));
  const violations = checkBalance(inputs.line, balance, inputs.cycleTime);
  return {...measured, lightestLoad, goal: goalBetween(measured.busiestLoad, lightestLoad), violations};
}

function weightInParts(line: Line, id: string): LedAnalysis["topWeight"] {
  const followers = allFollowers(line).get(id) ?? [];
  const timeOfAll = (ids: readonly string[]): number =>
    sum(line.tasks.map((task) => (ids.includes(task.id) ? timeOf(task) : 0)));
  return {id, own: timeOfAll([id]), followers: followers.length, theirs: timeOfAll(followers)};
}

function mostFloating(line: Line): LedAnalysis["floating"] {
  const latest = new Map(
    rankTasks(line, {method: "kilbridge-wester", columns: "latest"}).map((t) => [t.id, t.priority])
  );
  return rankTasks(line, {method: "kilbridge-wester"})
    .map(({id, priority}) => ({id, earliest: priority, latest: latest.get(id) ?? priority}))
    .reduce((best, task) => (task.latest - task.earliest > best.latest - best.earliest ? task : best));
}

// The recorded overtime holds at the paper's inputs. Other inputs scale it by the overtime that they would need.
function costs(
  data: LedData,
  plant: Plant,
  inputs: LedInputs,
  today: LedAnalysis["today"],
  proposal: MeasuredBalance
): Pick<LedAnalysis, "before" | "after" | "overtime" | "saving"> {
  const {parameters} = data;
  const rules = {
    monthlyWage: inputs.wage,
    hoursPerMonth: parameters.hours_per_month,
    multipliers: [parameters.first_hour_multiplier, parameters.later_hour_multiplier],
    mostHoursPerDay: parameters.most_overtime_hours_a_day
  };
  const growth = today.overtimeNeeded / measureToday(paperInputs(data)).overtimeNeeded;
  const before = {operators: today.stations.length, overtimeHours: plant.overtimeHours * growth};
  const after = {operators: proposal.stations.length, overtimeHours: hoursOver(inputs, proposal.busiestLoad)};
  const overtime = {hours: overtimeHours(before.overtimeHours, rules), pay: overtimePay(before.overtimeHours, rules)};
  return {before, after, overtime, saving: labourSaving(before, after, rules)};
}
