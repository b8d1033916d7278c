import katex from "katex";

/** TeX as HTML. A displayed formula is set inline at display size, so that it wraps on a phone: at `\qquad` first. */
export function formulaMarkup(tex: string, isDisplayed: boolean): string {
  if (!isDisplayed) return katex.renderToString(tex);
  const parts = tex.split("\\qquad").map((part) => katex.renderToString(`\\displaystyle ${part}`));
  return `<span class="formula">${parts.join("")}</span>`;
}
