// The figures of the time study: the worked example, the thesis's verdicts, and the appendix's table.
import {fixed, listed} from "../../common/format.js";
import {largest, smallest} from "../../common/numbers.js";
import type {ElementResult, StudyResult} from "../../study/analyse.js";
import {sumsOf} from "../../study/sufficiency.js";
import type {PrintedFigure, Recomputation, Recomputations} from "../ledger.js";
import type {BedData} from "./data.js";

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

/** Half the last printed digit, of a reading and of a result alike. */
const HALF_DIGIT = 0.005;

/** The ledger's id for a cell of Table 6.2. */
export function appendixId(element: string, column: Column): string {
  return `T6.2-${element}-${column}`;
}

export function appendixFigures({printedStudy}: BedData): PrintedFigure[] {
  return printedStudy.flatMap((row) =>
    COLUMN_KEYS.map((column) => ({
      id: appendixId(row.id, column),
      where: "Table 6.2",
      description: `Element ${row.id}: ${COLUMNS[column]}`,
      printed: row[column]
    }))
  );
}

export function studyFigures(data: BedData, {elements, conventions}: StudyResult): Recomputations {
  const cells = elements.map((element) => appendixRow(element, conventions.sigma));
  const [first] = cells;
  const uneven = elements.filter(({outliers}) => outliers.length > 0).map(({id}) => id);
  const hungriest = cells.map((row) => row.n_required).toSorted((a, b) => (b.value ?? 0) - (a.value ?? 0))[0];
  const trueMinima = data.printedStudy.filter((row, index) => Number(row.min) === cells[index].min.value);
  return [
    ["F015", first.mean],
    ["F016", first.sd],
    ["F017", first.upper_limit],
    ["F018", first.lower_limit],
    ["F019", first.sum_x],
    ["F020", first.sum_x_squared],
    [
      "F021",
      {value: elements[0].count, note: "A slip in the worked formula only: the result beside it uses the true count."}
    ],
    ["F022", first.n_required],
    [
      "F023",
      {
        value: elements.filter(({moreReadings}) => moreReadings === 0).length,
        note: "The table compares the square root of N′ with the number of readings."
      }
    ],
    ["F024", hungriest],
    [
      "F025",
      {
        value: elements.length - uneven.length,
        note: `Elements ${listed(uneven)} each start with a reading under the lower limit. The table’s minimum skips the first reading.`
      }
    ],
    [
      "F026",
      {value: trueMinima.length, note: "In every row the printed minimum is that of the readings after the first."}
    ],
    ["F027", elements[0].normalTime],
    ["F028", elements[0].standardTime],
    ...elements.flatMap(({id}, index) =>
      COLUMN_KEYS.map((column) => [appendixId(id, column), cells[index][column]] as const)
    )
  ];
}

function appendixRow(element: ElementResult, sigma: number): Record<Column, Recomputation> {
  const {kept, count, requiredReadings} = element;
  const {sum, sumOfSquares} = sumsOf(kept);
  // The most that a figure can move when every reading moves by half a digit, plus its own rounding.
  const unrounded = (value: number | null, sensitivity: number): Recomputation => ({
    value,
    tolerance: {
      within: HALF_DIGIT * sensitivity,
      reason: "the thesis worked from readings with more decimals than it prints"
    }
  });
  const sdSensitivity = Math.sqrt(count / (count - 1));
  const skipsFirst = kept[0] < smallest(kept.slice(1));
  return {
    mean: unrounded(element.mean, 1),
    max: {value: largest(kept)},
    min: {value: smallest(kept), note: skipsFirst ? "The printed minimum skips the first reading." : undefined},
    sd: unrounded(element.sd, sdSensitivity),
    upper_limit: unrounded(element.upperLimit, 1 + sigma * sdSensitivity),
    lower_limit: unrounded(element.lowerLimit, 1 + sigma * sdSensitivity),
    sum_x: unrounded(sum, count),
    sum_x_squared: unrounded(sumOfSquares, 2 * sum),
    n_required: {
      value: requiredReadings,
      note: `The formula’s last step, squaring, was left out: the square root of ours is ${fixed(Math.sqrt(requiredReadings ?? 0))}.`
    }
  };
}
