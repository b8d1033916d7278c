import type {PlantCapacity, StageCapacity} from "../../../lib/capacity/plant-capacity.js";
import {type Column, numberColumn, table, textColumn} from "../../ui/table.js";
import {type PlantLook, rate} from "./plant-words.js";

/** Each stage against a demand. */
export function stageTable(
  {stages, bottlenecks}: PlantCapacity,
  nameOf: PlantLook["nameOf"] = (id) => id
): HTMLElement {
  const lacking = ({machines, machinesNeeded = 0}: StageCapacity): string =>
    machinesNeeded > machines.length ? `, so ${machinesNeeded - machines.length} more` : "";
  const columns: Column<StageCapacity>[] = [
    textColumn("Stage", ({id}) => `${nameOf(id)}${bottlenecks.includes(id) ? " (bottleneck)" : ""}`),
    numberColumn("Can make", ({throughput}) => rate(throughput)),
    numberColumn("Left waiting", ({backlog}) => (backlog > 0 ? rate(backlog) : "–")),
    numberColumn("Machines", ({machines}) => machines.length),
    numberColumn("Needed", (stage) => `${stage.machinesNeeded}${lacking(stage)}`)
  ];
  return table(stages, columns, {label: "The stages against the demand"});
}
