// Picks the sheet of a workbook to read.
import {listed} from "../../common/format.js";
import {largest} from "../../common/numbers.js";
import {quoted, type ReadOptions, type Sheet, type Source} from "../reading.js";
import type {FoundTable} from "./found-table.js";
import {roleOf, rolesNamed, type Vocabulary} from "./headings.js";
import {parseTime} from "./time.js";
import {fold} from "./words.js";

/** The sheets that Taktbook's own workbooks have side by side. None of them is another's rival. */
const OWN_SHEETS =
  /^(Tasks|Stations|Moves|Summary|Study|Tests|Settings|Flows|Places|Distances|Machines|Stages|Elements)$/;
const NAME_BONUS = 4;
/** One of our own sheets may be empty, as a plant's manual elements are. No other sheet stands in for it. */
const EMPTY_BONUS = 20;

/** The tables that the asked sheet could hold, or else those of the sheet that looks most like what is wanted. */
export function chooseSheet(
  source: Source,
  {vocabulary, sheetName}: {readonly vocabulary: Vocabulary; readonly sheetName: RegExp},
  options: ReadOptions,
  tablesOf: (sheet: Sheet) => FoundTable[]
): {tables: FoundTable[]; warnings: string[]} {
  const asked = askedSheet(source, options);
  const sheets = asked ? [asked] : source.sheets;
  if (sheets.length < 2) return {tables: tablesOf(sheets[0] ?? {rows: []}), warnings: []};
  const found = sheets.map(tablesOf);
  const likeness = found.map((tables) => largest(tables.map((table) => likenessOf(table, vocabulary))));
  const isNamed = found.map(
    ([{header, rows}], index) =>
      sheetName.test(sheets[index].name ?? "") &&
      (rolesNamed(header, [vocabulary]) >= 1 ||
        (rows.length === 0 && sheets.some(({name = ""}, other) => other !== index && OWN_SHEETS.test(name))))
  );
  const scores = likeness.map(
    (score, index) => score + (isNamed[index] ? (found[index][0].rows.length === 0 ? EMPTY_BONUS : NAME_BONUS) : 0)
  );
  const best = Math.floor(largest(scores));
  const chosen = scores.findIndex((score) => (best > 0 ? Math.floor(score) === best : score === largest(scores)));
  const others = sheets.filter(
    ({name = ""}, index) =>
      index !== chosen &&
      likeness[index] >= Math.max(2, Math.floor(likeness[chosen]) - 1) &&
      !(isNamed[chosen] && OWN_SHEETS.test(name))
  );
  const [own, ...names] = [sheets[chosen], ...others].map(({name = ""}) => quoted(name));
  const warning = `Sheet ${own} was read. Choose another sheet to read ${listed(names)} instead.`;
  return {tables: found[chosen], warnings: others.length > 0 ? [warning] : []};
}

function likenessOf({header, rows}: FoundTable, vocabulary: Vocabulary): number {
  const numeric = rows.slice(0, 50).filter(({cells}) => cells.some((cell) => parseTime(cell))).length;
  const hasTime = header.some((heading) => ["time", "reading"].includes(roleOf(heading, vocabulary) ?? ""));
  if (numeric === 0) return rows.length === 0 ? Math.min(1, rolesNamed(header, [vocabulary])) * 1e-3 : 0;
  return rolesNamed(header, [vocabulary]) + (hasTime ? 3 : 0) + numeric / 100;
}

export function askedSheet({sheets}: Source, {sheet}: ReadOptions): Sheet | undefined {
  if (sheet === undefined) return undefined;
  return (
    sheets.find(({name}) => name === sheet) ??
    sheets.find(({name = ""}) => fold(name) === fold(sheet)) ??
    sheets[Number(sheet) - 1]
  );
}
