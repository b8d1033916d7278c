import {fromCSV} from "arquero";
import type {CaseStudy, CaseTables} from "../../lib/cases/case-study.js";
import {caseIds, importCase, readCaseTables} from "../../lib/cli/case-files.js";

export interface LoadedCase {
  readonly id: string;
  readonly study: CaseStudy;
  readonly data: unknown;
}

export async function loadCase(id: string): Promise<LoadedCase> {
  const study = await importCase(id);
  return {id, study, data: study.read(readCaseTables(id, parseAsText))};
}

export async function loadCases(): Promise<LoadedCase[]> {
  return (await Promise.all(caseIds().map(loadCase))).sort((a, b) => a.study.order - b.study.order);
}

// Cells stay text, because a printed 24.70 is more precise than 24.7. The case's own schema gives them types.
function parseAsText(csv: string): CaseTables[string] {
  const table = fromCSV(csv, {autoType: false});
  const blanks = Object.fromEntries(table.columnNames().map((name) => [name, (): string => ""]));
  return table.impute(blanks).objects() as CaseTables[string];
}
