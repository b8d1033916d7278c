// Plays a rule's own steps: the stations so far, who was ready, and why the winner won.
import {html} from "htl";
import {capitalised, fixed, percent, short} from "../../lib/common/format.js";
import type {RuleResult} from "../../lib/heuristics/apply-rule.js";
import {describeStep, METHOD_NAMES, OBSTACLE_WORDS, PRIORITY_WORDS} from "../../lib/heuristics/explain.js";
import {type Candidate, replaySteps, type Step} from "../../lib/heuristics/steps.js";
import type {Balance, Line} from "../../lib/line/model.js";
import {element} from "../ui/element.js";
import {stats} from "../ui/stats.js";
import {type Frame, stepper} from "../ui/stepper.js";
import {type Column, numberColumn, table, textColumn} from "../ui/table.js";
import {type DiagramOptions, precedenceDiagram, type TaskState} from "./precedence-diagram.js";
import {taskChips} from "./task-marks.js";
import {yamazumi} from "./yamazumi.js";

export interface MethodPlayerOptions {
  readonly key: string;
  readonly width: number;
  readonly startsAt?: "start" | "end" | number;
  /** Options for the precedence diagram under the chart, or `false` for none. */
  readonly diagram?: Pick<DiagramOptions, "columns" | "showsColumns" | "caption"> | false;
}

const PADDING = 14;
const PANEL_WIDTH = 250;
const MOST_SHOWN = 6;
/** Room kept for stations still to come. More would leave a long line's first bars too thin to see. */
const MOST_SLOTS = 50;

/** `result` must come with its steps: ask the rule to `explain`. */
export function methodPlayer(line: Line, result: RuleResult, options: MethodPlayerOptions): HTMLElement {
  const {key, startsAt, diagram = {}} = options;
  const {steps = [], cycleTime, method} = result;
  const width = options.width - 2 * (PADDING + 1);
  const isWide = width >= 560;

  const frame = (position: number): Frame => {
    const step: Step | undefined = steps[position - 1];
    const balance = replaySteps(steps.slice(0, position));
    const chart = yamazumi(line, balance, {
      width: isWide ? width - PANEL_WIDTH - 20 : width,
      height: 250,
      cycleTime,
      slots: Math.min(result.stations.length, MOST_SLOTS),
      emphasised: movedIn(step)
    });
    const stateOf = statesAfter(line, balance, step);
    const beside = element("div", "", position === steps.length ? summary(result) : panel(line, result, step));
    const picture = new DocumentFragment();
    picture.append(element("div", isWide ? "player-top is-wide" : "player-top", chart, beside));
    if (diagram) picture.append(precedenceDiagram(line, {...diagram, width, balance, stateOf}));
    return {
      sentence: step
        ? describeStep(step, result, line.unit)
        : "No task has a station yet. Press Next, or the right arrow key, for the first decision.",
      picture
    };
  };
  return stepper({key, label: `${METHOD_NAMES[method]}, step by step`, steps: steps.length, frame, startsAt});
}

function movedIn(step?: Step): readonly string[] {
  if (step?.kind === "assign") return step.winner.tasks;
  return step?.kind === "move" ? [...step.tasks, ...step.inExchangeFor] : [];
}

function statesAfter(line: Line, balance: Balance, step?: Step): (id: string) => TaskState {
  const placed = new Set(balance.flatMap((station) => station.tasks));
  const starters = line.tasks.flatMap(({id, predecessors}) => (predecessors.length === 0 ? id : []));
  const ready = new Set(step && "candidates" in step ? step.candidates.flatMap(({tasks}) => tasks) : starters);
  const moved = movedIn(step);
  return (id) => {
    if (moved.includes(id)) return "chosen";
    if (placed.has(id)) return "placed";
    return ready.has(id) ? "ready" : "waiting";
  };
}

function summary({stations, efficiency, smoothnessIndex}: RuleResult): Node {
  const figures = stats([
    {label: "Stations", value: short(stations.length)},
    {label: "Efficiency", value: percent(efficiency)},
    {label: "Smoothness index", value: fixed(smoothnessIndex, 3)}
  ]);
  const hint = element("p", "hint", "Press Play to watch the stations fill, one decision at a time.");
  return element("div", "", figures, hint);
}

function panel(line: Line, result: RuleResult, step?: Step): Node {
  if (!step) return html`<p class="hint">A task is ready once all its predecessors have a station.</p>`;
  if (!("candidates" in step)) {
    const rows = [
      [`Station ${step.from}`, step.loads[0]],
      [`Station ${step.to}`, step.loads[1]],
      ["GOAL, half the gap", step.goal],
      ...(step.kind === "move" ? [["Shifted", step.shift] as const] : [])
    ] as const;
    const columns: Column<(typeof rows)[number]>[] = [
      textColumn("Phase 2", ([name]) => name),
      numberColumn("Time", ([, time]) => short(time))
    ];
    return table(rows, columns, {label: "The two stations"});
  }

  if (step.candidates.length === 0) return html`<p class="hint">Phase 1 is over. Press Next for phase 2.</p>`;
  const winner = step.kind === "assign" ? step.winner : undefined;
  const isWinner = (candidate: Candidate): boolean => candidate.tasks[0] === winner?.tasks[0];
  const {name} = PRIORITY_WORDS[result.method];
  const outcome = (candidate: Candidate): string =>
    isWinner(candidate) ? "chosen" : candidate.obstacle ? OBSTACLE_WORDS[candidate.obstacle] : "fits";
  const columns: Column<Candidate>[] = [
    textColumn("Ready", ({tasks}) => taskChips(line, tasks)),
    ...(name === "time" ? [] : [numberColumn<Candidate>(capitalised(name), (c) => short(c.priority))]),
    numberColumn("Time", ({time}) => fixed(time)),
    textColumn("Outcome", outcome)
  ];
  const shown = step.candidates.filter((candidate, rank) => rank < MOST_SHOWN || isWinner(candidate));
  return html`<div>${table(shown, columns, {
    label: "Ready tasks, in rank order",
    rowAttributes: (candidate) => ({class: isWinner(candidate) ? "is-best" : null})
  })}${shown.length < step.candidates.length ? html`<p class="hint">More are ready, further down the ranking.</p>` : null}</div>`;
}
