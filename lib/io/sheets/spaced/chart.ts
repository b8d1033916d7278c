import {range} from "../../../common/numbers.js";
import type {Cells} from "../../reading.js";
import {isTotalLabel} from "../../tables/body-rows.js";
import {isNumber} from "./words.js";

/** A square chart, whose header is the labels of its rows, however many words each has. */
export function chartRows(words: readonly Cells[]): Cells[] | undefined {
  const isEntry = (word: string): boolean => isNumber(word) || /^[\p{Pd}xX]$/u.test(word);
  for (const top of range(Math.min(5, words.length))) {
    const body = words.slice(top + 1, top + 420).filter((row) => row.length > 1 && !isTotalLabel(row[0]));
    const hasTotal = words[top].length > 0 && isTotalLabel(words[top][words[top].length - 1]);
    const size = body.length + Number(hasTotal);
    if (body.length < 2 || !body.every((row) => row.length > size && row.slice(-size).every(isEntry))) continue;
    const labels = body.map((row) => row.slice(0, -size).join(" "));
    const heading = words[top].slice(0, hasTotal ? -1 : undefined).join(" ");
    if (!heading.toLowerCase().endsWith(labels.join(" ").toLowerCase())) continue;
    const corner = heading.slice(0, heading.length - labels.join(" ").length).trim();
    const cut = (row: Cells): Cells =>
      row.length > size ? [row.slice(0, -size).join(" "), ...row.slice(-size)] : [row.join(" ")];
    const header = [corner, ...labels, ...(hasTotal ? words[top].slice(-1) : [])];
    return [...words.slice(0, top).map((row) => [row.join(" ")]), header, ...words.slice(top + 1).map(cut)];
  }
}
