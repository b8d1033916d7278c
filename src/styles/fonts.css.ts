// The fonts, inlined, with KaTeX's stylesheet. Framework cannot bundle font files that a stylesheet names.
import {readFileSync} from "node:fs";
import subsetFont from "subset-font";

const TEXT_FONTS = "node_modules/@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght";
const KATEX = "node_modules/katex/dist";
const KATEX_FONTS_USED = /fonts\/KaTeX_(Main-Regular|Math-Italic|Size\d-Regular)\.woff2/;
// A symbol that is not listed here falls back to the reader's serif font.
const ASCII = String.fromCharCode(...Array.from({length: 95}, (_, index) => 32 + index));
const FORMULA_CHARACTERS = `${ASCII}\u00a0×÷±−–≤≥≈→⇒∈⋅…⋯′’ˉ∑∣∥⌈⌉⌊⌋αμσΔΣΦ`;

// Hinting is a quarter of the formula fonts, and most browsers ignore it.
const COMPACT = {targetFormat: "woff2", noHinting: true} as const;

const source = (font: Buffer): string => `src:url(data:font/woff2;base64,${font.toString("base64")})`;
const textFace = (descriptor: string, font: Buffer): string =>
  `@font-face{font-family:"Source Sans 3";${descriptor};${source(font)}}`;

async function formulaFace(face: string): Promise<string> {
  const [file] = KATEX_FONTS_USED.exec(face) ?? [];
  if (!file) return "";
  const font = await subsetFont(readFileSync(`${KATEX}/${file}`), FORMULA_CHARACTERS, COMPACT);
  return face.replace(/src:[^;}]*/, source(font));
}

// Italics serve only for symbols and Indonesian terms.
const italic = await subsetFont(readFileSync(`${TEXT_FONTS}-italic.woff2`), `${ASCII}′’`, {
  ...COMPACT,
  variationAxes: {wght: 400}
});

let css = textFace("font-weight:200 900", readFileSync(`${TEXT_FONTS}-normal.woff2`));
css += textFace("font-style:italic", italic);
for (const part of readFileSync(`${KATEX}/katex.min.css`, "utf8").split(/(@font-face\{[^}]*\})/))
  css += part.startsWith("@font-face") ? await formulaFace(part) : part;

process.stdout.write(css);
