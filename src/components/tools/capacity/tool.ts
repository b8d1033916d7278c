// The capacity tool's project, tables and settings. They are made once and follow the project.
import {type DemandPlan, planDemand} from "../../../lib/capacity/demand-plan.js";
import {attempt, type Problem} from "../../../lib/common/errors.js";
import {assemblePlant} from "../../../lib/io/plants/assemble-plant.js";
import {
  type PlantReadOptions,
  readMachines,
  readManualElements,
  readStages
} from "../../../lib/io/plants/read-plant.js";
import type {Reading, Source} from "../../../lib/io/reading.js";
import type {TimeUnit} from "../../../lib/io/tables/time.js";
import type {AllowanceBasis} from "../../../lib/study/standard-time.js";
import type {Inputs} from "../../ui/inputs.js";
import {loadedExamples, openTool} from "../shell/open-tool.js";
import {isExampleTable} from "../shell/table/example-table.js";
import {type TableEditor, tableEditor} from "../shell/table/table-editor.js";
import {emptyColumns, type TableKind} from "../shell/table/table-kind.js";
import {assemblyLine, emptyPlant, printShop} from "./examples.js";
import {CAPACITY_FIELDS, toDemand} from "./settings.js";
import {CAPACITY_FORMAT, type CapacityState} from "./state.js";

type TableName = "machines" | "stages" | "elements";

export interface CapacityTool extends Record<TableName | "top", Node> {
  readonly inputs: Inputs;
  /** Calculates from the project as it stands, and marks the faulty rows in its tables. */
  plan(): {name: string; plan?: DemandPlan; problems: readonly Problem[]; warnings: readonly string[]};
}

const TABLES: Readonly<Record<TableName, Pick<TableKind<unknown>, "label" | "expects" | "roles">>> = {
  machines: {
    label: "Machines",
    expects: "stage, machine, time or speed",
    roles: {stage: "stage", machine: "machine", time: "time a piece", speed: "speed", count: "count", share: "share"}
  },
  stages: {
    label: "Stages",
    expects: "stage, pieces, length, allowance",
    roles: {
      stage: "stage",
      pieces: "pieces",
      length: "length",
      rating: "rating",
      allowance: "allowance",
      predecessors: "fed by"
    }
  },
  elements: {
    label: "Manual elements",
    expects: "stage, element, time, frequency",
    roles: {stage: "stage", element: "element", time: "time", frequency: "times an order"}
  }
};

export function capacityTool(cases: Readonly<Record<string, CapacityState>>): CapacityTool {
  const examples = {"Print shop": printShop, "Assembly line": assemblyLine, ...loadedExamples(cases)};
  const {project, inputs, top} = openTool({
    format: CAPACITY_FORMAT,
    settings: CAPACITY_FIELDS,
    blank: emptyPlant(),
    examples
  });
  const unit = (): TimeUnit => inputs.values.unit as TimeUnit;
  // An example's stages and elements would only contradict the machines of another plant.
  const withoutExample = ({table}: Reading<unknown>, title = emptyPlant().title): Partial<CapacityState> => {
    const named = new Set(table.rows.flat());
    const leftOver = (["stages", "elements"] as const).filter((name) => {
      const own = project.state[name];
      const tables = Object.values(examples).map((example) => example()[name]);
      return isExampleTable(own, tables) && !own.rows.every(([stage]) => named.has(stage));
    });
    return {title, ...Object.fromEntries(leftOver.map((name) => [name, emptyPlant()[name]]))};
  };
  const editor = <Value>(
    name: TableName,
    read: (source: Source, options: PlantReadOptions) => Reading<Value>
  ): TableEditor<Value> =>
    tableEditor(project, name, {
      ...TABLES[name],
      read: (source, options) => read(source, {...options, unit: unit()}),
      newColumns: emptyColumns(TABLES[name].roles),
      dependsOn: unit,
      ...(name === "machines" && {isPageWide: true, onImport: withoutExample})
    });
  const editors = {
    machines: editor("machines", readMachines),
    stages: editor("stages", readStages),
    elements: editor("elements", readManualElements)
  };
  const names = Object.keys(TABLES) as TableName[];

  function plan(): ReturnType<CapacityTool["plan"]> {
    const [machines, stages, elements] = [
      editors.machines.reading().value,
      editors.stages.reading().value,
      editors.elements.reading().value
    ];
    const assembled =
      machines &&
      stages &&
      elements &&
      assemblePlant({machines, stages, elements}, inputs.values.allowanceBasis as AllowanceBasis);
    const tableProblems = names.flatMap((name) => {
      const later = assembled?.problems[name] ?? [];
      editors[name].mark(later);
      const [first] = [...editors[name].reading().problems, ...later];
      return first ? {...first, message: `${TABLES[name].label}: ${first.message}`} : [];
    });
    const {plant, warnings = []} = assembled ?? {};
    const {
      title: name,
      machines: {rows}
    } = project.state;
    // An empty table is a beginning, not a fault.
    if (!plant) return {name, problems: rows.length > 0 ? tableProblems : [], warnings};
    const {value, problems = []} = attempt(() => planDemand(plant, toDemand(inputs.values)));
    return {name, plan: value, problems, warnings};
  }

  return {
    inputs,
    plan,
    top,
    machines: editors.machines.element,
    stages: editors.stages.element,
    elements: editors.elements.element
  };
}
