// A struck reading stays in its cell, as in "9.9 [struck: dropped a screw]", so that it survives every export.
import type {Study} from "../../study/model.js";
import type {Draft} from "../tables/draft.js";
import type {ReadingPlace} from "./study-elements.js";

const STRUCK = /^(.*?) ?\[struck(?:: ?(.*))?\]$/i;

export function struckCell(cell: string, reason = ""): string {
  const said = reason.trim().replace(/\s+/g, " ");
  return `${restoredCell(cell)} [struck${said ? `: ${said}` : ""}]`;
}

export function restoredCell(cell: string): string {
  return cell.endsWith("]") ? (STRUCK.exec(cell)?.[1] ?? cell) : cell;
}

/** Why the reading was struck out, which may be blank, or `undefined` if it stands. */
export function strikeReason(cell: string): string | undefined {
  const match = cell.endsWith("]") ? STRUCK.exec(cell) : null;
  return match ? (match[2] ?? "") : undefined;
}

export interface Strikes {
  /** Writes the strikes into the draft's cells again. */
  restore(): void;
  /** The study with the struck readings moved out of its readings. */
  struckIn(study: Study, places: readonly (readonly (ReadingPlace | undefined)[])[]): Study;
}

/** Takes the strikes off the draft's cells. A struck reading is read as any other, since a running clock still needs it. */
export function liftStrikes(draft: Draft): Strikes {
  const reasons = new Map<string, string>();
  const rewrite = (change: (cell: string, key: string) => string): void => {
    draft.rows = draft.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell, column) => change(cell, `${row.number} ${column}`))
    }));
  };
  if (draft.rows.some(({cells}) => cells.some((cell) => strikeReason(cell) !== undefined)))
    rewrite((cell, key) => {
      const reason = strikeReason(cell);
      if (reason === undefined || !/\d/.test(restoredCell(cell))) return cell;
      reasons.set(key, reason);
      return restoredCell(cell);
    });
  return {
    restore() {
      if (reasons.size > 0) rewrite((cell, key) => (reasons.has(key) ? struckCell(cell, reasons.get(key)) : cell));
    },
    struckIn(study, places) {
      if (reasons.size === 0) return study;
      const elements = study.elements.map((element, index) => {
        const struck = element.readings.flatMap((reading, cycle) => {
          const reason = reasons.get(`${places[index][cycle]?.row} ${places[index][cycle]?.column}`);
          return reason === undefined || reading === null ? [] : {cycle, reading, reason};
        });
        const readings = element.readings.map((reading, at) =>
          struck.some(({cycle}) => cycle === at) ? null : reading
        );
        return struck.length > 0 ? {...element, readings, struck} : element;
      });
      return {...study, elements};
    }
  };
}
