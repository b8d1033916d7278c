import {duration, listed, short} from "../../common/format.js";
import {largest, smallest} from "../../common/numbers.js";
import {goalBetween} from "../../heuristics/moodie-young.js";
import {checkBalance} from "../../line/check.js";
import {balanceFrom} from "../../line/move-task.js";
import type {TradesGivens} from "../givens.js";
import {type Exercise, RIGHT, type Step, unclear, wrong} from "../model.js";
import {numberStep} from "../number-step.js";
import {readTaskIds} from "../read-answer.js";
import {smoothnessStep} from "./indicators.js";
import {loadsOf, taskTable} from "./line-parts.js";
import {goalStep} from "./rule.js";

/** A transfer from the busiest station to the lightest, or a trade between them. */
export interface Exchange {
  /** The task that leaves the busiest station, and for a trade the one that comes back. */
  readonly tasks: readonly string[];
  readonly shift: number;
  /** How far the shift is from GOAL. A move narrows the gap only if this is less than GOAL. */
  readonly miss: number;
  readonly loads: readonly number[];
  readonly after: readonly (readonly string[])[];
  readonly keepsPrecedence: boolean;
}

/** Every move between the two stations, the nearest to GOAL first. */
export function exchangesOf({line, stations}: Pick<TradesGivens, "line" | "stations">): Exchange[] {
  const before = loadsOf(line, stations);
  const [busy, light] = [largest(before), smallest(before)].map((load) => before.indexOf(load));
  const goal = goalBetween(before[busy], before[light]);
  const moves = stations[busy].flatMap((leaving) => [
    [leaving],
    ...stations[light].map((arriving) => [leaving, arriving])
  ]);
  return moves
    .map((tasks): Exchange => {
      const after = stations.map((ids, index) => [
        ...ids.filter((id) => !tasks.includes(id)),
        ...(index === light ? tasks.slice(0, 1) : index === busy ? tasks.slice(1) : [])
      ]);
      const loads = loadsOf(line, after);
      const shift = before[busy] - loads[busy];
      const stationOf = (id: string): number => after.findIndex((ids) => ids.includes(id));
      const keepsPrecedence = line.tasks.every(({id, predecessors}) =>
        predecessors.every((other) => stationOf(other) <= stationOf(id))
      );
      return {tasks, shift, miss: Math.abs(shift - goal), loads, after, keepsPrecedence};
    })
    .sort((a, b) => a.miss - b.miss);
}

export function tradesExercise(givens: TradesGivens): Exercise {
  const {difficulty, line, cycleTime, stations} = givens;
  const before = loadsOf(line, stations);
  const exchanges = exchangesOf(givens);
  const [best] = exchanges.filter(({keepsPrecedence}) => keepsPrecedence);
  const named = (answer = ""): Exchange | undefined => {
    const {ids} = readTaskIds(line, answer);
    return exchanges.find(({tasks}) => tasks.length === ids.length && tasks.every((id) => ids.includes(id)));
  };
  const barred = exchanges.filter(({miss}) => miss < best.miss).map(({tasks}) => tasks.join(" for "));
  const action = best.tasks.length > 1 ? `Trading ${best.tasks.join(" for ")}` : `Transferring ${best.tasks[0]}`;

  const moveStep: Step = {
    id: "move",
    prompt: "Which tasks change station? Give one for a transfer, or two for a trade.",
    form: "tasks",
    hint: "List each transfer and trade with the time that it shifts. Start with the nearest to GOAL, and check its arrows.",
    key: best.tasks.join(" "),
    working:
      `${action} shifts ${duration(best.shift, line.unit)}.` +
      (barred.length > 0 ? ` Moving ${listed(barred)} would come nearer to GOAL, but precedence forbids it.` : ""),
    everyAnswer: () => [best.tasks.join(" ")],
    mark(answer) {
      const {objection} = readTaskIds(line, answer);
      if (objection) return unclear(objection);
      const move = named(answer);
      if (!move)
        return wrong("A move takes one task from the busiest station, and at most one back from the lightest.");
      const [breach] = checkBalance(line, balanceFrom(line, move.after));
      if (breach) return wrong(breach.message, "not-ready");
      return move === best
        ? RIGHT
        : wrong(
            `That shifts ${duration(move.shift, line.unit)}. Another allowed move comes nearer to GOAL.`,
            "not-nearest"
          );
    }
  };
  const stepsAfter = ({loads}: Exchange): Step[] => [
    {...goalStep(before, line.unit), prompt: "What is GOAL?"},
    moveStep,
    numberStep({
      id: "bottleneck",
      prompt: "What is the line's bottleneck time after that move?",
      unit: line.unit,
      hint: "Work out the two new loads. Then look at all the stations, since another may now be the busiest.",
      value: largest(loads),
      working: `max(${loads.map((load) => short(load)).join(", ")})`
    }),
    ...(difficulty === "easy"
      ? []
      : [
          {
            ...smoothnessStep(loads, cycleTime, line.unit),
            prompt: "What is the smoothness index then, against the busiest station?"
          }
        ])
  ];

  return {
    statement: [
      `Phase 1 of Moodie–Young gave these stations at a cycle time of ${duration(cycleTime, line.unit)}. Make the first move of phase 2.`,
      "Take the busiest station and the lightest. Of the transfers and trades between them that keep precedence, make the one that shifts the time nearest to GOAL."
    ],
    tables: [
      taskTable(line),
      {
        label: "Stations after phase 1",
        header: ["Station", "Tasks", "Load"],
        rows: stations.map((ids, index) => [`S${index + 1}`, ids.join(", "), before[index]])
      }
    ],
    line,
    steps: () => stepsAfter(best),
    parts: (answers = []) => stepsAfter(named(answers[1]) ?? best)
  };
}
