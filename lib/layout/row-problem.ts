import type {Problem} from "../common/errors.js";
import {capitalised} from "../common/format.js";

/** "Row 3: the flow …", or "The flow …" when the input came from no table. `text` starts in lower case. */
export function rowProblem(row: number | undefined, code: string, text: string): Problem {
  if (row === undefined) return {code, message: capitalised(text)};
  return {code, message: `Row ${row}: ${text}`, row};
}
