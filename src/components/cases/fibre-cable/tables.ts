// The fibre-cable page's tables.
import type {FibreAnalysis} from "../../../lib/cases/fibre-cable/analysis.js";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import type {Series} from "../../../lib/cases/fibre-cable/time-study.js";
import type {MachineWeight} from "../../../lib/cases/fibre-cable/weights.js";
import {fixed, percent, short} from "../../../lib/common/format.js";
import {formatP} from "../../../lib/study/normality.js";
import {numberColumn, table, textColumn, withIndonesian} from "../../ui/table.js";
import {basisTag, stageName} from "./stages.js";

export function stagesTable(data: FibreData): Node {
  return table(
    data.stages,
    [
      textColumn("Stage", ({name, name_id}) => withIndonesian(name, name_id)),
      textColumn(
        "Makes for one order",
        ({pieces, product, piece_length}) => `${pieces} × ${short(piece_length)} m of ${product}`
      ),
      numberColumn("Allowance", (stage) => [percent(stage.inferred_allowance, 0), " ", basisTag("inferred")])
    ],
    {label: "The stages", rowAttributes: ({id}) => ({"data-task": id})}
  );
}

export function readingsTable(study: readonly Series[]): Node {
  return table(
    study.filter(({element}) => !element.is_run),
    [
      textColumn("Element", ({id, element}) => withIndonesian(`${id}. ${element.name}`, element.name_id)),
      textColumn("Readings (s)", ({readings}) => readings.map((reading) => reading ?? "–").join(" ")),
      numberColumn("Mean", ({mean}) => fixed(mean, 1)),
      numberColumn("p", ({lilliefors}) => (lilliefors.p === null ? "–" : formatP(lilliefors))),
      numberColumn("N′", ({requiredReadings}) => fixed(requiredReadings ?? 0, 1))
    ],
    {label: "The manual elements and their readings"}
  );
}

export function frequencyTable(study: readonly Series[]): Node {
  return table(
    study.filter(({element}) => !element.is_run),
    [
      textColumn("Element", ({id, element}) => `${id}. ${element.name}`),
      numberColumn("Minutes", ({meanMinutes}) => fixed(meanMinutes, 3)),
      numberColumn("Times an order", ({element}) => [short(element.inferred_frequency), " ", basisTag("inferred")])
    ],
    {label: "How often each manual element occurs"}
  );
}

export function sectionsTable(data: FibreData, {before, after}: FibreAnalysis): Node {
  const rows = [
    ...before.sections.map((section) => ({...section, phase: "before"})),
    ...after.sections.map((section) => ({...section, phase: "after"}))
  ].sort((a, b) => a.number - b.number);
  const isFitted = (section: number): boolean =>
    data.machines.some((row) => row.number === section && row.proposal_basis === "fitted");
  return table(
    rows,
    [
      textColumn("Section", ({number, phase}) => [
        `${number}, ${phase} `,
        phase === "after" && isFitted(number) ? basisTag("fitted") : ""
      ]),
      numberColumn("Efficiency", ({observed}) => percent(observed.efficiency, 3)),
      numberColumn("Delay", ({observed}) => percent(observed.balanceDelay, 3)),
      numberColumn("Idle (min)", ({standard}) => fixed(standard.idleTime, 3)),
      numberColumn("Smoothness", ({standard}) => fixed(standard.smoothnessIndex, 3))
    ],
    {label: "The sections before and after"}
  );
}

export function runMinutesTable(data: FibreData): Node {
  return table(
    data.machines,
    [
      textColumn("Machine", ({stage, number}) => `${stageName(data, stage)} ${number}`),
      numberColumn("As found", (row) => (row.is_added ? "–" : row.run_minutes)),
      numberColumn("Proposed", (row) => short(row.proposed_run_minutes ?? row.run_minutes, 1)),
      textColumn("Source", ({proposal_basis: basis}) => (basis === "printed" ? "unchanged" : basisTag(basis)))
    ],
    {label: "Run minutes a piece"}
  );
}

export function weightsTable(data: FibreData, weights: readonly MachineWeight[]): Node {
  return table(
    weights,
    [
      textColumn("Machine", ({stage, machine}) => `${stageName(data, stage)} ${machine}`),
      numberColumn("Minutes", ({time}) => short(time)),
      numberColumn("Paper's weight", ({paper}) => short(paper)),
      numberColumn("Textbook's", ({textbook}) => short(textbook))
    ],
    {label: "Positional weights, ranked", rowAttributes: ({stage}) => ({"data-task": stage})}
  );
}
