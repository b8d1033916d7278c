import type {Givens} from "./givens.js";
import {beatTheRuleExercise} from "./kinds/beat-the-rule.js";
import {diagramExercise} from "./kinds/diagram.js";
import {fewReadingsExercise} from "./kinds/few-readings.js";
import {indicatorsExercise} from "./kinds/indicators.js";
import {momentExercise} from "./kinds/moment.js";
import {ruleExercise} from "./kinds/rule.js";
import {shortestCycleExercise} from "./kinds/shortest-cycle.js";
import {taktExercise} from "./kinds/takt.js";
import {timeStudyExercise} from "./kinds/time-study.js";
import {tradesExercise} from "./kinds/trades.js";
import {unevenTaktExercise} from "./kinds/uneven-takt.js";
import {weightsExercise} from "./kinds/weights.js";
import {wholeLineExercise} from "./kinds/whole-line.js";
import type {Exercise} from "./model.js";

/** A problem's wording, steps, hints and key. */
export function exerciseOf(givens: Givens): Exercise {
  switch (givens.kind) {
    case "takt":
      return taktExercise(givens);
    case "time-study":
      return timeStudyExercise(givens);
    case "weights":
      return weightsExercise(givens);
    case "rule":
      return ruleExercise(givens);
    case "indicators":
      return indicatorsExercise(givens);
    case "beat-the-rule":
      return beatTheRuleExercise(givens);
    case "moment":
      return momentExercise(givens);
    case "uneven-takt":
      return unevenTaktExercise(givens);
    case "few-readings":
      return fewReadingsExercise(givens);
    case "diagram":
      return diagramExercise(givens);
    case "trades":
      return tradesExercise(givens);
    case "shortest-cycle":
      return shortestCycleExercise(givens);
    case "whole-line":
      return wholeLineExercise(givens);
  }
}
