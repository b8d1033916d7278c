// Rows that are subgroups of one element's readings. Read as elements, their means would be added up.
import {largest, mean, smallest, sum} from "../../common/numbers.js";
import {figuresIn, isSerial} from "../tables/column-checks.js";
import {
  addColumn,
  ask,
  cellsOf,
  columnsWith,
  type Draft,
  headingWords,
  isChosen,
  isTidy,
  setRole
} from "../tables/draft.js";
import {SUBGROUP_HEADING} from "../tables/headings.js";
import {anyOf, plainWords} from "../tables/words.js";

/** Rows under such a heading are subgroups if their readings are alike. */
export const GROUP_HEADING = anyOf(
  "group, grup, grupo, kelompok, sample, sampel, day, hari, dia, jour, shift, batch, set, session, round"
);
const BARE_NUMBER = /^(|no|nr|n|k|i|#|nomor|number)$/;
/** The variance ratio up to which rows differ no more than the readings within a row would make them. */
const SAME_WORK = 4;

/** Before the columns have roles: a column that calls its rows subgroups, in its heading or in its cells. */
export function findSubgroups(draft: Draft): void {
  if (columnsWith(draft, "subgroup").length > 0 || isChosen(draft, 0) || draft.options.rows === "elements") return;
  const cells = cellsOf(draft, 0);
  const numbers = [...draft.columns.keys()].slice(1).filter((column) => draft.columns[column].role === "reading");
  const means = rowsOf(draft, numbers).map(mean);
  const areAlike = numbers.length > 1 && means.length > 1 && largest(means) < 1.5 * smallest(means);
  const isGrouped = [headingWords(draft, 0), plainWords(cells[0])].some((words) =>
    GROUP_HEADING.test(words.split(" ")[0])
  );
  const isSole = !draft.columns.slice(1).some(({role}) => role === "id" || role === "name");
  if (
    cells.every((cell) => SUBGROUP_HEADING.test(plainWords(cell))) ||
    (isGrouped &&
      areAlike &&
      isSole &&
      (GROUP_HEADING.test(headingWords(draft, 0)) ||
        cells.every((cell) => /^\S+ \S+$/.test(cell) && cell.startsWith(cells[0].split(" ")[0]))))
  )
    setRole(draft, 0, "subgroup", "heading");
}

/** After the columns have roles: rows that nothing names, and that all seem to time the same work. */
export function doubtSubgroups(draft: Draft): void {
  const [[id], [group], readings] = ["id", "subgroup", "reading"].map((role) => columnsWith(draft, role));
  const {rows: asked} = draft.options;
  if (asked === "elements" && group !== undefined) setRole(draft, group, id === undefined ? "id" : "ignore", "choice");
  if (asked === "elements" || group !== undefined) return;
  if (asked === "subgroups") {
    if (id === undefined)
      addColumn(
        draft,
        "subgroup",
        "subgroup",
        draft.rows.map((_, index) => String(index + 1))
      );
    else setRole(draft, id, "subgroup", "choice");
    return;
  }
  const isUnnamed =
    id === undefined || (!isChosen(draft, id) && BARE_NUMBER.test(headingWords(draft, id)) && isSerial(draft, id));
  const isDescribed = ["name", "rating", "allowance", "frequency"].some((role) => columnsWith(draft, role).length > 0);
  if (isTidy(draft) || !isUnnamed || isDescribed || readings.length < 3 || draft.rows.length < 3) return;
  const rows = rowsOf(draft, readings).filter((row) => row.length > 1);
  const spreadOf = (values: readonly number[]): number =>
    sum(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1);
  if (rows.length > 2 && readings.length * spreadOf(rows.map(mean)) <= SAME_WORK * mean(rows.map(spreadOf)))
    ask(draft, "The rows have no names, and their readings are alike.", [
      {label: "subgroups of one element", options: {rows: "subgroups"}},
      {label: "an element for each row", options: {rows: "elements"}}
    ]);
}

function rowsOf({rows}: Draft, columns: readonly number[]): number[][] {
  return rows
    .slice(0, 100)
    .map(({cells}) => figuresIn(columns.slice(0, 100).map((column) => cells[column])).values.filter(Number.isFinite));
}
