// Picks the sheet of a workbook to read.
import {listed} from "../../common/format.js";
import {largest} from "../../common/numbers.js";
import {quoted, type ReadOptions, type Sheet, type Source} from "../reading.js";
import {type FoundTable, findTable} from "./find-table.js";
import {roleOf, rolesNamed, type Vocabulary} from "./headings.js";
import {parseTime} from "./time.js";
import {fold} from "./words.js";

/** The table of the sheet that was asked for, or else of the one that looks most like it. */
export function chooseTable(
  source: Source,
  vocabulary: Vocabulary,
  options: ReadOptions,
  locate = findTable
): FoundTable {
  const asked = askedSheet(source, options);
  const tables = (asked ? [asked] : source.sheets).map((sheet) => locate(sheet, vocabulary));
  const scores = tables.map(({header, rows}) => {
    const numeric = rows.slice(0, 50).filter(({cells}) => cells.some((cell) => parseTime(cell))).length;
    const hasTime = header.some((heading) => ["time", "reading"].includes(roleOf(heading, vocabulary) ?? ""));
    return numeric === 0 ? 0 : rolesNamed(header, [vocabulary]) + (hasTime ? 3 : 0) + numeric / 100;
  });
  const best = Math.floor(largest(scores));
  const alike = tables.filter((_, index) =>
    best > 0 ? Math.floor(scores[index]) === best : scores[index] === largest(scores)
  );
  const [table = findTable({rows: []}, vocabulary)] = alike;
  const others = tables.filter((other, index) => other !== table && scores[index] >= Math.max(2, best - 1));
  if (others.length === 0) return table;
  const names = listed(others.map(({sheet}) => quoted(sheet.name ?? "")));
  return {
    ...table,
    warnings: [
      ...table.warnings,
      `Sheet ${quoted(table.sheet.name ?? "")} was read. Choose another sheet to read ${names} instead.`
    ]
  };
}

export function askedSheet({sheets}: Source, {sheet}: ReadOptions): Sheet | undefined {
  if (sheet === undefined) return undefined;
  return (
    sheets.find(({name}) => name === sheet) ??
    sheets.find(({name = ""}) => fold(name) === fold(sheet)) ??
    sheets[Number(sheet) - 1]
  );
}
