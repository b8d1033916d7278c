// The three factors of overall equipment effectiveness, which a machine or a whole stage may have.
import {percent} from "../../common/format.js";
import {denoise} from "../../common/numbers.js";
import {quoted} from "../reading.js";
import {cellsOf, columnsWith, type Draft, fault, nameOf, warn} from "../tables/draft.js";
import type {Row} from "../tables/found-table.js";
import type {Vocabulary} from "../tables/headings.js";
import {parseNumeral} from "../tables/numerals.js";
import {anyOf, isErrorCell, isNone, plainWords} from "../tables/words.js";

export const EFFECTIVENESS_ROLES = ["availability", "performance", "yield"] as const;
type Factor = (typeof EFFECTIVENESS_ROLES)[number];

const SCRAP = "scrap, reject*, defect*, cacat";

export const EFFECTIVENESS_HEADINGS: Vocabulary = [
  ["availability", anyOf("availability, uptime, ketersediaan")],
  ["performance", /^(?!.*rating).*\b(performance|kinerja)\b/],
  ["yield", anyOf(`yield, quality, kualitas, ${SCRAP}`)]
];

/** Reads each factor as a ratio from 90 %, 90 or 0.9. Under a heading that speaks of scrap, the yield is the rest. */
export function effectivenessReader(draft: Draft): (row: Row) => Partial<Record<Factor, number>> {
  const readers = EFFECTIVENESS_ROLES.flatMap((role) =>
    columnsWith(draft, role).map((column) => [role, ratioReader(draft, column)] as const)
  );
  return (row) => Object.fromEntries(readers.map(([role, read]) => [role, read(row)]));
}

function ratioReader(draft: Draft, column: number): (row: Row) => number | undefined {
  const {heading, role} = draft.columns[column];
  const isScrap = role === "yield" && anyOf(SCRAP).test(plainWords(heading));
  const isHeadedPercent = heading.includes("%");
  // No plant scraps half of what it makes, so under “scrap (%)” 0.5 is half a per cent.
  const isLarge = (value = 0): boolean => (isScrap ? value >= (isHeadedPercent ? 0.3 : 1) : value > 1);
  const hasLarge = isScrap && cellsOf(draft, column).some((cell) => isLarge(parseNumeral(cell)?.value));
  return (row) => {
    const cell = row.cells[column];
    if (isNone(cell) && !isErrorCell(cell)) return undefined;
    const value = parseNumeral(cell.replace(/ ?%$/, ""))?.value;
    if (value === undefined) {
      const text = `${quoted(cell)} under ${nameOf(draft, column)} cannot be read. Type a share, such as 90 % or 0.9.`;
      fault(draft, row, column, "bad-number", text);
      return undefined;
    }
    const isPercent = cell.endsWith("%") || hasLarge || isLarge(value);
    if (isScrap && isHeadedPercent && !isPercent && value > 0)
      warn(
        draft,
        "scrap",
        `Row ${row.number}: the scrap ${cell} was read as ${percent(value, 1)}. Add a % sign to be sure.`
      );
    const ratio = isPercent ? value / 100 : value;
    return denoise(isScrap ? 1 - ratio : ratio);
  };
}
