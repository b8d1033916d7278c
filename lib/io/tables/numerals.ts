// Numbers as people spell them: 12.5, 12,5, .19, 1 234,5, 1.2E+01.
import type {DecimalMark} from "../reading.js";

export interface Numeral {
  /** The value, with a doubtful mark taken as the decimal mark. */
  readonly value: number;
  /** The decimal mark, if there is one. */
  readonly mark?: DecimalMark;
  /** Whether the mark could as well separate thousands, as in 1,250. */
  readonly isDoubtful?: boolean;
}

const PLAIN = /^[+-]?(?:\d+(?:([.,])\d*)?|([.,])\d+)(?:e[+-]?\d+)?$/i;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([., '’])(?:\d{2,3}\2)*\d{3})(?:([.,])(\d+))?$/;

export function parseNumeral(text: string): Numeral | undefined {
  if (text.length > 40) return undefined;
  const spelling = /^[ -~]*$/.test(text) ? text : text.normalize("NFKC").replace(/^[−–]/, "-");
  const plain = PLAIN.exec(spelling);
  if (plain) {
    const value = Number(spelling.replace(",", "."));
    const mark = (plain[1] ?? plain[2]) as DecimalMark | undefined;
    return Number.isFinite(value) ? {value: value + 0, mark, isDoubtful: DOUBTFUL.test(spelling)} : undefined;
  }
  const [, whole, group, mark, fraction = "0"] = GROUPED.exec(spelling) ?? [];
  if (whole === undefined || group === mark) return undefined;
  return {value: Number(`${whole.replaceAll(group, "")}.${fraction}`), mark: mark as DecimalMark | undefined};
}

/** A number as a cell: a point, no grouping, no floating-point noise. */
export function numberCell(value: number): string {
  return String(Number(value.toPrecision(15)));
}
