// Whose problems are whose. Nothing here may change, or hand-ins would be marked against other numbers.
import {refuse} from "../../common/errors.js";
import {assignedGivens} from "../generate/givens.js";
import type {Givens} from "../givens.js";
import type {Assignment} from "./assignment.js";
import {hashOf} from "./digest.js";

export interface Student {
  /** As it was typed. */
  readonly number: string;
  readonly name: string;
}

const LONGEST_NUMBER = 40;

/** One spelling of a student number. Case, spaces, dots, dashes and the leading zeros that spreadsheets drop do not count. */
export function studentKey(number: string): string {
  return number
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s./-]/g, "")
    .replace(/^0+(?=.)/, "");
}

export function requireStudentNumber(number: string): void {
  if (!/[\p{L}\p{N}]/u.test(number) || number.length > LONGEST_NUMBER)
    refuse(
      "bad-student",
      `Enter your student number as your lecturer's list has it, in at most ${LONGEST_NUMBER} characters.`
    );
}

export function problemsFor({salt, problems}: Assignment, number: string): Givens[] {
  return problems.map((problem, index) => assignedGivens(problem, hashOf(`${salt}:${studentKey(number)}:${index}`)));
}
