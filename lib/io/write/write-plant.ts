// A plant as the three tables that `read-plant.ts` reads.
import type {Effectiveness, Plant} from "../../capacity/plant.js";
import {type Column, rowsOf} from "./columns.js";
import {percentCell} from "./write-study.js";
import type {OutputRows} from "./write-table.js";

const share = (ratio?: number): string | undefined => (ratio === undefined ? ratio : percentCell(ratio));
const LOSSES = (["availability", "performance", "yield"] as const).map(
  (name): Column<Effectiveness> => [name, (item) => share(item[name])]
);

export function plantSheets({stages}: Plant, unit: string): Record<"Machines" | "Stages" | "Elements", OutputRows> {
  const machines = stages.flatMap(({id, machines}) => machines.map((machine) => ({...machine, stage: id})));
  const elements = stages.flatMap(({id, elements = []}) => elements.map((element) => ({...element, stage: id})));
  return {
    Machines: rowsOf(machines, [
      ["stage", ({stage}) => stage],
      ["machine", ({id}) => id],
      [`time (${unit})`, ({runTime}) => runTime],
      // A time wins over a speed, which would only draw a warning.
      [`speed (per ${unit})`, ({runTime, speed}) => (runTime === undefined ? speed : undefined)],
      ["share", (machine) => machine.share],
      ...LOSSES
    ]),
    Stages: rowsOf(stages, [
      ["stage", ({id}) => id],
      ["pieces", ({pieces}) => pieces],
      ["length", ({pieceLength}) => pieceLength],
      ["rating", ({rating}) => share(rating)],
      ["allowance", ({allowance}) => share(allowance)],
      ["fed by", ({predecessors}) => predecessors?.join(", ") || undefined],
      ...LOSSES
    ]),
    Elements: rowsOf(elements, [
      ["stage", ({stage}) => stage],
      ["element", ({id}) => id],
      [`time (${unit})`, ({time}) => time],
      ["frequency", ({frequency}) => frequency]
    ])
  };
}
