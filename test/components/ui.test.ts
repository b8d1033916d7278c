import {expect, expectTypeOf, test} from "vitest";
import {choice, entry, slider} from "../../src/components/ui/controls.js";
import {formulaMarkup} from "../../src/components/ui/formula-markup.js";
import {type Inputs, type NumberField, named, pageInputs} from "../../src/components/ui/inputs.js";

// The type check holds these promises, so this function is never called.
export function inputsAreTypedByTheirDeclaration(ids: string[]) {
  const number: NumberField = {label: "Time", initial: 1, min: 0, max: 9, step: 1};
  const fixed = {cycle: number, rule: {label: "Rule", initial: "a", options: {a: "A", b: "B"}}};
  const inputs = pageInputs(fixed);
  expectTypeOf(inputs.values.cycle).toEqualTypeOf<number>();
  expectTypeOf(inputs.values.rule).toEqualTypeOf<"a" | "b">();
  expectTypeOf(inputs).toExtend<Inputs>();
  // @ts-expect-error: no such option
  inputs.set({rule: "c"});
  // @ts-expect-error: no such field
  entry(inputs, "cycel");
  // @ts-expect-error: not a number
  slider(inputs, "rule");
  // @ts-expect-error: not a choice
  choice(inputs, "cycle");

  const mixed = pageInputs(Object.assign(fixed, named(ids.map((id) => [id, number]))));
  expectTypeOf(mixed.values[ids[0]]).toEqualTypeOf<number>();
  expectTypeOf(mixed.values.rule).toEqualTypeOf<"a" | "b">();
  mixed.set({rule: "b"});
  mixed.set({[ids[0]]: 2});
  slider(mixed, ids[0]);
  choice(mixed, "rule");
}

test.each(["ST_{\\max}", "ST_\\min", "x^{ \\max }"])("%s has a script of one part, as MathML requires", (tex) => {
  expect(formulaMarkup(tex, false)).toMatch(/<mrow><mi mathvariant="normal">m.*?<\/mrow><\/msu[bp]>/);
});
