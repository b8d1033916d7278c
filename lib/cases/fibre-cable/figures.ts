import {fixed, listed, short} from "../../common/format.js";
import {sum} from "../../common/numbers.js";
import {takenReadings} from "../../study/model.js";
import type {Recomputation, Recomputations} from "../ledger.js";
import type {FibreAnalysis} from "./analysis.js";
import {CAUSE} from "./causes.js";
import type {FibreData} from "./data.js";
import {machineKey} from "./inputs.js";
import {runMinutesAt} from "./plants.js";
import type {Section} from "./sections.js";

type Entry = readonly [id: string, ours: number | Recomputation];

/** Each of `terms` numbers was rounded to three decimals before the paper used it. */
const carried = (value: number, terms: number): Recomputation => ({
  value,
  tolerance: {within: 0.0005 * terms, reason: "the paper works on from times rounded to three decimals"}
});

export function fibreFigures(data: FibreData, analysis: FibreAnalysis): Recomputations {
  const {before, after} = analysis;
  const records = data.figures.filter(({id}) => id.startsWith("backlog_"));
  return [
    ...readingFigures(analysis),
    ...runFigures(data),
    ...machineFigures(analysis),
    ...before.sections.flatMap((section) => sectionFigures(section, "before")),
    ...after.sections.flatMap((section) => sectionFigures(section, "after")),
    ...exampleFigures(before.sections[0], after.sections[0]),
    ["element_count", data.elements.length],
    ["station_count", sum(after.capacity.stages.map(({machines}) => machines.length))],
    ...records.map(
      ({id}): Entry => [id, {value: null, note: "This is a company record. The orders behind it are not in our copy."}]
    )
  ];
}

function readingFigures({study, tests}: FibreAnalysis): Entry[] {
  const lacking = "the name of the program that gave this p. Above 0.1, programs approximate it in different ways";
  return [
    ...study.flatMap(({id, readings, mean, meanMinutes, sd, upperLimit, lowerLimit, outliers}): Entry[] => {
      const note = `The reading ${listed(outliers)} lies outside the paper's own limits, ${fixed(lowerLimit ?? 0, 3)} to ${fixed(upperLimit ?? 0, 3)}.`;
      return [
        [`total_${id}`, sum(takenReadings(readings))],
        [`mean_s_${id}`, mean],
        [`mean_min_${id}`, meanMinutes],
        [`t4_mean_${id}`, mean],
        [`t4_sd_${id}`, {value: sd}],
        [`t4_ucl_${id}`, {value: upperLimit}],
        [`t4_lcl_${id}`, {value: lowerLimit}],
        [`t4_outliers_${id}`, outliers.length > 0 ? {value: outliers.length, cause: CAUSE.outlier, note} : 0]
      ];
    }),
    ...tests.flatMap(({stage, lowestP, highestP, required}): Entry[] => [
      [`ks_min_${stage}`, {value: lowestP, lacking}],
      [`ks_max_${stage}`, {value: highestP, lacking}],
      [`n_required_${stage}`, required]
    ])
  ];
}

function runFigures({stages, elements, machines}: FibreData): Entry[] {
  const reason = "the length is printed in whole kilometres, and one metre more would round up to the next minute";
  return stages.flatMap(({id, piece_length: length}) => {
    const run = elements.find((element) => element.stage === id && element.is_run);
    return machines
      .filter(({stage}) => stage === id)
      .map(({number, speed}): Entry => {
        const tolerance = length % speed === 0 ? {within: 1, reason} : undefined;
        return [`run_${run?.id}_m${number}`, {value: runMinutesAt(speed, length), tolerance}];
      });
  });
}

function machineFigures({before, weights}: FibreAnalysis): Entry[] {
  return [
    ...before.capacity.stages.flatMap((stage) =>
      stage.machines.flatMap(({id, observed, normal, standard}): Entry[] => {
        const key = machineKey(stage.id, id);
        return [
          [`t5_cycle_${key}`, observed],
          [`t5_normal_${key}`, normal],
          [`t5_standard_${key}`, standard]
        ];
      })
    ),
    ...weights.flatMap(({stage, machine, time, paper, textbook}): Entry[] => {
      const note = `A follower counts once for each incoming arc. The textbook's weight is ${short(textbook)}.`;
      return [
        [`t6_time_${machineKey(stage, machine)}`, time],
        [`t6_pw_${machineKey(stage, machine)}`, paper === textbook ? paper : {value: paper, note}]
      ];
    })
  ];
}

function sectionFigures({number, observed, standard}: Section, phase: "before" | "after"): Entry[] {
  const totals: Entry[] = [
    [`total_cycle_${number}`, {value: observed.workContent}],
    [`total_standard_${number}`, {value: standard.workContent}]
  ];
  return [
    [`t9_le_${number}_${phase}`, {value: 100 * observed.efficiency}],
    [`t9_bd_${number}_${phase}`, {value: 100 * observed.balanceDelay}],
    [`t9_idle_${number}_${phase}`, {value: standard.idleTime}],
    [`t9_si_${number}_${phase}`, {...carried(standard.smoothnessIndex, 2)}],
    ...(phase === "after" ? totals : [])
  ];
}

function exampleFigures(before: Section, after: Section): Entry[] {
  const [colouring, buffering, , , jacketing] = before.stations;
  const filler = after.stations[2];
  const {length} = before.stations;
  const source = "The stated length at 50 m/min would give four minutes more.";
  return [
    ["ex_colouring", colouring.observed],
    ["ex_buffering", buffering.observed],
    ["ex_sum_before", {value: before.observed.workContent, cause: CAUSE.sum}],
    ["ex_denominator", carried(length * before.observed.busiestLoad, length)],
    ["ex_colouring_std", colouring.standard],
    ["ex_buffering_std", buffering.standard],
    ["ex_jacketing_std", carried(jacketing.standard, 1)],
    ["ex_filler_after", {value: filler.observed, note: source}],
    ["ex_filler_after_std", filler.standard],
    ["ex_sum_after", carried(after.observed.workContent, length)],
    ["ex_capacity_after", carried(length * after.standard.busiestLoad, length)],
    ["ex_si_after", carried(after.standard.smoothnessIndex, 2)],
    ["ex_le_gain", 100 * (after.observed.efficiency - before.observed.efficiency)]
  ];
}
