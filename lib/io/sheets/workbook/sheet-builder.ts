// Collects one worksheet's cells, merges and hidden parts, whatever the file's format, and stops at the limits.
import {listed} from "../../../common/format.js";
import {range} from "../../../common/numbers.js";
import {columnLetter, quoted, type Sheet} from "../../reading.js";
import {DITTO, tidyCell} from "../../tables/words.js";
import {cellKey, isTooLarge} from "../sheet-limits.js";

/** A block of cells. Its indexes count from 0, and both corners are inside. */
export interface Block {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export class SheetBuilder {
  readonly merges: Block[] = [];
  readonly hiddenRows: [first: number, last: number][] = [];
  readonly hiddenColumns: [first: number, last: number][] = [];
  isHidden = false;
  isTooLarge = false;
  hasHourCells = false;
  private readonly rows: string[][] = [];
  private width = 0;

  /** `room` is how many cells the workbook's earlier sheets have left. */
  constructor(
    readonly name: string,
    private readonly room: number
  ) {}

  get size(): number {
    return this.isTooLarge ? 0 : this.rows.length * this.width;
  }

  put(row: number, column: number, raw: string): void {
    const text = tidyCell(raw);
    if (!text) return;
    const [height, width] = [Math.max(this.rows.length, row + 1), Math.max(this.width, column + 1)];
    this.isTooLarge ||= !(row >= 0 && column >= 0) || isTooLarge(height, width) || height * width > this.room;
    if (this.isTooLarge) return;
    this.width = width;
    this.rows[row] ??= [];
    this.rows[row][column] = text;
  }

  build(): Sheet {
    const rows = range(this.rows.length).map((row) =>
      range(this.width).map((column) => this.rows[row]?.[column] ?? "")
    );
    const spans = new Set<number>();
    // Merges do not overlap, so a sound sheet has no more merged cells than cells.
    let budget = this.size;
    for (const {top, left, bottom, right} of this.merges.filter((merge) => rows[merge.top]?.[merge.left]))
      for (let row = top; row <= Math.min(bottom, rows.length - 1) && budget > 0; row++) {
        if (row > top) rows[row][left] ||= DITTO;
        for (let column = left + 1; column <= Math.min(right, this.width - 1); column++)
          spans.add(cellKey(row + 1, column));
        budget -= Math.min(right + 1, this.width) - left;
      }
    const {name, hasHourCells} = this;
    return {
      name,
      rows,
      decimal: ".",
      ...(spans.size > 0 && {spans}),
      hasHourCells,
      warnings: this.hiddenWarnings(rows)
    };
  }

  private hiddenWarnings(rows: readonly (readonly string[])[]): string[] {
    const within = (spans: readonly (readonly [number, number])[], size: number): number[] => {
      const isHidden = new Uint8Array(size);
      for (const [first, last] of spans) isHidden.fill(1, first, last + 1);
      return range(size).filter((index) => isHidden[index]);
    };
    const columns = within(this.hiddenColumns, this.width).flatMap((column) => {
      const top = rows.find((cells) => cells[column])?.[column];
      return top === undefined ? [] : `${columnLetter(column)} (${quoted(top)})`;
    });
    const numbers = within(this.hiddenRows, rows.length).flatMap((row) => (rows[row].some(Boolean) ? row + 1 : []));
    const warning = (noun: string, names: readonly (string | number)[], remedy: string): string[] =>
      names.length === 0
        ? []
        : [
            `Sheet ${quoted(this.name)} has the hidden ${noun}${names.length > 1 ? "s" : ""} ${listed(names)}, read like the others. ${remedy}`
          ];
    return [
      ...warning("column", columns, "To leave one out, say so."),
      ...warning("row", numbers, "To leave one out, delete it.")
    ];
  }
}
