import {countVerdicts, type Figure, VERDICTS} from "../../cases/ledger.js";
import {count, fixed, short} from "../../common/format.js";
import {quoted} from "../../io/reading.js";
import {caseIds, importCase, readCaseTables} from "../case-files.js";
import type {Command} from "../command.js";
import {UsageError} from "../errors.js";
import {JSON_FLAG} from "../read-table.js";
import {type Column, pairs, paragraph, table} from "../text-layout.js";

interface Reproduction {
  readonly id: string;
  readonly order: number;
  readonly title: string;
  readonly citation: string;
  readonly claimed: string;
  readonly found: string;
  readonly figures: readonly Figure[];
}

export const reproduceCommand: Command = {
  name: "reproduce",
  summary: "Recompute the figures that the papers print, and give each its verdict.",
  usage: "[CASE]",
  operand: {what: "a case", isOptional: true},
  flags: [JSON_FLAG],
  examples: ["led-downlight", "--json"],

  async run(id, flags, terminal) {
    const known = caseIds();
    if (id && !known.includes(id))
      throw new UsageError(`There is no case ${quoted(id)}. Use one of ${known.join(", ")}.`);
    const cases = (await Promise.all((id ? [id] : known).map(reproduce))).sort((a, b) => a.order - b.order);
    if (flags.has("json")) return terminal.printJson({cases: cases.map(({order, ...rest}) => rest)});
    terminal.print(
      ...cases.map((one) => overview(one, terminal.width)),
      id ? ledger(cases[0].figures, terminal.width) : `For every figure, name a case: taktbook reproduce ${cases[0].id}`
    );
  }
};

async function reproduce(id: string): Promise<Reproduction> {
  const study = await importCase(id);
  const data = study.read(readCaseTables(id));
  const {order, title, citation} = study;
  return {id, order, title, citation, ...study.summary(data), figures: study.ledger(data)};
}

function overview({id, title, citation, claimed, found, figures}: Reproduction, width: number): string {
  const counts = countVerdicts(figures);
  const verdicts = VERDICTS.flatMap((verdict) => (counts[verdict] > 0 ? `${verdict} ${short(counts[verdict])}` : []));
  const rows = [
    ["Source", citation],
    ["Claimed", claimed],
    ["Found", found],
    ["Verdicts", `${count(figures.length, "figure")}: ${verdicts.join(", ")}`]
  ] as const;
  return `${paragraph(`${title} (${id})`, width)}\n${pairs(rows, width)}`;
}

function ledger(figures: readonly Figure[], width: number): string {
  const columns: Column<Figure>[] = [
    ["Printed", ({printed, decimals}) => fixed(printed, decimals)],
    ["Recomputed", ({recomputed, decimals}) => (recomputed === null ? "–" : short(recomputed, decimals + 2))],
    ["Verdict", ({verdict}) => verdict, "text"],
    ["Figure", ({where, description, note}) => `${description} (${where})${note ? `. ${note}` : ""}`, "text"]
  ];
  return table(figures, columns, width);
}
