// Tables and paragraphs in plain text.
import {largest, sum} from "../common/numbers.js";
import {oneLine} from "./terminal.js";

/** A heading and how a row gives its cell. Numbers go to the right, and `text` to the left. */
export type Column<Row> = readonly [
  heading: string,
  cell: (row: Row, index: number) => string | number,
  align?: "text"
];

const GAP = "  ";
const NARROWEST_LAST_COLUMN = 24;
const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\uac00-\ud7a3\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** A last column of text wraps to fit `width`. Columns that are `false`, or empty in every row, are left out. */
export function table<Row>(rows: readonly Row[], given: readonly (Column<Row> | false)[], width: number): string {
  const columns = given
    .filter((column) => column !== false)
    .map(([heading, cell, align]) => ({
      heading,
      align,
      cells: rows.map((row, index) => oneLine(String(cell(row, index))))
    }))
    .filter(({cells}) => cells.some(Boolean));
  const hasHeadings = columns.some(({heading}) => heading);
  const texts = columns.map(({heading, cells}) => (hasHeadings ? [heading, ...cells] : cells));
  const widths = texts.map((cells) => largest(cells.map(widthOf)));
  const indent = sum(widths.slice(0, -1).map((own) => own + GAP.length));
  const set = (text: string, column: number): string => {
    const padding = " ".repeat(widths[column] - widthOf(text));
    if (columns[column].align !== "text") return padding + text;
    if (column < columns.length - 1) return text + padding;
    return paragraph(text, Math.max(NARROWEST_LAST_COLUMN, width - indent)).replaceAll("\n", `\n${" ".repeat(indent)}`);
  };
  const lines = (texts[0] ?? []).map((_, row) => texts.map((cells, column) => set(cells[row], column)).join(GAP));
  return lines.map((line) => line.trimEnd()).join("\n");
}

/** Labels with their values beside them. */
export function pairs(rows: readonly (readonly [label: string, value: string])[], width: number): string {
  return table(
    rows,
    [
      ["", ([label]) => label, "text"],
      ["", ([, value]) => value, "text"]
    ],
    width
  );
}

export function paragraph(text: string, width: number): string {
  const lines: string[] = [];
  let used = Infinity;
  for (const word of oneLine(text).split(" ")) {
    used += 1 + widthOf(word);
    if (used <= width) lines[lines.length - 1] += ` ${word}`;
    else {
      lines.push(word);
      used = widthOf(word);
    }
  }
  return lines.join("\n");
}

// Accents take no cell of their own, and East Asian characters take two.
function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, "")].length + (text.match(WIDE)?.length ?? 0);
}
