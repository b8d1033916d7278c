import type {Machine, ManualElement, Plant, Stage} from "../../capacity/plant.js";
import {validatePlant} from "../../capacity/validate.js";
import type {Problem} from "../../common/errors.js";
import {listed} from "../../common/format.js";
import {rowProblem} from "../../layout/row-problem.js";
import type {OfStage} from "./read-plant.js";

export interface PlantRows {
  readonly machines: readonly OfStage<Machine>[];
  readonly stages: readonly OfStage<Omit<Stage, "id" | "machines">>[];
  readonly elements: readonly OfStage<ManualElement>[];
}

export interface AssembledPlant {
  /** Missing when there are problems. */
  readonly plant?: Plant;
  /** By the table that holds their rows. */
  readonly problems: Readonly<Record<keyof PlantRows, readonly Problem[]>>;
  readonly warnings: readonly string[];
}

const STAGE_CODES = ["duplicate-stage", "bad-stage", "stage-loop", "unknown-stage"];

/** Joins the three tables by stage name. The stages stand in the order of the machines' table. */
export function assemblePlant(rows: PlantRows, allowanceBasis?: Plant["allowanceBasis"]): AssembledPlant {
  const ids = [...new Set(rows.machines.map(({stage}) => stage))];
  const stages = ids.flatMap((id) => {
    const isOwn = ({stage}: {stage: string}): boolean => stage === id;
    const parts = {id, machines: rows.machines.filter(isOwn), elements: rows.elements.filter(isOwn)};
    const details = rows.stages.filter(isOwn);
    return details.length > 0 ? details.map((detail) => ({...detail, ...parts})) : [parts];
  });
  const plant = {stages, allowanceBasis};
  // The copies of one row share its faults.
  const found = validatePlant(plant).filter(
    ({row, code}, index, all) =>
      row === undefined ||
      STAGE_CODES.includes(code) ||
      index === all.findIndex((other) => other.row === row && other.code === code)
  );
  const strays = (table: readonly OfStage<{row?: number}>[]): Problem[] =>
    table
      .filter(({stage}) => !ids.includes(stage))
      .map(({stage, row}) =>
        rowProblem(
          row,
          "unknown-stage",
          `no machine belongs to a stage named ${stage}. Correct the name, or add its machines.`
        )
      );
  const problems = {
    machines: found.filter(({code}) => code !== "bad-element" && !STAGE_CODES.includes(code)),
    stages: [...strays(rows.stages), ...found.filter(({code}) => STAGE_CODES.includes(code))],
    elements: [...strays(rows.elements), ...found.filter(({code}) => code === "bad-element")]
  };
  const isSound = Object.values(problems).every((list) => list.length === 0);
  return {plant: isSound ? plant : undefined, problems, warnings: warningsOf(rows, ids)};
}

function warningsOf({machines}: PlantRows, ids: readonly string[]): string[] {
  const both = [...new Set(machines.flatMap(({runTime, speed, row}) => (runTime && speed && row ? row : [])))];
  const twins = ids.filter((id, index) => ids.findIndex((other) => other.toLowerCase() === id.toLowerCase()) < index);
  return [
    ...(both.length > 0 ? [`A time and a speed are both given, and the time was used. Rows: ${listed(both)}.`] : []),
    ...twins.map((id) => `${id} differs from another stage only in its capitals, and counts as a stage of its own.`)
  ];
}
