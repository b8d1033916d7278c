import {DIFFICULTIES, type Difficulty, EXERCISE_RULES, type ExerciseRule} from "../../lib/course/givens.js";
import {ruleName} from "../../lib/course/kinds/rule.js";
import {type ChoiceField, named} from "../ui/fields.js";

export const RULE_FIELD: ChoiceField<ExerciseRule> = {
  label: "Rule",
  initial: "rpw",
  options: named(EXERCISE_RULES.map((rule) => [rule, ruleName(rule)]))
};

export const DIFFICULTY_FIELD: ChoiceField<Difficulty> = {
  label: "Difficulty",
  initial: "easy",
  options: named(DIFFICULTIES.map((difficulty) => [difficulty, difficulty]))
};
