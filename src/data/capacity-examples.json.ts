// The cases' plants as projects of the capacity tool, by their labels in its menu.
import type {FibreData} from "../../lib/cases/fibre-cable/data.js";
import {mean} from "../../lib/common/numbers.js";
import {numberCell} from "../../lib/io/tables/numerals.js";
import type {CapacityState} from "../components/tools/capacity/state.js";
import {exampleTable} from "../components/tools/shell/table/example-table.js";
import {loadCase} from "./load-case.js";

/** The plant as the paper found it, for one day around the clock. */
function cablePlant({stages, machines, elements, readings, parameters}: FibreData): CapacityState {
  const nameOf = (id: string): string => stages.find((stage) => stage.id === id)?.name ?? id;
  const secondsOf = (id: string): string =>
    numberCell(mean(readings.find(({element}) => element === id)?.readings ?? []));
  return {
    title: "Fibre-optic cable",
    machines: exampleTable(
      ["stage", "machine", "time (min)"],
      machines.filter((row) => !row.is_added).map((row) => [nameOf(row.stage), row.number, row.run_minutes])
    ),
    stages: exampleTable(
      ["stage", "pieces", "length", "allowance (inferred)", "fed by (inferred)"],
      stages.map((row) => [
        row.name,
        row.pieces,
        row.piece_length,
        row.inferred_allowance,
        row.inferred_predecessors.map(nameOf).join(", ")
      ])
    ),
    elements: exampleTable(
      ["stage", "element", "time (s)", "frequency (inferred)"],
      elements
        .filter((row) => !row.is_run)
        .map((row) => [nameOf(row.stage), row.name, secondsOf(row.id), row.inferred_frequency])
    ),
    settings: {allowanceBasis: "day", days: 1, hours: 24, demand: parameters.demand}
  };
}

const {data} = await loadCase("fibre-cable");

process.stdout.write(JSON.stringify({"Fibre-optic cable": cablePlant(data as FibreData)}));
