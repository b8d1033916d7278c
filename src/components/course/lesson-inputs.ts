import {type Fields, type Inputs, type NumberField, pageInputs} from "../ui/inputs.js";

/** A lesson always opens on its own example, so its inputs stay out of the address. */
export function lessonInputs<Declared extends Fields>(fields: Declared): Inputs<Declared> {
  return pageInputs(fields, {inAddress: false});
}

export function whole(label: string, initial: number, min: number, max: number, unit?: string): NumberField {
  return {label, initial, min, max, unit, step: 1, isWhole: true};
}
