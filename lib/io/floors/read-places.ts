import type {Place} from "../../layout/floor.js";
import {quoted, type Reading, type ReadOptions, type Source} from "../reading.js";
import {faultSpilledRows, setAsideRows} from "../tables/body-rows.js";
import {chooseTable} from "../tables/choose-table.js";
import {columnsWith, fault, fillRoles, finish, giveUp, keepOne, setRole, startDraft, warn} from "../tables/draft.js";
import {PLACE_HEADINGS} from "../tables/headings.js";
import {numberReader} from "../tables/number-cells.js";
import {isNone, isYes} from "../tables/words.js";

export const PLACE_ROLES = ["place", "x", "y", "department", "pinned", "ignore"] as const;

/** Reads the places of a floor. It never throws for bad input: the reading lists every problem. */
export function readPlaces(source: Source, options: ReadOptions = {}): Reading<{places: readonly Place[]}> {
  const draft = startDraft(source, chooseTable(source, PLACE_HEADINGS, options), PLACE_HEADINGS, PLACE_ROLES, options);
  // Where only departments are named, each place goes by the name of its department.
  const [named] = columnsWith(draft, "department");
  if (named !== undefined && columnsWith(draft, "place").length === 0) setRole(draft, named, "place");
  setAsideRows(draft, undefined);
  fillRoles(draft, ["place", "x", "y"]);
  const [id, x, y, department, pinned] = PLACE_ROLES.slice(0, -1).map((role) => keepOne(draft, role));
  if (draft.rows.length === 0) return giveUp(draft, "no-places", "There are no places. Add a row with place, x and y.");
  if (x === undefined || y === undefined)
    return giveUp(
      draft,
      "missing-column",
      "The table needs three columns: place, x and y. Add what is missing, or say which they are."
    );
  if (id === undefined) warn(draft, "id", "No column names the places, so they are numbered from 1 in table order.");
  faultSpilledRows(draft);

  const read = numberReader(draft, [x, y]);
  const seen = new Set<string>();
  const places = draft.rows.map((row, index): Place => {
    const [name = String(index + 1), standing = "", pin = ""] = [id, department, pinned].map(
      (column) => row.cells[column ?? -1]
    );
    if (!name) fault(draft, row, id, "missing-place", "a place has no name. Give it one.");
    else if (seen.has(name))
      fault(draft, row, id, "duplicate-place", `place ${name} is listed twice. Give each place its own name.`);
    seen.add(name);
    if (!isYes(pin) && !isNone(pin) && !/^(n|0|false)$/i.test(pin))
      fault(
        draft,
        row,
        pinned,
        "bad-pin",
        `${quoted(pin)} does not say whether the place is pinned. Write “yes” or leave it blank.`
      );
    const coordinate = (column: number): number => {
      const value = read(row, column);
      if (value === null)
        fault(
          draft,
          row,
          column,
          "bad-coordinate",
          `place ${name} has no ${draft.columns[column].role}. Give a number.`
        );
      return value ?? Number.NaN;
    };
    return {
      id: name,
      x: coordinate(x),
      y: coordinate(y),
      ...(/^\p{Pd}*$/u.test(standing) ? {} : {department: standing}),
      ...(isYes(pin) && {pinned: true}),
      row: row.number
    };
  });
  return finish(draft, {places});
}
