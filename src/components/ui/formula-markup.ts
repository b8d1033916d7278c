import katex from "katex";

// KaTeX follows an operator with an invisible sign, which as a subscript becomes a third child of MathML's <msub>.
const OPERATOR_AS_SCRIPT = /([_^])(?:\{\s*\\(max|min|lim|sup|inf)\s*\}|\\(max|min|lim|sup|inf)\b)/g;

/** TeX as HTML. A displayed formula is set inline at display size, so that it wraps on a phone: at `\qquad` first. */
export function formulaMarkup(source: string, isDisplayed: boolean): string {
  const tex = source.replace(OPERATOR_AS_SCRIPT, "$1{\\mathrm{$2$3}}");
  if (!isDisplayed) return katex.renderToString(tex);
  const parts = tex.split("\\qquad").map((part) => katex.renderToString(`\\displaystyle ${part}`));
  return `<span class="formula">${parts.join("")}</span>`;
}
