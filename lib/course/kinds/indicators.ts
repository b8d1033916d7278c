import {duration, short} from "../../common/format.js";
import {largest, sum} from "../../common/numbers.js";
import {type Basis, indicatorsOf, measureBalance} from "../../line/indicators.js";
import type {IndicatorGivens} from "../givens.js";
import type {Exercise, Step} from "../model.js";
import {numberStep} from "../number-step.js";
import {added, efficiencyStep, ownLoads, taskTable, timesOf} from "./line-parts.js";

export function indicatorsExercise({difficulty, line, cycleTime, balance}: IndicatorGivens): Exercise {
  const {unit} = line;
  const {stations, efficiency, idleTime, workContent, busiestLoad} = measureBalance(line, balance, {
    cycleTime,
    efficiencyBasis: "cycle"
  });
  const loads = stations.map(({load}) => load);
  const tightened = indicatorsOf(loads, busiestLoad);
  const showsLoads = difficulty === "easy";

  const loadSteps = stations.map(({tasks, load}, index) =>
    numberStep({
      id: `load-${index + 1}`,
      prompt: `What is the load of station ${index + 1}?`,
      unit,
      hint: "Add up the times of its tasks.",
      value: load,
      working: `${tasks.join(", ")}: ${added(timesOf(line, tasks))}`
    })
  );
  const everyLevel = [
    numberStep({
      id: "idle",
      prompt: "How much idle time is there in one cycle, over all stations?",
      unit,
      hint: "Each station waits from the end of its work to the end of the cycle.",
      value: (own) => loads.length * cycleTime - sum(ownLoads(loads, own)),
      working: `${loads.length} × ${short(cycleTime)} − ${short(workContent)}`,
      slips: [
        ["other-basis", tightened.idleTime, "The line moves on at the cycle time, so even the busiest station waits."]
      ]
    }),
    efficiencyStep(loads, cycleTime),
    numberStep({
      id: "delay",
      prompt: "What is the balance delay?",
      unit: "%",
      hint: "It is the share of paid time that is not work.",
      value: (own) => 100 - own("efficiency", 100 * efficiency),
      working: `${short(idleTime)} ÷ (${loads.length} × ${short(cycleTime)})`,
      slips: [
        ["other-basis", 100 * tightened.balanceDelay, "Measure it against the cycle time, as you did the efficiency."]
      ]
    }),
    smoothnessStep(loads, cycleTime, unit)
  ];
  const speedUp = numberStep({
    id: "tightened",
    prompt: "The line is sped up as far as these stations allow. What is its efficiency then?",
    unit: "%",
    hint: "The shortest possible cycle is the bottleneck time: the load of the busiest station.",
    value: (own) => 100 * indicatorsOf(ownLoads(loads, own), largest(ownLoads(loads, own))).efficiency,
    working: `${short(workContent)} ÷ (${loads.length} × ${short(busiestLoad)})`,
    slips: [["other-basis", 100 * efficiency, "That is the efficiency at the old cycle time."]]
  });
  const steps = [...(showsLoads ? [] : loadSteps), ...everyLevel, ...(difficulty === "hard" ? [speedUp] : [])];

  const stationTable = {
    label: "Stations",
    header: ["Station", "Tasks", ...(showsLoads ? [`Load (${unit})`] : [])],
    rows: stations.map(({tasks, load}, index) => [`S${index + 1}`, tasks.join(", "), ...(showsLoads ? [load] : [])])
  };
  return {
    statement: [
      `This line runs at a cycle time of ${duration(cycleTime, unit)}. Measure its balance.`,
      "Take idle time, efficiency and balance delay against the cycle time, and the smoothness index against the busiest station."
    ],
    tables: [...(showsLoads ? [] : [taskTable(line)]), stationTable],
    steps: () => steps
  };
}

export function smoothnessStep(loads: readonly number[], cycleTime: number, unit?: string): Step {
  const against = (smoothnessBasis: Basis): number => indicatorsOf(loads, cycleTime, {smoothnessBasis}).smoothnessIndex;
  const gaps = loads.map((load) => largest(loads) - load);
  return numberStep({
    id: "smoothness",
    prompt: "What is the smoothness index, against the busiest station?",
    unit,
    hint: "Square each station's gap to the busiest, add the squares and take the root.",
    value: (own) => indicatorsOf(ownLoads(loads, own), cycleTime, {smoothnessBasis: "busiest"}).smoothnessIndex,
    working: `√(${gaps.map((gap) => `${short(gap)}²`).join(" + ")})`,
    slips: [
      [
        "other-basis",
        against("cycle"),
        "You took the gaps to the cycle time. Some books do, but this question asks for the busiest station."
      ],
      ["no-root", against("busiest") ** 2, "That is the sum of the squares. The index is its root."],
      ["gaps-added", sum(gaps), "Square each gap first, so that one large gap counts for more than several small ones."]
    ]
  });
}
