// Finds the case studies on disk. A case is a folder in data/ with a module of the same name in lib/cases/.
import {readdirSync, readFileSync} from "node:fs";
import Papa from "papaparse";
import type {CaseStudy, CaseTables} from "../cases/case-study.js";

const DATA = new URL("../../data/", import.meta.url);

export function caseIds(): string[] {
  return readdirSync(DATA, {withFileTypes: true}).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
}

export async function importCase(id: string): Promise<CaseStudy> {
  const module: {caseStudy: CaseStudy} = await import(new URL(`../cases/${id}/index.js`, import.meta.url).href);
  return module.caseStudy;
}

/** The text of every file in a case's folder, by name. */
export function readCaseFiles(id: string): Record<string, string> {
  const folder = new URL(`${id}/`, DATA);
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder), "utf8")]));
}

/** A case's tables. The site's data loaders bring their own parser. */
export function readCaseTables(id: string, parse: (csv: string) => CaseTables[string] = parseCsv): CaseTables {
  const tables = Object.entries(readCaseFiles(id)).filter(([file]) => file.endsWith(".csv"));
  return Object.fromEntries(tables.map(([file, text]) => [file.slice(0, -4), parse(text)]));
}

function parseCsv(csv: string): CaseTables[string] {
  return Papa.parse<Record<string, string>>(csv, {header: true, delimiter: ",", skipEmptyLines: true}).data;
}
