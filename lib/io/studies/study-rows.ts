// The rows of a study's sheet that are no elements: settings, and sums and squares of the rows above.
import type {StudyOptions} from "../../study/options.js";
import {figuresIn, isSquareOf} from "../tables/column-checks.js";
import {type Draft, isTidy, putAside} from "../tables/draft.js";
import {filled, filledRows, type Row} from "../tables/found-table.js";
import {WORKING_HEADING} from "../tables/headings.js";
import {type StudyAbout, settingOf} from "./study-settings.js";

export interface Settings {
  /** The settings that the file states beside the table, as our own exports do. */
  readonly options?: StudyOptions;
  readonly about?: StudyAbout;
}

const FACTORS = ["rating", "allowance", "contingency"];

/** Reads the labels with a value that stand above the table, below it, or on a sheet of settings. */
export function takeSettings(draft: Draft): Settings {
  if (isTidy(draft)) return {};
  const settingIn = ({cells}: Row): Settings | undefined => {
    const [label, ...values] = filled(cells);
    return values.length === 1 ? settingOf(label, values[0]) : undefined;
  };
  const own = draft.source.sheets
    .filter(({name}) => name === "Settings" && name !== draft.table.sheet.name)
    .flatMap(filledRows);
  const above = draft.table.above.filter(settingIn);
  const below = draft.rows.filter((row) => FACTORS.some((name) => name in (settingIn(row)?.options ?? {})));
  putAside(draft, [...above, ...below], "setting", "read as a setting");
  const found = [...own, ...above, ...below].flatMap((row) => settingIn(row) ?? []);
  const [options, about] = (["options", "about"] as const).map((part) =>
    Object.assign({}, ...found.map((setting) => setting[part]))
  );
  // Each of k and the confidence sets the other, and the textbooks' k is the rounder figure.
  if ("k" in options) delete options.confidence;
  return {...(Object.keys(options).length > 0 && {options}), ...(Object.keys(about).length > 0 && {about})};
}

/** Sets aside each row that holds the squares of a row just above it. */
export function setAsideSquares(draft: Draft, columns: readonly number[]): void {
  if (isTidy(draft) || columns.length < 3) return;
  const figures = (row: Row): ReturnType<typeof figuresIn> =>
    figuresIn(columns.slice(0, 30).map((column) => row.cells[column]));
  const isWorking = (row: Row): boolean => WORKING_HEADING.test(row.cells.find(Boolean) ?? "");
  const squares = draft.rows
    .slice(0, 100)
    .filter(
      (row, index) =>
        index > 0 &&
        (isWorking(row) ||
          draft.rows.slice(Math.max(0, index - 2), index).some((above) => isSquareOf(figures(row), figures(above))))
    );
  putAside(draft, squares, "note", "squares or sums of the readings");
}
