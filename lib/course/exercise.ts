import type {Givens} from "./givens.js";
import {beatTheRuleExercise} from "./kinds/beat-the-rule.js";
import {indicatorsExercise} from "./kinds/indicators.js";
import {momentExercise} from "./kinds/moment.js";
import {ruleExercise} from "./kinds/rule.js";
import {taktExercise} from "./kinds/takt.js";
import {timeStudyExercise} from "./kinds/time-study.js";
import {weightsExercise} from "./kinds/weights.js";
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
  }
}
