import {readFileSync} from "node:fs";
import Papa from "papaparse";

/** The rows of a CSV file under test/fixtures, as text. */
export function fixtureRows(path) {
  const text = readFileSync(new URL(`../fixtures/${path}`, import.meta.url), "utf8");
  return Papa.parse(text, {header: true, skipEmptyLines: true}).data;
}
