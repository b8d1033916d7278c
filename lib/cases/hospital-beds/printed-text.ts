import type {BedData} from "./data.js";

/** A figure as the thesis prints it. */
export function printedText({figures}: BedData, name: string): string {
  const figure = figures.find((row) => row.name === name);
  if (!figure) throw new Error(`The thesis has no figure named ${name}.`);
  return figure.printed;
}
