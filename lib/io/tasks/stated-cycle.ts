import {columnsWith, type Draft} from "../tables/draft.js";
import {filled} from "../tables/found-table.js";
import {CYCLE_HEADING} from "../tables/headings.js";
import {convertTime, headingUnit, parseTime, type TimeUnit} from "../tables/time.js";
import {plainWords} from "../tables/words.js";

/** From a column that repeats one value, or from a line such as "Cycle time, 55" above the table. */
export function statedCycleTime(draft: Draft, unit?: TimeUnit): number | undefined {
  const [column] = columnsWith(draft, "cycleTime");
  const inColumn = column === undefined ? [] : [...new Set(draft.rows.flatMap(({cells}) => filled([cells[column]])))];
  const row = draft.table.above.find(
    ({cells}) => filled(cells).length === 2 && CYCLE_HEADING.test(plainWords(filled(cells)[0]))
  );
  const [label = "", cell = ""] =
    inColumn.length === 1 ? [draft.columns[column].heading, inColumn[0]] : filled(row?.cells ?? []);
  const written = parseTime(cell);
  if (!written || written.value <= 0 || (written.isDoubtful && written.mark !== draft.table.sheet.decimal))
    return undefined;
  if (row && inColumn.length !== 1) draft.aside.push({row, role: "setting", reason: "read as the cycle time"});
  const own = written.unit ?? headingUnit(label);
  return own && unit ? convertTime(written.value, own, unit) : written.value;
}
