import {duration, fixed, listed, percent, short} from "../../common/format.js";
import {largest, roundTo} from "../../common/numbers.js";
import {readStudy, STUDY_ROLES} from "../../io/studies/read-study.js";
import {analyseStudy, type ElementResult, type StudyOptions, type StudyResult} from "../../study/analyse.js";
import {formatP} from "../../study/normality.js";
import {timed} from "../balance-text.js";
import type {Command} from "../command.js";
import {type Flags, fromFlags} from "../flags.js";
import {JSON_FLAG, readTable, TEXT_FLAGS, tableFlags, UNIT_FLAG} from "../read-table.js";
import {type Column, pairs, paragraph, table} from "../text-layout.js";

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
    {name: "allowance", value: "SHARE", help: "For elements without their own: 0.15 or 15%. Default: 0."},
    {
      name: "allowance-basis",
      choices: ALLOWANCE_BASES,
      help: "job multiplies by 1 + a; day divides by 1 − a. Default: job."
    },
    {name: "drop-outliers", help: "Drop readings beyond the limits, and test again until none is left."},
    JSON_FLAG,
    {name: "clock", choices: CLOCKS, help: "How the watch was read. Default: told from the readings."},
    ...tableFlags(STUDY_ROLES),
    UNIT_FLAG,
    ...TEXT_FLAGS
  ],
  examples: [
    "examples/readings.csv --allowance 15%",
    "examples/readings.csv --sigma 3 --confidence 0.99 --drop-outliers --json"
  ],

  async run(path, flags, terminal) {
    const options = studyOptions(flags);
    const clock = flags.choice("clock", CLOCKS);
    const read = await readTable(path, (source, own) => readStudy(source, {...own, clock}), {flags, terminal});
    const result = analyseStudy(read.study, options);
    terminal.warn(result.warnings);
    if (flags.has("json")) terminal.printJson({...result, clock: read.clock});
    else terminal.print(...studyText(result, terminal.width));
  }
};

function studyOptions(flags: Flags): StudyOptions {
  const options = {
    sigma: flags.number("sigma"),
    k: flags.number("k"),
    confidence: flags.number("confidence"),
    accuracy: flags.number("accuracy"),
    rating: flags.number("rating"),
    allowance: flags.number("allowance"),
    allowanceBasis: flags.choice("allowance-basis", ALLOWANCE_BASES),
    dropOutliers: flags.has("drop-outliers")
  };
  // Whatever is refused with a faultless study is the flags' fault.
  fromFlags(() => analyseStudy({elements: [{id: "1", readings: [1]}]}, options));
  return options;
}

function studyText(result: StudyResult, width: number): string[] {
  const {elements, conventions, unit} = result;
  const decimals = largest(elements.map(({mean}) => (mean < 1 ? 4 : mean < 10 ? 3 : 2)));
  const time = (value: number | null): string => (value === null ? "–" : fixed(value, decimals));
  const hasFrequencies = elements.some(({frequency}) => frequency !== 1);
  const element: Column<ElementResult> = ["Element", ({id}) => id, "text"];
  const tests: Column<ElementResult>[] = [
    element,
    ["N", ({count}) => count],
    [timed("Mean", result), ({mean}) => time(mean)],
    ["SD", ({sd}) => time(sd)],
    ["Lower", ({lowerLimit}) => time(lowerLimit)],
    ["Upper", ({upperLimit}) => time(upperLimit)],
    ["N′", ({requiredReadings}) => (requiredReadings === null ? "–" : fixed(requiredReadings, 1))],
    ["Anderson–Darling p", ({andersonDarling}) => formatP(andersonDarling)],
    ["Lilliefors p", ({lilliefors}) => formatP(lilliefors)]
  ];
  const times: (Column<ElementResult> | false)[] = [
    element,
    ["Rating", ({rating}) => fixed(rating)],
    [timed("Normal", result), ({normalTime}) => time(normalTime)],
    ["Allowance", ({allowance}) => percent(allowance, 1)],
    [timed("Standard", result), ({standardTime}) => time(standardTime)],
    hasFrequencies && ["Frequency", ({frequency}) => short(frequency)],
    hasFrequencies && [timed("A unit", result), ({timePerUnit}) => time(timePerUnit)],
    ["Name", ({name}) => name ?? "", "text"]
  ];
  const notes = elements
    .map((own) => [own.id, attention(own, conventions.dropOutliers)] as const)
    .filter(([, text]) => text);
  const summary =
    `The standard time of one unit is ${duration(roundTo(result.timePerUnit, decimals), unit)}. ` +
    `Limits at ${short(conventions.sigma)} σ; N′ for k = ${short(conventions.k, 3)} and an accuracy of ${percent(conventions.accuracy, 1)}; ` +
    `the allowance ${conventions.allowanceBasis === "job" ? "multiplies by 1 + a" : "divides by 1 − a"}.`;
  return [
    table(elements, tests, width),
    table(elements, times, width),
    notes.length > 0 ? `Needs attention:\n${pairs(notes, width)}` : "",
    paragraph(summary, width)
  ];
}

function attention({outliers, moreReadings, concerns}: ElementResult, wereDropped: boolean): string {
  const beyond = `${wereDropped ? "Dropped" : "Beyond the limits"}: ${listed(outliers.map((value) => short(value)))}.`;
  return [
    outliers.length > 0 && beyond,
    moreReadings > 0 && `Take ${short(moreReadings)} more ${moreReadings === 1 ? "reading" : "readings"}.`,
    concerns.includes("not-normal") && "The readings do not look normal."
  ]
    .filter(Boolean)
    .join(" ");
}
