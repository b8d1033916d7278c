// A study, a plant or a floor on its way to its tool. Each travels as a project of version 1, which every release opens.
import type {Plant} from "../../../lib/capacity/plant.js";
import {denoise, roundUp} from "../../../lib/common/numbers.js";
import type {Table} from "../../../lib/io/reading.js";
import {convertTime} from "../../../lib/io/tables/time.js";
import {tableOfRows} from "../../../lib/io/write/columns.js";
import {floorSheets} from "../../../lib/io/write/write-floor.js";
import {plantSheets} from "../../../lib/io/write/write-plant.js";
import {studyTable} from "../../../lib/io/write/write-study.js";
import type {Distance} from "../../../lib/layout/distance.js";
import type {Floor} from "../../../lib/layout/floor.js";
import type {Study} from "../../../lib/study/model.js";
import type {StudyOptions} from "../../../lib/study/options.js";
import type {Value, Values} from "../inputs.js";

export interface HandedStudy {
  readonly title: string;
  readonly study: Study;
  readonly options?: StudyOptions;
}

export interface HandedPlant {
  readonly title: string;
  readonly plant: Plant;
  /** The unit of the plant's times. Default: minutes. */
  readonly unit?: "s" | "min" | "h";
  /** The running time that the demand refers to, in that unit. */
  readonly period: number;
  readonly demand?: number;
}

export interface HandedFloor {
  readonly title: string;
  readonly floor: Floor;
  readonly distance?: Distance;
}

type State<Tables extends string> = {readonly title: string; readonly settings: Values} & Readonly<
  Record<Tables, Table>
>;

export function stateOfStudy({title, study, options}: HandedStudy): State<"readings"> {
  return {title, readings: studyTable(study), settings: {clock: "snapback", ...studySettings(options)}};
}

/** The time-study tool's settings for the library's options. */
export function studySettings(options: StudyOptions = {}): Values {
  const {sigma, k, confidence, accuracy, dropOutliers, rating, allowance, contingency, allowanceBasis} = options;
  const percent = (share?: number): number | undefined => share && denoise(100 * share);
  return given({
    sigma,
    ...(k !== undefined
      ? {level: "k", k}
      : confidence !== undefined && {level: "confidence", confidence: percent(confidence)}),
    accuracy: percent(accuracy),
    outliers: dropOutliers === undefined ? undefined : dropOutliers ? "drop" : "flag",
    rating: percent(rating),
    allowance: percent(allowance),
    contingency: percent(contingency),
    basis: allowanceBasis
  });
}

export function stateOfPlant({
  title,
  plant,
  unit = "min",
  period,
  demand
}: HandedPlant): State<"machines" | "stages" | "elements"> {
  const {Machines, Stages, Elements} = plantSheets(plant, unit);
  const hours = convertTime(period, unit, "h");
  const days = roundUp(hours / 24);
  return {
    title,
    machines: tableOfRows(Machines),
    stages: tableOfRows(Stages),
    elements: tableOfRows(Elements),
    settings: given({
      unit,
      allowanceBasis: plant.allowanceBasis,
      days,
      hours: denoise(hours / days),
      demand: demand ?? Number.NaN
    })
  };
}

export function stateOfFloor({title, floor, distance}: HandedFloor): State<"flows" | "places"> {
  const {Flows, Places} = floorSheets(floor);
  return {title, flows: tableOfRows(Flows), places: tableOfRows(Places), settings: given({distance})};
}

function given(values: Readonly<Record<string, Value | undefined>>): Values {
  return Object.fromEntries(
    Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]]))
  );
}
