import {denoise} from "../../common/numbers.js";
import type {PlaceLabel} from "./describe.js";
import type {BinaryModel, Term, Variable} from "./types.js";

const WORDS_PER_LINE = 8;
const LONGEST_NOTE = 60;

/**
 * The model in the LP format that HiGHS, CPLEX, Gurobi, GLPK and SCIP read.
 * Names are made of numbers alone. The user's ids appear only in comments, escaped, so they never become syntax.
 */
export function toLp(model: BinaryModel, placeLabel?: PlaceLabel): string {
  const names = lpNames(model);
  const written = ({coefficient, variable}: Term): string => {
    const factor = Math.abs(coefficient) === 1 ? "" : `${denoise(Math.abs(coefficient))} `;
    return `${coefficient < 0 ? "-" : "+"} ${factor}${names.get(variable)}`;
  };
  const used = model.variables.filter(({kind}) => kind === "A");
  const rowCounts = new Map<string, number>();
  const rows = model.constraints.map(({family, terms, sense, rhs}) => {
    rowCounts.set(family, (rowCounts.get(family) ?? 0) + 1);
    return ` ${family.replace("-", "_")}_${rowCounts.get(family)}: ${wrapped(terms.map(written))} ${sense} ${denoise(rhs)}`;
  });
  const legend = [
    "Fewest stations on a mixed-model line, after Gokcen and Erel (1998).",
    "V_i_k: task i is done at place k.   A_k: place k is a station.",
    "X_k_m: place k is open to model m.  Z_k_z: place k belongs to zone z.",
    ...model.windows.map(({task}, index) => `task ${index + 1}: ${escaped(task)}`),
    ...model.models.flatMap((name, index) => (name ? `model ${index + 1}: ${escaped(name)}` : [])),
    ...zonesIn(model).map((zone, index) => `zone ${index + 1}: ${escaped(zone)}`),
    ...(placeLabel ? used.map(({place}) => `place ${place}: ${escaped(placeLabel(place))}`) : [])
  ];
  return [
    ...legend.map((note) => `\\ ${note}`),
    "Minimize",
    ` stations: ${wrapped(used.map((variable) => written({coefficient: 1, variable})))}`,
    "Subject To",
    ...rows,
    "Binary",
    ` ${wrapped([...names.values()])}`,
    "End\n"
  ].join("\n");
}

export function lpNames(model: BinaryModel): Map<Variable, string> {
  const tasks = new Map(model.windows.map(({task}, index) => [task, index + 1]));
  const zones = new Map(zonesIn(model).map((zone, index) => [zone, index + 1]));
  const nameOf = (variable: Variable): string => {
    if (variable.kind === "V") return `V_${tasks.get(variable.task)}_${variable.place}`;
    if (variable.kind === "X") return `X_${variable.place}_${variable.model + 1}`;
    return variable.kind === "Z" ? `Z_${variable.place}_${zones.get(variable.zone)}` : `A_${variable.place}`;
  };
  return new Map(model.variables.map((variable) => [variable, nameOf(variable)]));
}

function zonesIn({variables}: BinaryModel): string[] {
  return [...new Set(variables.flatMap((variable) => (variable.kind === "Z" ? variable.zone : [])))];
}

// Some readers limit the length of a line.
function wrapped(words: readonly string[]): string {
  return words.map((word, index) => (index === 0 ? word : `${index % WORDS_PER_LINE ? " " : "\n   "}${word}`)).join("");
}

// Printable ASCII only, and without the asterisk that ends a comment for some readers.
function escaped(text: string): string {
  const code = (character: string): string =>
    `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  return `"${text.replace(/[^ !#-)+-[\]-~]/gu, (character) => `<${code(character)}>`).slice(0, LONGEST_NOTE)}"`;
}
