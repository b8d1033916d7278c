// The capacity tool's three tables, read as one plant.
import type {Plant} from "../../../lib/capacity/plant.js";
import type {Problem} from "../../../lib/common/errors.js";
import {assemblePlant} from "../../../lib/io/plants/assemble-plant.js";
import {
  type PlantReadOptions,
  readMachines,
  readManualElements,
  readStages
} from "../../../lib/io/plants/read-plant.js";
import type {Reading, Source} from "../../../lib/io/reading.js";
import type {Inputs} from "../../ui/inputs.js";
import {settingsIn, tableIn} from "../shell/own-workbook.js";
import type {Project} from "../shell/projects/project.js";
import {settingValues} from "../shell/projects/project-inputs.js";
import {type TableEditor, tableEditor} from "../shell/table/table-editor.js";
import {emptyColumns} from "../shell/table/table-kind.js";
import {BLANK} from "./examples.js";
import {SETTINGS} from "./settings.js";
import type {CapacityState} from "./state.js";

const NAMES = ["machines", "stages", "elements"] as const;
type TableName = (typeof NAMES)[number];

export interface PlantTables {
  readonly parts: Readonly<Record<TableName, Node>>;
  /** The plant, if the tables are sound and agree. Otherwise the tables mark their faulty rows. */
  read(): {readonly plant?: Plant; readonly problems: readonly Problem[]; readonly warnings: readonly string[]};
}

const OEE_ROLES = {availability: "availability", performance: "performance", yield: "yield"};
const TABLES = {
  machines: {
    label: "Machines",
    expects: "stage, time or SMV, machines",
    roles: {
      stage: "stage",
      machine: "machine",
      time: "time a piece",
      speed: "speed",
      count: "count",
      share: "share",
      ...OEE_ROLES
    }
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
      predecessors: "fed by",
      ...OEE_ROLES
    }
  },
  elements: {
    label: "Manual elements",
    expects: "stage, element, time, frequency",
    roles: {stage: "stage", element: "element", time: "time", frequency: "times an order"}
  }
};

export function plantTables(project: Project<CapacityState>, inputs: Inputs<typeof SETTINGS>): PlantTables {
  const editor = <Value>(
    name: TableName,
    read: (source: Source, options: PlantReadOptions) => Reading<Value>
  ): TableEditor<Value> =>
    tableEditor(project, name, {
      ...TABLES[name],
      read: (source, options) => read(source, {...options, unit: inputs.values.unit}),
      newColumns: emptyColumns<string>(TABLES[name].roles),
      dependsOn: () => inputs.values.unit,
      ...(name === "machines" && {
        isPageWide: true,
        onImport: (reading, title, source) => ({...forNewMachines(project, reading, title), ...fromWorkbook(source)})
      })
    });
  const editors = {
    machines: editor("machines", readMachines),
    stages: editor("stages", readStages),
    elements: editor("elements", readManualElements)
  };

  const read: PlantTables["read"] = () => {
    const [machines, stages, elements] = [
      editors.machines.reading().value,
      editors.stages.reading().value,
      editors.elements.reading().value
    ];
    const assembled =
      machines && stages && elements && assemblePlant({machines, stages, elements}, inputs.values.allowanceBasis);
    const problems = NAMES.flatMap((name) => {
      const later = assembled?.problems[name] ?? [];
      editors[name].mark(later);
      const [first] = [...editors[name].reading().problems, ...later];
      return first ? {...first, message: `${TABLES[name].label}: ${first.message}`} : [];
    });
    // An empty table is a beginning, not a fault.
    const isBegun = project.state.machines.rows.length > 0;
    return {plant: assembled?.plant, problems: isBegun ? problems : [], warnings: assembled?.warnings ?? []};
  };
  return {
    read,
    parts: {machines: editors.machines.element, stages: editors.stages.element, elements: editors.elements.element}
  };
}

// An example's figures say nothing about the user's plant, and the details of other stages would only contradict it.
function forNewMachines(
  {state, isListed}: Project<CapacityState>,
  {table}: Reading<unknown>,
  title = BLANK.title
): Partial<CapacityState> {
  if (!isListed) return {title, stages: BLANK.stages, elements: BLANK.elements, settings: BLANK.settings};
  const named = new Set(table.rows.flat());
  const isForeign = (name: TableName): boolean =>
    state.machines.rows.length > 0 &&
    !state[name].rows.every((cells) => cells.some((cell) => /\p{L}/u.test(cell) && named.has(cell)));
  return {
    title,
    ...(isForeign("stages") && {stages: BLANK.stages}),
    ...(isForeign("elements") && {elements: BLANK.elements})
  };
}

function fromWorkbook(source: Source): Partial<CapacityState> {
  const settings = settingsIn(source, SETTINGS);
  const {unit} = settingValues(settings ?? {}, SETTINGS);
  const stages = tableIn(source, "Stages", (sheets, options) => readStages(sheets, {...options, unit}));
  const elements = tableIn(source, "Elements", (sheets, options) => readManualElements(sheets, {...options, unit}));
  return settings ? {settings, stages: stages ?? BLANK.stages, elements: elements ?? BLANK.elements} : {};
}
