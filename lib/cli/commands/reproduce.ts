import {type CountedCause, describeCauses} from "../../cases/causes.js";
import {countVerdicts, type Figure, remarksOn, VERDICTS} from "../../cases/ledger.js";
import {type Reproduction, reproduceCase} from "../../cases/reproduction.js";
import {capitalised, count, fixed, short} from "../../common/format.js";
import {quoted} from "../../io/reading.js";
import {caseIds, importCase, readCaseTables} from "../case-files.js";
import type {Command} from "../command.js";
import {UsageError} from "../errors.js";
import {JSON_FLAG} from "../read-table.js";
import {type Column, pairs, paragraph, table} from "../text-layout.js";

interface CaseReport extends Reproduction {
  readonly id: string;
  readonly order: number;
  readonly title: string;
  readonly citation: string;
  readonly claimed: string;
  readonly found: string;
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
      ...(id
        ? details(cases[0], terminal.width)
        : [`For every cause and figure, name a case: taktbook reproduce ${cases[0].id}`])
    );
  }
};

async function reproduce(id: string): Promise<CaseReport> {
  const study = await importCase(id);
  const data = study.read(readCaseTables(id));
  const {order, title, citation} = study;
  return {id, order, title, citation, ...study.summary(data), ...reproduceCase(study, data)};
}

function overview({id, title, citation, claimed, found, figures, causes}: CaseReport, width: number): string {
  const counts = countVerdicts(figures);
  const verdicts = VERDICTS.flatMap((verdict) => (counts[verdict] > 0 ? `${verdict} ${short(counts[verdict])}` : []));
  const counted = figures.filter((figure) => figure.counted).length;
  const rest =
    counted < figures.length ? ` (tallies and repeats, not counted: ${short(figures.length - counted)})` : "";
  const rows = [
    ["Source", citation],
    ["Claimed", claimed],
    ["Found", found],
    ["Differences", describeCauses(causes)],
    ["Verdicts", `${count(counted, "figure")}: ${verdicts.join(", ")}${rest}`]
  ] as const;
  return `${paragraph(`${title} (${id})`, width)}\n${pairs(rows, width)}`;
}

function details({causes, inferred, figures}: CaseReport, width: number): string[] {
  const causeColumns: Column<CountedCause>[] = [
    ["Figures", (cause) => short(cause.figures)],
    ["Conclusion", ({changesConclusion}) => (changesConclusion ? "changes" : "stands"), "text"],
    ["Cause", ({cause, slip, what}) => `${cause}${slip ? " (a slip of the pen)" : ""}. ${what}`, "text"]
  ];
  const inferredColumns: Column<CaseReport["inferred"][number]>[] = [
    ["Fitted", ({from}) => short(from.length)],
    ["Used by", ({usedBy}) => short(usedBy.length)],
    ["Input that we inferred", ({input, how}) => `${capitalised(input)}. ${how}`, "text"]
  ];
  const figureColumns: Column<Figure>[] = [
    ["Printed", ({printed, decimals}) => fixed(printed, decimals)],
    ["Recomputed", ({recomputed, decimals}) => (recomputed === null ? "–" : short(recomputed, decimals + 2))],
    ["Verdict", ({verdict}) => verdict, "text"],
    ["Figure", (figure) => `${figure.description} (${figure.where}). ${remarksOn(figure)}`.trim(), "text"]
  ];
  return [
    ...(causes.length > 0 ? [table(causes, causeColumns, width)] : []),
    ...(inferred.length > 0 ? [table(inferred, inferredColumns, width)] : []),
    table(figures, figureColumns, width)
  ];
}
