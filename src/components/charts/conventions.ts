// The balancing conventions as choices, worded the same on every page. Each starts at the library's default.
import type {ChoiceField} from "../ui/inputs.js";

const BASES = {cycle: "cycle time", busiest: "busiest station"};

export const CONVENTION_CHOICES = {
  onMisfit: {label: "At a misfit", initial: "skip", options: {close: "close the station", skip: "skip on"}},
  columns: {label: "Columns", initial: "earliest", options: {earliest: "earliest", latest: "latest"}},
  tieBreak: {
    label: "Ties go to",
    initial: "longest",
    options: {
      longest: "the longer task",
      shortest: "the shorter task",
      "most-followers": "more followers",
      "table-order": "table order"
    }
  },
  trades: {
    label: "Trades between",
    initial: "all",
    options: {all: "any two stations", extremes: "busiest and lightest"}
  },
  efficiencyBasis: {label: "Efficiency against", initial: "cycle", options: BASES},
  smoothnessBasis: {label: "Smoothness against", initial: "busiest", options: BASES}
} as const satisfies Record<string, ChoiceField>;
