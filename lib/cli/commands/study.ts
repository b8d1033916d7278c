import {readStudy, STUDY_ROLES} from "../../io/studies/read-study.js";
import {readTally, TALLY_ROLES} from "../../io/studies/read-tally.js";
import {ratingOfCodes} from "../../io/studies/study-ratings.js";
import {OPTION_LABELS} from "../../io/studies/study-settings.js";
import {parseTime} from "../../io/tables/time.js";
import {studyCsv, studyWorkbook} from "../../io/write/write-study.js";
import {analyseStudy, type StudyOptions} from "../../study/analyse.js";
import {refuseWestinghouseSum, studyConventions} from "../../study/options.js";
import {analyseTally} from "../../study/sampling/analyse-tally.js";
import type {Command} from "../command.js";
import {UsageError} from "../errors.js";
import {outputEnding, writeOutput} from "../files.js";
import {type Flags, fromFlags} from "../flags.js";
import {JSON_FLAG, readTable, TEXT_FLAGS, tableFlags, UNIT_FLAG} from "../read-table.js";
import type {Terminal} from "../terminal.js";
import {studyText, tallyText} from "./study-text.js";

const ACCURACY_BASES = ["absolute", "relative"] as const;
const TALLY_ONLY = ["total-time", "units", "accuracy-basis"];
const STOPWATCH_ONLY = ["drop-outliers", "contingency", "clock", "out", "rows", "colons"];
const ALLOWANCE_BASES = ["job", "day"] as const;
const CLOCKS = ["snapback", "running"] as const;

export const studyCommand: Command = {
  name: "study",
  summary: "Turn stopwatch readings into standard times, with the tests of uniformity, sufficiency and normality.",
  usage: "FILE",
  operand: {what: "a table of readings, or - for standard input"},
  flags: [
    {name: "sigma", value: "N", help: "Standard deviations to the control limits. Default: 2."},
    {name: "k", value: "K", help: "Standard errors in the sufficiency test. Default: 2."},
    {name: "confidence", value: "P", help: "The confidence level instead of k: 0.95 or 95%."},
    {name: "accuracy", value: "S", help: "The acceptable error of the mean. Default: 0.05."},
    {name: "rating", value: "FACTOR", help: "For elements without their own: 1.1 or 110%. Default: 1."},
    {
      name: "westinghouse",
      value: "GRADES",
      help: "The rating as grades of skill, effort, conditions and consistency: B2,C1,D,C."
    },
    {name: "allowance", value: "SHARE", help: "For elements without their own: 0.15 or 15%. Default: 0."},
    {
      name: "contingency",
      value: "SHARE",
      help: "For rare delays, added to each manual element's allowance. Default: 0."
    },
    {
      name: "allowance-basis",
      choices: ALLOWANCE_BASES,
      help: "job multiplies by 1 + a; day divides by 1 − a. Default: job."
    },
    {name: "drop-outliers", help: "Drop readings beyond the limits, and test again until none is left."},
    JSON_FLAG,
    {name: "out", value: "FILE", help: "Write the readings and results as .csv or .xlsx, which balance reads too."},
    {name: "tally", help: "The table counts work-sampling observations. --sigma then defaults to 3."},
    {name: "total-time", value: "T", help: 'With --tally: the working time observed, such as 400 or "400 min".'},
    {name: "units", value: "N", help: "With --tally: the units made in that time."},
    {
      name: "accuracy-basis",
      choices: ACCURACY_BASES,
      help: "With --tally: what the accuracy is a share of. Default: absolute."
    },
    {name: "clock", choices: CLOCKS, help: "How the watch was read. Default: told from the readings."},
    ...tableFlags([...new Set([...STUDY_ROLES, ...TALLY_ROLES])]),
    UNIT_FLAG,
    ...TEXT_FLAGS
  ],
  examples: [
    "examples/readings.csv --allowance 15%",
    "examples/readings.csv --sigma 3 --confidence 0.99 --drop-outliers --json"
  ],

  async run(path, flags, terminal) {
    const isTally = flags.has("tally");
    const misplaced = (isTally ? STOPWATCH_ONLY : TALLY_ONLY).find((name) => flags.has(name));
    if (misplaced) throw new UsageError(`--${misplaced} ${isTally ? "does not go" : "goes only"} with --tally.`);
    await (isTally ? runTally : runStopwatch)(path, flags, terminal);
  }
};

