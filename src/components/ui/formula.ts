import {deferred} from "./deferred.js";
import {formulaMarkup} from "./formula-markup.js";

/**
 * A displayed formula with this case's numbers in it. Interpolate formatted numbers; they are escaped for TeX.
 * It is deferred, and known by its place in the code: a formula that a page shows twice needs `formulaOf`.
 *
 * @example formula`C = \frac{${short(9240)} \times 60}{${short(16860)}} = ${fixed(32.88)}\text{ s}`
 */
export function formula(strings: TemplateStringsArray, ...values: (string | number)[]): HTMLElement {
  return deferred(strings, () => formulaOf(String.raw(strings, ...values.map(texText))));
}

/** A formula, drawn at once, from TeX that was put together elsewhere. Pass its numbers through `texText`. */
export function formulaOf(tex: string): HTMLElement {
  const holder = document.createElement("span");
  holder.className = "worked";
  holder.innerHTML = formulaMarkup(tex, true);
  return holder;
}

const IN_TEX: Readonly<Record<string, string>> = {",": "{,}", "%": "\\%", "\u00a0": "\\,", "−": "-"};

export function texText(value: string | number): string {
  return String(value).replace(/[,%\u00a0−]/g, (character) => IN_TEX[character]);
}
