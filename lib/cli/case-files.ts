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

/** A case's tables. The site's data loaders bring their own parser. */
export function readCaseTables(id: string, parse: (csv: string) => CaseTables[string] = parseCsv): CaseTables {
  const folder = new URL(`${id}/`, DATA);
  const files = readdirSync(folder).filter((file) => file.endsWith(".csv"));
  return Object.fromEntries(
    files.map((file) => [file.slice(0, -4), parse(readFileSync(new URL(file, folder), "utf8"))])
  );
}

function parseCsv(csv: string): CaseTables[string] {
  return Papa.parse<Record<string, string>>(csv, {header: true, delimiter: ",", skipEmptyLines: true}).data;
}
