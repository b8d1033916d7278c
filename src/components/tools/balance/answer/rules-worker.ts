import {attempt, type Outcome} from "../../../../lib/common/errors.js";
import {applyRule, type RuleResult} from "../../../../lib/heuristics/apply-rule.js";
import {RULES, type Rule} from "../../../../lib/heuristics/options.js";
import {serveJob} from "../../../solver/serve-job.js";
import type {Question} from "../question/question.js";

export type RuleOutcomes = Partial<Record<Rule, Outcome<RuleResult>>>;

serveJob<Question, RuleOutcomes>(({line, target, options}, report) => {
  const outcomes: RuleOutcomes = {};
  for (const method of RULES) {
    outcomes[method] = attempt(() => applyRule(line, target, {...options, method}));
    report(outcomes);
  }
  return outcomes;
});
