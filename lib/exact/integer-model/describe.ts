// The model's rows for people to read.
import {short} from "../../common/format.js";
import type {BinaryModel, Constraint, Term} from "./types.js";
import {subjectOf} from "./variables.js";

/** Names a place, such as "A5" for place 5. */
export type PlaceLabel = (place: number) => string;

/** The rows about one task: its assignment, its precedence and its pairs. */
export function constraintsOfTask({constraints}: BinaryModel, task: string): Constraint[] {
  return constraints.filter(({tasks}) => tasks.includes(task));
}

/** The rows of one place: cycle time, station, link, zones and pairs. */
export function constraintsOfPlace({constraints}: BinaryModel, place: number): Constraint[] {
  return constraints.filter((constraint) => constraint.place === place);
}

/** A term in the pieces that a page sets: `−`, `6`, `X` and the subscript `A4,1`. Models count from 1 here. */
export function termParts(
  {coefficient, variable}: Term,
  placeLabel: PlaceLabel = String
): {sign: "+" | "−"; factor: string; symbol: string; subscript: string} {
  const place = placeLabel(variable.place);
  const subject = variable.kind === "X" ? variable.model + 1 : subjectOf(variable);
  const subscripts = variable.kind === "V" ? [subject, place] : variable.kind === "A" ? [place] : [place, subject];
  return {
    sign: coefficient < 0 ? "−" : "+",
    factor: Math.abs(coefficient) === 1 ? "" : short(Math.abs(coefficient), 6),
    symbol: variable.kind,
    subscript: subscripts.join(",")
  };
}

/** A row as plain text: "V[1,A4] + V[3,A4] − 2 X[A4,1] ≤ 0". */
export function describeConstraint({terms, sense, rhs}: Constraint, placeLabel?: PlaceLabel): string {
  const left = terms.map((term) => {
    const {sign, factor, symbol, subscript} = termParts(term, placeLabel);
    return `${sign} ${factor && `${factor} `}${symbol}[${subscript}]`;
  });
  return `${left.join(" ").replace(/^\+ /, "")} ${sense === "=" ? "=" : "≤"} ${short(rhs, 6)}`;
}
