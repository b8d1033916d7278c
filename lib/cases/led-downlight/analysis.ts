// The paper's calculation, from any inputs.
import {type OperatorNeed, operatorsNeeded} from "../../capacity/operators.js";
import {taktTime} from "../../capacity/takt.js";
import {roundDown, smallest, sum} from "../../common/numbers.js";
import {applyRule, type RuleResult} from "../../heuristics/apply-rule.js";
import {goalBetween} from "../../heuristics/moodie-young.js";
import type {RuleOptions} from "../../heuristics/options.js";
import {allFollowers, type RankedTask, rankTasks} from "../../heuristics/priorities.js";
import {checkBalance, type Violation} from "../../line/check.js";
import {currentBalance} from "../../line/current-balance.js";
import {type MeasuredBalance, measureBalance, minimumStations, outputRate} from "../../line/indicators.js";
import {type Balance, type Line, timeOf} from "../../line/model.js";
import {lazily} from "../lazily.js";
import {type Costs, monthlyCosts} from "./costs.js";
import type {LedData} from "./data.js";
import {type LedInputs, paperInputs, roundedTakt} from "./inputs.js";
import {type LineParts, lineParts} from "./parts.js";
import {describePlant, type Plant} from "./plant.js";

export interface LedAnalysis extends LedInputs {
  readonly plant: Plant;
  readonly takt: {readonly exact: number; readonly rounded: number};
  /** At the cycle time, without overtime. */
  readonly monthlyOutput: number;
  readonly minimumStations: number;
  readonly today: MeasuredBalance & {
    /** The busiest station, from 1. */
    readonly bottleneck: number;
    readonly monthlyOutput: number;
  };
  /** Where today's stations break the reader's precedence. */
  readonly todaysViolations: readonly Violation[];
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
  readonly parts: LineParts;
  readonly costs: Costs;
}

/** Throws an `InputError` for inputs that allow no balance. Most parts are worked out only when they are read. */
export function analyseLed(data: LedData, inputs: LedInputs = paperInputs(data)): LedAnalysis {
  const {line, cycleTime, demand, minutes, columns, tieBreak, trades, efficiencyBasis, smoothnessBasis} = inputs;
  const bases = {efficiencyBasis, smoothnessBasis};
  const rule = (options: RuleOptions): RuleResult => applyRule(line, {cycleTime}, {...bases, tieBreak, ...options});
  const kilbridgeWester = rule({method: "kilbridge-wester", onMisfit: inputs.kwMisfit, columns, explain: true});
  const led: LedAnalysis = Object.assign(
    lazily<Omit<LedAnalysis, keyof LedInputs | "kilbridgeWester">>({
      plant: () => describePlant(data),
      takt: () => ({exact: taktTime(minutes * 60, demand), rounded: roundedTakt(data, minutes, demand)}),
      monthlyOutput: () => unitsInMonth(inputs, cycleTime),
      minimumStations: () => minimumStations(kilbridgeWester.workContent, cycleTime),
      today: () => measureToday(inputs),
      todaysViolations: () => checkBalance(line, led.today.stations),
      weights: () => rankTasks(line, {method: "rpw", tieBreak}),
      topWeight: () => weightInParts(line, led.weights[0].id),
      columnRanking: () => rankTasks(line, {method: "kilbridge-wester", columns, tieBreak}),
      floating: () => mostFloating(line),
      rpw: () => rule({method: "rpw", onMisfit: inputs.rpwMisfit, explain: true}),
      rpwClosing: () => (inputs.rpwMisfit === "close" ? led.rpw : rule({method: "rpw", onMisfit: "close"})),
      moodieYoung: () => rule({method: "moodie-young", trades, explain: true}),
      given: () => measureGiven(publishedBalance(data, "moodie-young"), inputs),
      textbook: () =>
        lazily({rpw: () => rule({method: "rpw"}), kilbridgeWester: () => rule({method: "kilbridge-wester"})}),
      operators: () => lineOperators(kilbridgeWester),
      parts: () => lineParts(data, led.today, kilbridgeWester),
      costs: () => monthlyCosts(data, inputs, led.today, kilbridgeWester)
    }),
    inputs,
    {kilbridgeWester}
  );
  return led;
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

function measureToday(inputs: LedInputs): LedAnalysis["today"] {
  const {line} = inputs;
  const stations = currentBalance(line) ?? [];
  const measured = measureBalance(line, stations);
  return {
    ...measured,
    bottleneck: measured.stations.findIndex(({load}) => load >= measured.busiestLoad) + 1,
    monthlyOutput: unitsInMonth(inputs, measured.cycleTime)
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
