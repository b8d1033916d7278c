// The cells of a time study that stand beside its readings.
import {percent, short} from "../../common/format.js";
import {denoise} from "../../common/numbers.js";
import {isWestinghouseSum} from "../../study/rating.js";
import {quoted} from "../reading.js";
import {cellsOf, columnsWith, type Draft, fault, nameOf, setRole, warn} from "../tables/draft.js";
import type {Row} from "../tables/found-table.js";
import {parseNumeral} from "../tables/numerals.js";
import {DITTO, isErrorCell, isNone, isYes, plainWords} from "../tables/words.js";
import {ratingOfCodes} from "./study-ratings.js";

const FACTORS = {
  rating: {
    percentFrom: 10,
    // No Westinghouse sum reaches 0.4, and no rating lies below it.
    isSound: (factor: number): boolean => factor >= 0.4 && factor <= 3,
    wanted: "a factor such as 1.1, or 110 %. To a Westinghouse sum such as +0.08, add 1"
  },
  allowance: {
    percentFrom: 1,
    isSound: (share: number): boolean => share >= 0 && share < 1,
    wanted: "a share such as 0.15, or 15 %"
  }
};

/** Ratings as factors or allowances as shares, whether they are written so or in per cent. */
export function factorsOf(draft: Draft, role: keyof typeof FACTORS): (number | undefined)[] {
  return factorsIn(draft, role, columnsWith(draft, role)[0]);
}

export function factorsIn(draft: Draft, role: keyof typeof FACTORS, column: number): (number | undefined)[] {
  const {percentFrom, isSound, wanted} = FACTORS[role];
  const isWestinghouse = role === "rating" && /westinghouse/i.test(draft.columns[column]?.heading ?? "");
  const numberIn = (cell = ""): number => parseNumeral(cell.replace(/^% ?| ?%$/, ""))?.value ?? Number.NaN;
  const hasLarge = draft.rows.some(
    ({cells}) => !cells[column]?.includes("%") && numberIn(cells[column]) >= percentFrom
  );
  const isHeadedPercent = /%|percent|per cent|persen/i.test(draft.columns[column]?.heading ?? "");
  const mayBeFactors =
    role === "allowance" && !isHeadedPercent && draft.rows.every(({cells}) => !(numberIn(cells[column]) >= 2));
  return eachCell(draft, column, (cell, row) => {
    const value = numberIn(cell);
    if (isWestinghouse && isWestinghouseSum(value)) return denoise(1 + value);
    if (role === "rating" && Number.isNaN(value) && ratingOfCodes(cell)) return ratingOfCodes(cell);
    if (mayBeFactors && value > 1 && !cell.includes("%")) {
      const choices = `${short(value)} % or ${short(denoise((value - 1) * 100))} %`;
      fault(draft, row, column, "bad-allowance", `the allowance ${cell} could be ${choices}. Write it with a % sign.`);
      return undefined;
    }
    // A spreadsheet shows 0.15 as 15 %, so a heading in per cent proves nothing by itself.
    const isPercent =
      cell.includes("%") || value >= percentFrom || (role === "allowance" && hasLarge && isHeadedPercent);
    const factor = isPercent ? denoise(value / 100) : value;
    const isDoubtful = role === "allowance" && !isPercent && value > 0 && (hasLarge || isHeadedPercent);
    if (isDoubtful || (isPercent && !isHeadedPercent && !cell.includes("%")))
      warn(
        draft,
        role,
        isDoubtful
          ? `Row ${row.number}: the allowance ${cell} was read as ${percent(factor, 1)}.`
          : draft.columns[column].role === "readingRating"
            ? `Ratings from ${percentFrom} up were read as per cent.`
            : `Numbers from ${percentFrom} up under ${nameOf(draft, column)} were read as per cent.`
      );
    if (isSound(factor)) return factor;
    fault(draft, row, column, `bad-${role}`, `${quoted(cell)} is no ${role}. Give ${wanted}.`);
  });
}

/** Occurrences a unit: 4, 0.1 or 1/10. */
export function frequenciesOf(draft: Draft): (number | undefined)[] {
  return eachCell(draft, columnsWith(draft, "frequency")[0], (cell, row, column) => {
    const [times, units = 1, extra] = cell.split(/ ?(?:\/|\bin\b) ?/).map((part) => {
      const numeral = parseNumeral(part);
      return numeral && !(numeral.isDoubtful && numeral.mark === ",") ? numeral.value : Number.NaN;
    });
    if (times / units > 0 && units > 0 && extra === undefined) return times / units;
    fault(
      draft,
      row,
      column,
      "bad-frequency",
      `${quoted(cell)} is not how often the element occurs. Give a number such as 4, or 1/10.`
    );
  });
}

/** A column of machine numbers or names says nothing about pace, so under a mere heading it is left out. */
export function machinePacedOf(draft: Draft): (boolean | undefined)[] {
  const isPaced = (cell: string): boolean =>
    isYes(cell) || /^(machine( paced)?|mesin|auto|automatic)$/.test(plainWords(cell));
  const isAnswer = (cell: string): boolean =>
    isPaced(cell) || isNone(cell) || cell === DITTO || /^(n|0|false|manual|operator|hand)$/.test(plainWords(cell));
  for (const column of columnsWith(draft, "machine"))
    if (draft.columns[column].basis !== "choice" && !cellsOf(draft, column).every(isAnswer)) setRole(draft, column, "");
  return eachCell(draft, columnsWith(draft, "machine")[0], (cell, row, column) => {
    if (!isAnswer(cell))
      fault(
        draft,
        row,
        column,
        "bad-machine",
        `${quoted(cell)} does not say whether a machine sets the pace. Write “yes” or leave it blank.`
      );
    return isPaced(cell);
  });
}

function eachCell<Value>(
  draft: Draft,
  column: number,
  read: (cell: string, row: Row, column: number) => Value | undefined
): (Value | undefined)[] {
  let cell = "";
  return draft.rows.map((row) => {
    if (row.cells[column] !== DITTO) cell = row.cells[column] ?? "";
    return isNone(cell) && !isErrorCell(cell) ? undefined : read(cell, row, column);
  });
}
