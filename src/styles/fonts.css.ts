// The fonts, inlined, with KaTeX's stylesheet. Framework cannot bundle font files that a stylesheet names.
import {readFileSync} from "node:fs";

const KATEX = "node_modules/katex/dist";
const KATEX_FONTS_USED = /KaTeX_(Main-Regular|Math-Italic|Size\d-Regular)\./;

const source = (path: string): string => `src:url(data:font/woff2;base64,${readFileSync(path, "base64")})`;

function textFont(family: string, slug: string): string {
  const path = `node_modules/@fontsource-variable/${slug}/files/${slug}-latin-wght-normal.woff2`;
  return `@font-face{font-family:"${family}";font-weight:200 900;${source(path)}}`;
}

const katex = readFileSync(`${KATEX}/katex.min.css`, "utf8").replace(/@font-face\{[^}]*\}/g, (face) => {
  const file = /fonts\/[\w-]+\.woff2/.exec(face)?.[0] ?? "";
  return KATEX_FONTS_USED.test(file) ? face.replace(/src:[^;}]*/, source(`${KATEX}/${file}`)) : "";
});

process.stdout.write(textFont("Source Sans 3", "source-sans-3") + katex);
