// The figures of the time study: the worked example, the thesis's verdicts, and the appendix's table.
import {fixed, listed} from "../../common/format.js";
import {largest, smallest} from "../../common/numbers.js";
import type {ElementResult, StudyResult} from "../../study/analyse.js";
import {sumsOf} from "../../study/sufficiency.js";
import type {PrintedFigure, Recomputation, Recomputations} from "../ledger.js";
import {CAUSE} from "./causes.js";
import type {BedData} from "./data.js";
import {HALF_DIGIT, outlierStanding} from "./times.js";

const COLUMNS = {
  mean: "mean",
  max: "largest reading",
  min: "smallest reading",
  sd: "standard deviation",
  upper_limit: "upper control limit",
  lower_limit: "lower control limit",
  sum_x: "sum of readings",
  sum_x_squared: "sum of squares",
  n_required: "required readings N′"
} as const;

type Column = keyof typeof COLUMNS;
const COLUMN_KEYS = Object.keys(COLUMNS) as Column[];

/** The ledger's name for a cell of Table 6.2. */
export function appendixName(element: string, column: Column): string {
  return `element_${element}_${column}`;
}

export function appendixFigures({printedStudy}: BedData): PrintedFigure[] {
  return printedStudy.flatMap((row) =>
    COLUMN_KEYS.map((column) => ({
      id: `T6.2-${row.id}-${column}`,
      name: appendixName(row.id, column),
      where: "Table 6.2",
      description: `Element ${row.id}: ${COLUMNS[column]}`,
      printed: row[column]
    }))
  );
}

export function studyFigures(data: BedData, study: StudyResult): Recomputations {
  const {elements, conventions} = study;
  const cells = elements.map((element) => appendixRow(element, conventions.sigma));
  const [first] = cells;
  const {certain, borderline} = outlierStanding(study);
  const hungriest = cells.map((row) => row.n_required).toSorted((a, b) => (b.value ?? 0) - (a.value ?? 0))[0];
  const trueMinima = data.printedStudy.filter((row, index) => Number(row.min) === cells[index].min.value);
  return [
    ["example_mean", first.mean],
    ["example_sd", first.sd],
    ["example_upper_limit", first.upper_limit],
    ["example_lower_limit", first.lower_limit],
    ["example_sum", first.sum_x],
    ["example_sum_of_squares", first.sum_x_squared],
    ["example_count", {value: elements[0].count, cause: CAUSE.readingCount}],
    ["example_required", first.n_required],
    [
      "elements_sufficient",
      {
        value: elements.filter(({moreReadings}) => moreReadings === 0).length,
        cause: CAUSE.notSquared
      }
    ],
    ["most_required", hungriest],
    [
      "elements_uniform",
      {
        value: elements.length - certain.length - borderline.length,
        cause: CAUSE.skippedReading,
        note: `By the printed readings. Element ${listed(certain)} is clearly outside its limit, and element ${listed(borderline)} is within rounding of it.`
      }
    ],
    ["true_minima", {value: trueMinima.length, cause: CAUSE.skippedReading}],
    ["example_normal_time", elements[0].normalTime],
    ["example_standard_time", elements[0].standardTime],
    ...elements.flatMap(({id}, index) =>
      COLUMN_KEYS.map((column) => [appendixName(id, column), cells[index][column]] as const)
    )
  ];
}

function appendixRow(element: ElementResult, sigma: number): Record<Column, Recomputation> {
  const {kept, count, requiredReadings} = element;
  const {sum, sumOfSquares} = sumsOf(kept);
  // The most that a figure can move when every reading moves by half of its last digit.
  const unrounded = (value: number | null, sensitivity: number): Recomputation => ({
    value,
    tolerance: {
      within: HALF_DIGIT * sensitivity,
      reason: "the thesis worked from readings with more decimals than it prints"
    }
  });
  const sdSensitivity = Math.sqrt(count / (count - 1));
  return {
    mean: unrounded(element.mean, 1),
    max: {value: largest(kept)},
    min: {value: smallest(kept), cause: CAUSE.skippedReading},
    sd: unrounded(element.sd, sdSensitivity),
    upper_limit: unrounded(element.upperLimit, 1 + sigma * sdSensitivity),
    lower_limit: unrounded(element.lowerLimit, 1 + sigma * sdSensitivity),
    sum_x: unrounded(sum, count),
    sum_x_squared: unrounded(sumOfSquares, 2 * sum),
    n_required: {
      value: requiredReadings,
      cause: CAUSE.notSquared,
      note: `The square root of ours is ${fixed(Math.sqrt(requiredReadings ?? 0))}.`
    }
  };
}
