// A time study as a table. With its results beside the readings, one sheet serves both the study and the balancer.
import {largest, range} from "../../common/numbers.js";
import type {ElementResult, StudyResult} from "../../study/analyse.js";
import type {Study, StudyElement} from "../../study/model.js";
import {studyConventions} from "../../study/options.js";
import {RATING_FACTORS} from "../../study/rating.js";
import {lineFromStudy} from "../../study/study-line.js";
import type {DecimalMark, Table} from "../reading.js";
import {struckCell} from "../studies/struck-cells.js";
import {ABOUT_LABELS, OPTION_LABELS, type StudyAbout} from "../studies/study-settings.js";
import {numberCell} from "../tables/numerals.js";
import {withUnit} from "./task-columns.js";
import {type OutputRows, writeCsv, writeWorkbook} from "./write-table.js";

type Cell = string | number;
type Column = readonly [heading: string, role: string, cell: (element: StudyElement, index: number) => Cell];

export function percentCell(share: number): string {
  return `${numberCell(Number((100 * share).toPrecision(12)))} %`;
}

/** With three decimals, 1.250 could be read as a thousand and more, so it gets a fourth. */
export function timeCell(time: number | null | undefined, decimal: DecimalMark = "."): string {
  if (time === null || time === undefined) return "";
  return numberCell(time)
    .replace(/\.\d{3}$/, "$&0")
    .replace(".", decimal);
}

export function cycleHeading(cycle: number, unit?: string): string {
  return withUnit(String(cycle + 1), {unit});
}

/** A study as the table that a tool keeps: one row for each element, with durations. */
export function studyTable(study: Study): Table {
  const columns = studyColumns(study);
  const text = (cell: Cell): string => (typeof cell === "number" ? timeCell(cell) : cell);
  return {
    header: columns.map(([heading]) => heading),
    roles: columns.map(([, role]) => role),
    rows: study.elements.map((element, index) => columns.map(([, , cell]) => text(cell(element, index))))
  };
}

/** The readings and the results. Any settings stand above the table, each as a label and its value. */
export function studyCsv(study: Study, result: StudyResult, about: StudyAbout = {}): string {
  const settings = settingRows(result, about, studyConventions({}));
  return writeCsv([...settings, ...(settings.length > 0 ? [[""]] : []), ...studyRows(study, result)]);
}

/** A sheet of readings and results, one of the statistical tests, and one of settings. */
export function studyWorkbook(
  study: Study,
  result: StudyResult,
  about: StudyAbout = {}
): Promise<Uint8Array<ArrayBuffer>> {
  return writeWorkbook({
    Study: studyRows(study, result),
    Tests: testRows(result),
    Settings: [["Setting", "Value"], ...settingRows(result, about)]
  });
}

function studyColumns(study: Study): Column[] {
  const share = (value?: number | null): string => (typeof value === "number" ? percentCell(value) : "");
  const used = (...columns: Column[]): Column[] =>
    columns.filter(([, , cell]) => study.elements.some((element, index) => cell(element, index) !== ""));
  const cyclesIn = ({readings, struck = [], isMean}: StudyElement): number =>
    isMean ? 0 : largest([readings.length, ...struck.map(({cycle}) => cycle + 1)]);
  const readingCell = ({readings, struck, isMean}: StudyElement, cycle: number): Cell => {
    const strike = struck?.find((other) => other.cycle === cycle);
    return strike ? struckCell(timeCell(strike.reading), strike.reason) : isMean ? "" : (readings[cycle] ?? "");
  };
  return [
    ["element", "id", ({id}) => id],
    ...used(
      ["name", "name", ({name = ""}) => name],
      ...RATING_FACTORS.map((factor): Column => [factor, factor, ({grades}) => grades?.[factor] ?? ""]),
      ["rating", "rating", ({rating}) => share(rating)],
      ["allowance", "allowance", ({allowance}) => share(allowance)],
      ["frequency", "frequency", ({frequency = ""}) => frequency],
      ["machine paced", "machine", ({machinePaced}) => (machinePaced ? "yes" : "")],
      ["subgroup size", "subgroupSize", ({subgroupSize = ""}) => subgroupSize],
      [withUnit("mean", study), "mean", ({isMean, readings}) => (isMean ? (readings[0] ?? "") : "")]
    ),
    ...range(largest(study.elements.map(cyclesIn))).flatMap((cycle): Column[] => [
      [cycleHeading(cycle, study.unit), "reading", (element) => readingCell(element, cycle)],
      ...used([`rating ${cycle + 1}`, "readingRating", ({ratings}) => share(ratings?.[cycle])])
    ])
  ];
}

function studyRows(study: Study, result: StudyResult): OutputRows {
  const {tasks} = lineFromStudy(result);
  const worked = (heading: string, value: (index: number) => unknown): Column => [
    withUnit(heading, study),
    "ignore",
    (_, index) => rounded(value(index))
  ];
  const columns = [
    ...studyColumns(study),
    worked("normal time", (index) => result.elements[index].normalTime),
    worked("standard time", (index) => result.elements[index].standardTime),
    worked("standard time a unit", (index) => tasks[index].time),
    worked("sd", (index) => tasks[index].sd)
  ];
  const rows = study.elements.map((element, index) => columns.map(([, , cell]) => cell(element, index)));
  return [columns.map(([heading]) => heading), ...rows];
}

function testRows(result: StudyResult): OutputRows {
  const cells = (element: ElementResult): Record<string, unknown> => ({
    Element: element.id,
    N: element.count,
    [withUnit("Mean", result)]: element.mean,
    [withUnit("Deviation", result)]: element.sd,
    [withUnit("Lower limit", result)]: element.lowerLimit,
    [withUnit("Upper limit", result)]: element.upperLimit,
    Outliers: element.outliers.map(numberCell).join(", "),
    "N′": element.requiredReadings,
    "Still to take": element.moreReadings,
    "Anderson–Darling A²": element.andersonDarling.statistic,
    "Anderson–Darling p": element.andersonDarling.p,
    "Lilliefors D": element.lilliefors.statistic,
    "Lilliefors p (0.2 is a lower bound)": element.lilliefors.p,
    "Rating used": element.rating,
    "Allowance used": element.allowance + element.contingency
  });
  const rows = result.elements.map((element) => Object.values(cells(element)).map(rounded));
  return [Object.keys(cells(result.elements[0])), ...rows];
}

// Ten digits hide what converting units leaves behind, as in 12672.0000000005.
function rounded(value: unknown): Cell {
  return typeof value === "number" ? Number(value.toPrecision(10)) : String(value ?? "");
}

// Each of k and the confidence sets the other, so only the one that was given is written.
function settingRows({conventions}: StudyResult, about: StudyAbout, usual?: StudyResult["conventions"]): Cell[][] {
  const follows = Number(conventions.k.toFixed(6)) === conventions.k ? "confidence" : "k";
  const names = (Object.keys(OPTION_LABELS) as (keyof typeof OPTION_LABELS)[]).filter(
    (name) => name !== follows && conventions[name] !== usual?.[name]
  );
  const cell = (name: keyof typeof OPTION_LABELS): Cell => {
    const value = conventions[name];
    if (typeof value === "boolean") return value ? "yes" : "no";
    return typeof value === "string" || name === "k" || name === "sigma" ? value : percentCell(value);
  };
  return [
    ...ABOUT_LABELS.flatMap((label) => (about[label] ? [[label, about[label]]] : [])),
    ...names.map((name) => [OPTION_LABELS[name], cell(name)])
  ];
}
