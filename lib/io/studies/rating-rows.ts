// Study forms give an element several rows: its times, a rating for each, and perhaps the clock and the normal times.
// Folded, each element has one row, with a column of ratings after each column of readings.
import {largest, smallest} from "../../common/numbers.js";
import {type Aside, type FoundTable, originOf, picked, type Row} from "../tables/found-table.js";
import {roleOf, STUDY_HEADINGS} from "../tables/headings.js";
import {parseTime} from "../tables/time.js";
import {DITTO, isNone, plainWords} from "../tables/words.js";
import {areRatings, isRatingHeading} from "./study-ratings.js";

type Kind = "time" | "rating" | "working";
interface Labelled {
  readonly row: Row;
  /** The element's name without the word for the kind of row. */
  readonly stem: string;
  readonly kind?: Kind;
}

const TIME_WORD =
  /(?:^| )(?:ot|t|tt|wt|obs|(?:observed |obs\.? )?time|reading|waktu|wp|ws|tiempo|to|temps|zeit|\((?:s|sec|min|cmin|detik)\))(?: ?\([^()]*\))?$/i;
const WORKING_WORD =
  /(?:^| )(?:w|wr|nt|bt|tn|wn|watch|clock|(?:normal|basic)(?: time)?|waktu normal)(?: ?\([^()]*\))?$/i;
const LAST_WORD = /(?:^| )(?:(?:performance|pace|faktor) )?[^ ()%]+(?: factor)?(?: ?\(?%\)?)?$/i;

export function withRatingsFolded(table: FoundTable): FoundTable {
  const cycles = table.header.flatMap((heading, column) =>
    roleOf(heading, STUDY_HEADINGS) === "reading" && /\d/.test(heading) ? column : []
  );
  if (table.sheet.roles || cycles.length < 2 || table.rows.length < 2) return table;
  const rows = labelled(table.rows, cycles);
  const rated = rows.filter(({kind}) => kind === "rating");
  const isShared =
    rated.length === 1 && /^(performance )?(rating|penyesuaian)/.test(plainWords(labelOf(rated[0].row, cycles)));
  if (!isShared && rated.length < (rows.some(({kind}) => kind === "time") ? 1 : 2) && !isClockForm(rows)) return table;
  const groups = isShared ? rows.filter((own) => own !== rated[0]).map((own) => [own, rated[0]]) : grouped(rows);
  if (groups.some((group) => group.every(({kind}) => kind === "rating" || kind === "working"))) return table;

  const columns = table.header.flatMap((_, column) =>
    cycles.includes(column) && rated.length > 0 ? [column, -1] : column
  );
  const folded = groups.map((group): Row => {
    const times = group.find(({kind}) => kind === "time") ?? group.find(({kind}) => !kind) ?? group[0];
    const ratings = group.find(({kind}) => kind === "rating")?.row;
    // What describes the element may be written on any of its rows.
    const sourceOf = (at: number): [Row | undefined, number] =>
      columns[at] < 0
        ? [ratings, columns[at - 1]]
        : cycles.includes(columns[at])
          ? [times.row, columns[at]]
          : [
              [times, ...(isShared ? [] : group)].find(
                ({row}) => row.cells[columns[at]] && row.cells[columns[at]] !== DITTO
              )?.row,
              columns[at]
            ];
    const sources = columns.map((_, at) => sourceOf(at));
    const cells = sources.map(([row, column]) => row?.cells[column] ?? "");
    if (table.direction === "across") cells[0] = group.find(({stem}) => stem)?.stem ?? cells[0];
    return {
      number: group[0].row.number,
      cells,
      origins: sources.map(([row, column]) => (row ? originOf(row, column) : -1))
    };
  });
  const spare = rows.map(
    ({row, kind}): Aside =>
      kind === "working"
        ? {row, role: "note", reason: "the clock, or worked out from the readings"}
        : {row, role: "label", reason: "joined with the element's other rows"}
  );
  return {
    ...table,
    header: columns.map((column, at) =>
      column < 0 ? `rating ${cycles.indexOf(columns[at - 1]) + 1}` : table.header[column]
    ),
    headerRows: table.headerRows.map((row, at) => (at === table.headerRows.length - 1 ? picked(row, columns) : row)),
    rows: folded,
    aside: [...table.aside, ...spare]
  };
}

function labelOf({cells}: Row, cycles: readonly number[]): string {
  return cells
    .slice(0, cycles[0])
    .filter((cell) => cell !== DITTO && /\p{L}|%/u.test(cell))
    .join(" ");
}

function labelled(rows: readonly Row[], cycles: readonly number[]): Labelled[] {
  const labels = rows.map((row) => labelOf(row, cycles));
  const endings = labels.map((label) => LAST_WORD.exec(label)?.[0].trim());
  // In any language, two words that take turns down the rows label the times and their ratings.
  const takeTurns =
    rows.length >= 4 &&
    endings[0] !== endings[1] &&
    endings.every((ending, at) => ending === endings[at % 2]) &&
    labels[0].slice(0, -Number(endings[0]?.length)) === labels[1].slice(0, -Number(endings[1]?.length));
  const cellsIn = (at: number): string[] =>
    cycles.map((column) => rows[at].cells[column]).filter((cell) => !isNone(cell));
  const isPaced = (at: number): boolean =>
    rows.every((_, other) => other % 2 !== at % 2 || areRatings(cellsIn(other), true));
  return rows.map((row, at) => {
    const label = labels[at];
    const stemBefore = (word: RegExp): string => label.replace(word, "").trim();
    if (takeTurns && isPaced(at) !== isPaced(at + 1))
      return {row, stem: stemBefore(LAST_WORD), kind: isPaced(at) ? "rating" : "time"};
    if (isRatingHeading(label)) {
      const values = cellsIn(at).map((cell) => parseTime(cell)?.value ?? Number.NaN);
      const isClock =
        values.every((value, cycle) => !(value <= values[cycle - 1])) && largest(values) > 2 * smallest(values);
      const isAfterTime = [at - 1, at + 1].some((other) => TIME_WORD.test(labels[other] ?? ""));
      if (isClock && isAfterTime) return {row, stem: stemBefore(LAST_WORD), kind: "working"};
      if (!isClock && (areRatings(cellsIn(at)) || isAfterTime))
        return {row, stem: stemBefore(LAST_WORD), kind: "rating"};
    }
    if (WORKING_WORD.test(label)) return {row, stem: stemBefore(WORKING_WORD), kind: "working"};
    return TIME_WORD.test(label) ? {row, stem: stemBefore(TIME_WORD), kind: "time"} : {row, stem: label};
  });
}

// In the classic form, R is the reading of a running clock and T the element's time.
function isClockForm(rows: readonly Labelled[]): boolean {
  const count = (wanted: Kind): number => rows.filter(({kind}) => kind === wanted).length;
  return count("time") > 0 && count("working") >= count("time") && count("time") + count("working") === rows.length;
}

function grouped(rows: readonly Labelled[]): Labelled[][] {
  const groups: Labelled[][] = [];
  for (const own of rows) {
    const last = groups.at(-1) ?? [];
    const stem = last.find((other) => other.stem)?.stem;
    const isTimes = (kind?: Kind): boolean => kind === undefined || kind === "time";
    const isRepeat = last.some(({kind}) =>
      isTimes(own.kind) ? isTimes(kind) : kind === own.kind && kind === "rating"
    );
    if (last.length === 0 || isRepeat || (own.stem && stem && own.stem !== stem)) groups.push([own]);
    else last.push(own);
  }
  return groups;
}
