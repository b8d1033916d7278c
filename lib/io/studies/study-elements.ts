// Turns the rows of a study, once its columns are settled, into elements. An element may take one row or many.
import {largest, range} from "../../common/numbers.js";
import type {StudyElement} from "../../study/model.js";
import {cellsOf, columnsWith, type Draft, warn} from "../tables/draft.js";
import {type CellReader, numberReader} from "../tables/number-cells.js";
import {DITTO} from "../tables/words.js";
import {factorsIn, factorsOf, frequenciesOf, machinePacedOf} from "./study-cells.js";
import {gradesOf} from "./study-ratings.js";

/** The cell that holds a reading: its row's number, and its column's index. */
export interface ReadingPlace {
  readonly row: number;
  readonly column: number;
}

export type PlacedElement = StudyElement & {readonly places: readonly (ReadingPlace | undefined)[]};

export function elementsOf(draft: Draft, columns: readonly number[], read: CellReader): PlacedElement[] {
  const [[name], [meanColumn], [sizeColumn], [group]] = ["name", "mean", "subgroupSize", "subgroup"].map((role) =>
    columnsWith(draft, role)
  );
  const isGathered = columns.length === 1 || group !== undefined;
  const ids = idsOf(draft, isGathered);
  const [ratings, allowances, grades] = [factorsOf(draft, "rating"), factorsOf(draft, "allowance"), gradesOf(draft)];
  const [frequencies, machines] = [frequenciesOf(draft), machinePacedOf(draft)];
  const beside = ratingColumns(draft, columns).map((column) =>
    column === undefined ? [] : factorsIn(draft, "rating", column)
  );
  const readSize = numberReader(draft, columnsWith(draft, "subgroupSize"));
  const rows = draft.rows.map((row, index): PlacedElement => {
    const all = columns.map((column) => read(row, column));
    if (all.includes(0) && all.some(Boolean))
      warn(draft, "zero", `Row ${row.number}: a reading of 0 counts in the mean. If it was missed, leave it blank.`);
    const readings = all.slice(0, all.findLastIndex((reading) => reading !== null) + 1);
    const given = readings.length === 0 && meanColumn !== undefined ? read(row, meanColumn) : null;
    const paces = readings.map((_, cycle) => beside[cycle][index] ?? null);
    const optional = {
      name: row.cells[name] || undefined,
      rating: ratings[index],
      ratings: paces.some((pace) => pace !== null) ? paces : undefined,
      grades: grades[index],
      allowance: allowances[index],
      frequency: frequencies[index],
      machinePaced: machines[index] || undefined,
      subgroupSize: (sizeColumn !== undefined && readSize(row, sizeColumn)) || undefined,
      isMean: given !== null || undefined
    };
    return {
      id: ids[index],
      readings: given === null ? readings : [given],
      ...Object.fromEntries(Object.entries(optional).filter(([, value]) => value !== undefined)),
      row: row.number,
      places: given === null ? columns.map((column) => ({row: row.number, column})) : []
    };
  });
  if (!isGathered) return rows;
  const labels = group === undefined ? undefined : filledDown(cellsOf(draft, group), true);
  const elements = groupedBy(range(rows.length), (index) => ids[index]).map((own) =>
    joined(rows, labels ? groupedBy(own, (index) => labels[index]) : [own], columns.length, labels !== undefined)
  );
  if (elements.length < rows.length && !labels)
    warn(draft, "gathered", "Rows with the same element were read as its readings, in order.");
  return elements;
}

function idsOf(draft: Draft, isGathered: boolean): string[] {
  const [column] = columnsWith(draft, "id");
  if (column === undefined) return draft.rows.map((_, index) => String(isGathered ? 1 : index + 1));
  const cells = cellsOf(draft, column);
  if (!isGathered) return cells.map((cell) => cell.replace(DITTO, ""));
  return filledDown(cells, cells.filter(Boolean).length <= cells.length / 2);
}

/** A label holds for the rows below it that have a ditto mark, and where `blanksToo`, for those that are blank. */
function filledDown(cells: readonly string[], blanksToo: boolean): string[] {
  let above = "";
  return cells.map((cell) => {
    if (cell !== DITTO && (cell || !blanksToo)) above = cell;
    return above;
  });
}

function groupedBy(indexes: readonly number[], keyOf: (index: number) => string): number[][] {
  const groups = new Map<string, number[]>();
  for (const index of indexes)
    (groups.get(keyOf(index)) ?? groups.set(keyOf(index), []).get(keyOf(index)))?.push(index);
  return [...groups.values()];
}

// Shorter subgroups are filled up with missed readings, so that each starts at a multiple of the size.
function joined(
  rows: readonly PlacedElement[],
  groups: readonly (readonly number[])[],
  width: number,
  hasSubgroups: boolean
): PlacedElement {
  const own = groups.flat().map((index) => rows[index]);
  if (own.length === 1 && own[0].readings.length > 0) return own[0];
  const cellsOfRow = ({readings, ratings, rating, places}: PlacedElement) =>
    range(Math.max(readings.length, width === 1 ? 1 : 0)).map((at) => ({
      reading: readings[at] ?? null,
      rating: ratings?.[at] ?? rating ?? null,
      place: places[at]
    }));
  const runs = groups.map((group) => group.flatMap((index) => cellsOfRow(rows[index])));
  const size = largest(runs.map(({length}) => length));
  const cells = runs.flatMap((run, at) =>
    range(at < runs.length - 1 ? size : run.length).map((position) => run.at(position))
  );
  const paces = cells.map((cell) => cell?.rating ?? null);
  const isRatedEach = new Set(paces.filter((pace) => pace !== null)).size > 1 || own.some(({ratings}) => ratings);
  const {rating, ratings: _, ...described}: PlacedElement = Object.assign({}, ...own.toReversed());
  return {
    ...described,
    readings: cells.map((cell) => cell?.reading ?? null),
    ...(isRatedEach ? {ratings: paces} : rating !== undefined && {rating}),
    ...(hasSubgroups && runs.length > 1 && size > 1 && {subgroupSize: size}),
    places: cells.map((cell) => cell?.place)
  };
}

// As many columns of ratings as of readings pair off in order. Otherwise each belongs to the readings on its left.
function ratingColumns(draft: Draft, columns: readonly number[]): (number | undefined)[] {
  const ratings = columnsWith(draft, "readingRating");
  const inOrder = columns.toSorted((a, b) => a - b);
  return columns.map((column) =>
    ratings.length === columns.length ? ratings[inOrder.indexOf(column)] : ratings.find((other) => other === column + 1)
  );
}
