// Reads a sheet in each way that it could be meant, and keeps the reading that explains most of its cells.
import {count} from "../../common/format.js";
import type {Reading, ReadOptions, Sheet, Source} from "../reading.js";
import {chooseSheet} from "./choose-sheet.js";
import {ask, columnNamed, type Draft, startDraft} from "./draft.js";
import {findTables} from "./find-table.js";
import {finish, giveUp} from "./finish.js";
import type {FoundTable} from "./found-table.js";
import type {Vocabulary} from "./headings.js";
import {explained, unexplained} from "./score.js";

/** What makes one kind of table out of a sheet. */
export interface TableReader<Value> {
  readonly vocabulary: Vocabulary;
  readonly roles: readonly string[];
  /** The names of the sheets that are meant for this reader. */
  readonly sheetName: RegExp;
  /** The tables that a sheet could hold, the likeliest first. Default: `findTables`. */
  propose?(sheet: Sheet, options: ReadOptions): FoundTable[];
  /** Settles the draft's roles and finishes it. */
  interpret(draft: Draft): Reading<Value>;
}

interface Trial {
  readonly table: FoundTable;
  readonly score: number;
  /** The result as text, to compare. It is missing for a reading that has faults. */
  readonly gist?: string;
}

/** Enough rows to tell readings apart. */
const TRIAL_ROWS = 150;
/** Readings from two rows are too close to call within one cell's worth, and those in two directions within a share. */
const CLOSE = {cells: 1, share: 0.1};

export function readSource<Value>(reader: TableReader<Value>, source: Source, options: ReadOptions): Reading<Value> {
  const propose = (sheet: Sheet): FoundTable[] =>
    reader.propose?.(sheet, options) ?? findTables(sheet, reader.vocabulary, options);
  const {tables, warnings} = chooseSheet(source, reader, options, (sheet) =>
    [sheet, ...(sheet.rivals ?? [])].flatMap(propose)
  );
  const [best, ...others] = tables.length > 1 ? ranked(reader, tables, source, options) : [];
  const draft = startDraft(source, best?.table ?? tables[0], reader, options);
  draft.warnings.push(...warnings);
  const reading = reader.interpret(draft);
  const doubt = reading.value === undefined ? undefined : unexplained(draft);
  if (doubt) return giveUp(draft, "unexplained", doubt);
  const rival = others.find((other) => isTooClose(best, other));
  if (!rival || reading.problems.some(({choices}) => !choices)) return reading;
  draft.problems.length = 0;
  const choices = [best, rival].map(({table: {start, direction, rows}}) => ({
    label: `${count(rows.length, "item")} that run ${direction}, ${start > 0 ? `from row ${start}` : "without a header"}`,
    options: best.table.direction === rival.table.direction ? {header: start} : {direction}
  }));
  ask(draft, "The sheet can be read in two ways, which explain its cells equally well.", choices);
  return finish(draft);
}

// The user's choice of roles is not weighed, so that correcting a column cannot move the header.
function ranked(
  reader: TableReader<unknown>,
  tables: readonly FoundTable[],
  source: Source,
  options: ReadOptions
): Trial[] {
  const hasColumns = ({header}: FoundTable): boolean =>
    Object.keys(options.columns ?? {}).every((key) => columnNamed(header, key) >= 0);
  const trials = (tables.some(hasColumns) ? tables.filter(hasColumns) : tables).map((table): Trial => {
    const last = (tables[0].rows[TRIAL_ROWS] ?? {number: Infinity}).number;
    const rows = table.rows.filter(({number}) => number < last).slice(0, 2 * TRIAL_ROWS);
    const draft = startDraft(source, {...table, rows}, reader, {...options, columns: undefined, precedence: undefined});
    const {value, problems} = reader.interpret(draft);
    const gist = JSON.stringify(value ?? table.header, (key, part) =>
      /^(row|name|places)$/.test(key) ? undefined : part
    );
    return {table, score: explained(draft), ...(problems.every(({choices}) => choices) && {gist})};
  });
  return trials.sort((a, b) => (Math.abs(a.score - b.score) < 1e-6 ? 0 : b.score - a.score));
}

function isTooClose(best: Trial, other: Trial): boolean {
  if (!best.gist || !other.gist || best.gist === other.gist || best.table.sheet !== other.table.sheet) return false;
  if (best.table.direction !== other.table.direction) return other.score >= (1 - CLOSE.share) * best.score;
  return best.table.rows.length !== other.table.rows.length && other.score >= best.score - CLOSE.cells;
}
