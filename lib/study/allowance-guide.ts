// The allowance guide taught in Indonesia, from Table 2.2 of Adrika (2018). The examples are our own words.
import {denoise, sum} from "../common/numbers.js";

/** Per cent of normal time, from and to. `null` leaves the upper end open. */
export type PercentRange = readonly [from: number, to: number | null];

export interface AllowanceLevel {
  readonly name: string;
  /** One for each of the factor's `columns`. A level with fewer uses its last for the rest. */
  readonly ranges: readonly PercentRange[];
  /** Where we depart from the printed table. */
  readonly note?: string;
}

export interface AllowanceFactor {
  readonly name: string;
  readonly indonesian: string;
  /** The circumstances that the guide tells apart. */
  readonly columns?: readonly string[];
  /** Empty where our copy of the table breaks off. */
  readonly levels: readonly AllowanceLevel[];
  readonly note?: string;
}

function level(name: string, ...ranges: PercentRange[]): AllowanceLevel {
  return {name, ranges};
}

const MEN_ONLY = "The table has a range for men only.";

export const ALLOWANCE_GUIDE: readonly AllowanceFactor[] = [
  {
    name: "Effort",
    indonesian: "tenaga yang dikeluarkan",
    columns: ["Men", "Women"],
    levels: [
      level("Negligible: no load, seated", [0, 6]),
      level("Very light: up to 2.25 kg, standing", [6, 7.5]),
      level("Light: up to 9 kg", [7.5, 12], [7.5, 16]),
      level("Moderate: up to 18 kg", [12, 19], [16, 30]),
      {...level("Heavy: up to 27 kg", [19, 30]), note: MEN_ONLY},
      {...level("Very heavy: up to 50 kg", [30, 50]), note: MEN_ONLY}
    ]
  },
  {
    name: "Posture",
    indonesian: "sikap kerja",
    levels: [
      level("Sitting", [0, 1]),
      level("Standing on both feet", [1, 2.5]),
      level("Standing on one foot", [2.5, 4]),
      level("Lying", [2.5, 4]),
      level("Stooping", [4, 10])
    ]
  },
  {
    name: "Movement",
    indonesian: "gerakan kerja",
    levels: [
      level("Free", [0, 0]),
      level("Somewhat restricted", [0, 5]),
      level("Difficult: a load in one hand", [0, 5]),
      level("Limbs restricted: work overhead", [5, 10]),
      level("Whole body restricted", [10, 15])
    ]
  },
  {
    name: "Eye strain",
    indonesian: "kelelahan mata",
    columns: ["Good light", "Poor light"],
    levels: [
      level("A look now and then", [0, 6]),
      level("Almost continuous attention", [6, 7.5]),
      level("Continuous, changing focus", [7.5, 12], [7.5, 16]),
      {
        ...level("Continuous, fixed focus", [12, 19], [16, 30]),
        note: "For poor light the table prints 16–13; we read 16–30."
      }
    ]
  },
  {
    name: "Temperature",
    indonesian: "keadaan temperatur",
    columns: ["Normal humidity", "High humidity"],
    levels: [
      level("Normal: 22–28 °C", [0, 5], [0, 8]),
      level("High: 28–38 °C", [5, 40], [8, 100]),
      level("Very high: above 38 °C", [40, null], [100, null]),
      level("Cool: 13–22 °C", [0, 5], [0, 8]),
      {...level("Low: 0–13 °C", [5, 10], [10, 12]), note: "For normal humidity the table prints 10–0; we read 10–5."},
      level("Freezing: below 0 °C", [10, null], [12, null])
    ]
  },
  {
    name: "Air",
    indonesian: "keadaan atmosfer",
    levels: [
      level("Good: well ventilated", [0, 0]),
      level("Fair: stuffy, harmless smells", [0, 5]),
      {...level("Poor", [5, null]), note: "Our copy of the table breaks off here. The hospital-bed study allows 5 %."}
    ]
  },
  {
    name: "Surroundings",
    indonesian: "keadaan lingkungan",
    levels: [],
    note: "Noise, vibration and the like. The hospital-bed study allows 2 %."
  },
  {name: "Personal needs", indonesian: "kebutuhan pribadi", levels: [], note: "The hospital-bed study allows 1 %."}
];

export function rangeOf({ranges}: AllowanceLevel, column = 0): PercentRange {
  return ranges[Math.min(column, ranges.length - 1)];
}

export function isWithin(percent: number, [from, to]: PercentRange): boolean {
  return percent >= from && percent <= (to ?? Infinity);
}

/** The factors' percentages added up, as a share: 6, 1 and 5 make 0.12. */
export function totalAllowance(percents: readonly number[]): number {
  return denoise(sum(percents) / 100);
}
