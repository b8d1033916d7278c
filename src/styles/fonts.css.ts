// The fonts, inlined, with KaTeX's stylesheet. Framework cannot bundle font files that a stylesheet names.
import {readFileSync} from "node:fs";
import subsetFont from "subset-font";

const TEXT_FONTS = "node_modules/@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght";
const KATEX = "node_modules/katex/dist";
const KATEX_FONTS_USED = /fonts\/KaTeX_(Main-Regular|Math-Italic|Size\d-Regular)\.woff2/;
// A symbol that is not listed here falls back to the reader's serif font.
const ASCII = String.fromCharCode(...Array.from({length: 95}, (_, index) => 32 + index));
const FORMULA_CHARACTERS = `${ASCII}\u00a0×÷±−–≤≥≈→⇒∈⋅…⋯′’ˉ∑∣∥⌈⌉⌊⌋αμσΔΣΦ`;

async function source(path: string, characters?: string): Promise<string> {
  const whole = readFileSync(path);
  const font = characters ? await subsetFont(whole, characters, {targetFormat: "woff2"}) : whole;
  return `src:url(data:font/woff2;base64,${font.toString("base64")})`;
}

async function textFace(style: "normal" | "italic", characters?: string): Promise<string> {
  const src = await source(`${TEXT_FONTS}-${style}.woff2`, characters);
  return `@font-face{font-family:"Source Sans 3";font-style:${style};font-weight:200 900;${src}}`;
}

async function formulaFace(face: string): Promise<string> {
  const [file] = KATEX_FONTS_USED.exec(face) ?? [];
  return file ? face.replace(/src:[^;}]*/, await source(`${KATEX}/${file}`, FORMULA_CHARACTERS)) : "";
}

// Italics serve only for symbols and Indonesian terms.
let css = (await textFace("normal")) + (await textFace("italic", `${ASCII}′’`));
for (const part of readFileSync(`${KATEX}/katex.min.css`, "utf8").split(/(@font-face\{[^}]*\})/))
  css += part.startsWith("@font-face") ? await formulaFace(part) : part;

process.stdout.write(css);
