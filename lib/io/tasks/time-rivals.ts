// Several columns that could each be the time: they are the times of different models, or one of them is the time.
import {largest, mean, smallest} from "../../common/numbers.js";
import {derivationOf, figuresOf} from "../tables/column-checks.js";
import {
  ask,
  cellsOf,
  type Draft,
  headingWords,
  isTidy,
  leaveOut,
  nameOf,
  roleChoice,
  setRole,
  warn
} from "../tables/draft.js";
import {MEAN_HEADING, MODEL_HEADING, VERSION_HEADING} from "../tables/headings.js";
import {headingUnit} from "../tables/time.js";
import {isBare, PART, shareStem} from "./time-headings.js";
import {namesOf} from "./time-parts.js";

const MOST_CHOICES = 4;

/** The columns to read as times. `numeric` are all the columns of numbers, among which a sum or a mean may be. */
export function chooseAmong(draft: Draft, rivals: readonly number[], numeric: readonly number[]): readonly number[] {
  const [first] = rivals;
  const words = rivals.map((column) => headingWords(draft, column));
  const isSameUnit = new Set(rivals.map((column) => headingUnit(draft.columns[column].heading))).size === 1;
  const isSameTimes = rivals.every((column) => String(cellsOf(draft, column)) === String(cellsOf(draft, first)));
  const isHeaded = draft.columns[first].role === "time";
  if (rivals.length === 1 || (isHeaded && !isSameUnit) || words.some((own) => VERSION_HEADING.test(own)))
    return [first];
  if (words.every((own) => MODEL_HEADING.test(own)) && new Set(words).size === words.length)
    return asModels(draft, rivals);

  const worked = numeric.flatMap((column) => {
    const check = derivationOf(draft, column, rivals);
    return check && check.kind !== "other" && check.from.length >= rivals.length - 1 ? {column, ...check} : [];
  });
  const isCounted = words.every((own, at) => own.split(" ").includes(String(at + 1)));
  const average = numeric.find((column) => MEAN_HEADING.test(headingWords(draft, column)));
  const total = worked.find(({kind}) => kind === "sum");
  const hasStem = shareStem(draft, rivals);
  const areLabels = words.every((own) => /(^| )(\p{L}|\d+)( |$)/u.test(own.replace(/ s$/, "")));
  if (isCounted && average !== undefined) return madeOf(draft, average, rivals, "readings, whose mean is the time");
  if (total && !(hasStem && areLabels))
    return madeOf(draft, total.column, total.from, `parts of ${nameOf(draft, total.column)}`);
  if (hasStem) return asModels(draft, rivals);
  const bare = rivals.filter((column) => isHeaded && isBare(draft, column));
  if (bare.length === 1 || isSameTimes) return [bare[0] ?? first];
  if (
    draft.table.headerWidth > 0 &&
    !words.some((own) => PART.test(own)) &&
    new Set(words).size === words.length &&
    lookAlike(draft, rivals)
  )
    return asModels(draft, rivals);
  if (!isTidy(draft)) askWhich(draft, rivals);
  return [first];
}

function asModels(draft: Draft, columns: readonly number[]): readonly number[] {
  warn(draft, "time", `${namesOf(draft, columns)} were read as the times of different models.`);
  return columns;
}

function madeOf(draft: Draft, whole: number, parts: readonly number[], reason: string): number[] {
  for (const column of parts) leaveOut(draft, column, reason, "check");
  setRole(draft, whole, "time", "heading");
  return [whole];
}

// Models share most of their work, so their times are of one size, and many tasks take two of them equally long.
function lookAlike(draft: Draft, columns: readonly number[]): boolean {
  const figures = columns.map((column) => figuresOf(draft, column).values);
  const rows = figures[0].map((_, row) => figures.map((values) => values[row]).filter((value) => value > 0));
  const sizes = figures.map((values) => mean(values.filter((value) => value > 0)));
  const shared = rows.filter((values) => new Set(values).size < values.length).length;
  const areCounts = rows.flat().every((value) => Number.isInteger(value) && value <= 3);
  return (
    rows.length > 1 && !areCounts && largest(sizes) < 2 * smallest(sizes) && shared >= Math.max(2, rows.length / 4)
  );
}

function askWhich(draft: Draft, rivals: readonly number[]): void {
  const alone = rivals.slice(0, MOST_CHOICES).map((column) =>
    roleChoice(
      `${nameOf(draft, column)} alone`,
      "time",
      [column],
      rivals.filter((other) => other !== column)
    )
  );
  const cause =
    draft.table.sheet.isLoose && draft.table.headerWidth === 0 ? "No headings could be matched to the cells. " : "";
  ask(
    draft,
    `${cause}${namesOf(draft, rivals)} could each be a model's times, or parts of one time, or only one may be the time.`,
    [roleChoice("a time for each model", "time", rivals), roleChoice("parts that add up", "part", rivals), ...alone]
  );
}