async function runStopwatch(path: string, flags: Flags, terminal: Terminal): Promise<void> {
  const [asked, clock, out] = [studyOptions(flags), flags.choice("clock", CLOCKS), flags.text("out")];
  const ending = out && outputEnding(out, path, [".csv", ".xlsx"]);
  const read = await readTable(path, (source, own) => readStudy(source, {...own, clock}), {flags, terminal});
  const isOverruled = (name: string): boolean =>
    name in asked || (["k", "confidence"].includes(name) && ("k" in asked || "confidence" in asked));
  const stated = Object.entries(read.options ?? {}).filter(([name]) => !isOverruled(name));
  const labels = stated.map(([name, value]) => `${OPTION_LABELS[name as keyof StudyOptions]} ${value}`);
  if (stated.length > 0) terminal.note(`Used the file's own settings: ${labels.join(", ")}.`);
  const result = analyseStudy(read.study, {...Object.fromEntries(stated), ...asked});
  terminal.warn(result.warnings);
  if (flags.has("json")) terminal.printJson({...result, clock: read.clock});
  else terminal.print(...studyText(result, terminal.width));
  if (out)
    writeOutput(out, await (ending === ".csv" ? studyCsv : studyWorkbook)(read.study, result, read.about), terminal);
}

async function runTally(path: string, flags: Flags, terminal: Terminal): Promise<void> {
  const typed = flags.text("total-time");
  const total = typed === undefined ? undefined : parseTime(typed);
  if (
    typed !== undefined &&
    !(total && total.value > 0 && total.clockParts !== 2 && !(total.isDoubtful && total.mark === ","))
  )
    throw new UsageError(`--total-time is ${typed}. Give a time such as 400, "400 min" or "7.5 h".`);
  if (flags.has("total-time") !== flags.has("units")) throw new UsageError("Give --total-time and --units together.");
  const options = {
    ...studyOptions(flags),
    totalTime: total?.value,
    units: flags.number("units", "positive"),
    accuracyBasis: flags.choice("accuracy-basis", ACCURACY_BASES)
  };
  const {tally} = await readTable(path, readTally, {flags, terminal});
  const [result, unit] = [analyseTally(tally, options), total?.unit ?? flags.text("unit")];
  terminal.warn(result.warnings);
  if (flags.has("json")) terminal.printJson({...result, ...(unit && {unit})});
  else terminal.print(...tallyText(result, unit, terminal.width));
}

function ratingOf(flags: Flags): number | undefined {
  const [rating, grades] = [flags.number("rating"), flags.text("westinghouse")];
  if (rating !== undefined) refuseWestinghouseSum(rating);
  if (grades === undefined) return rating;
  if (rating !== undefined) throw new UsageError("Give only one of --rating and --westinghouse.");
  const graded = ratingOfCodes(grades);
  if (graded) return graded;
  throw new UsageError(
    `--westinghouse is ${grades}. Give the grades of skill, effort, conditions and consistency, as in B2,C1,D,C.`
  );
}

/** Only those that a flag gives, so that the file's own settings can fill in the others. */
function studyOptions(flags: Flags): StudyOptions {
  const options = {
    sigma: flags.number("sigma"),
    k: flags.number("k"),
    confidence: flags.number("confidence"),
    accuracy: flags.number("accuracy"),
    rating: ratingOf(flags),
    contingency: flags.number("contingency"),
    allowance: flags.number("allowance"),
    allowanceBasis: flags.choice("allowance-basis", ALLOWANCE_BASES),
    dropOutliers: flags.has("drop-outliers") || undefined
  };
  fromFlags(() => studyConventions(options));
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
