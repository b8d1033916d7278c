// Comparing what people write, whatever its case, accents and punctuation.

/** Stands for the cell above: a ditto mark, or the lower part of merged cells. */
export const DITTO = "〃";

/** Lower case without accents. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ı", "i").normalize("NFC");
}

/** Folded words with single spaces between them: "TaskTime_1 (s)" becomes "task time 1 s". */
export function plainWords(text: string): string {
  return fold(text.slice(0, 200).replace(/(\p{Ll})(\p{Lu}\p{Ll}|ID)/gu, "$1 $2"))
    .replace(/(\p{L})(\d)/gu, "$1 $2")
    .replace(/[^\p{L}\p{N}#%]+/gu, " ")
    .trim();
}

/** Finds any of the comma-separated phrases in plain words. A `*` ends a stem. Korean and Chinese match anywhere. */
export function anyOf(phrases: string): RegExp {
  const patterns = phrases.split(/,\s*/).map((phrase) => {
    if (/[^ -~]/.test(phrase)) return phrase;
    return `(?<![a-z])${phrase.endsWith("*") ? phrase.slice(0, -1) : `${phrase}(?![a-z])`}`;
  });
  return new RegExp(patterns.join("|"));
}

const NONE = new Set(
  (
    "none,nil,null,nan,na,n a,no,nothing,end,start,tidak ada,tidak,yok,nenhum,nenhuma,ninguna,ninguno," +
    "aucun,aucune,neant,keine,없음,无"
  ).split(",")
);

/** Whether a cell says that there is nothing: blank, a dash, or a word for "none". */
export function isNone(cell: string): boolean {
  return /^[\p{Pd}−_.∅/\s]*$/u.test(cell) || (cell.length < 12 && NONE.has(plainWords(cell)));
}

/** Whether a cell shows a spreadsheet's error, such as #REF! or #N/A. */
export function isErrorCell(cell: string): boolean {
  return /^(#[\p{Lu}¡¿/0_ ]+[!?]|#N\/[AD]|#{3,}|Err:\d+)$/u.test(cell);
}

export function isDate(cell: string): boolean {
  return /^(\d{4}-\d\d-\d\d|\d\d?[/.-]\d\d?[/.-](19|20)\d\d|\d\d?-(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))\b/i.test(
    cell
  );
}

// The point and the colon are full-width in Chinese and Japanese prose too, so only those within a number change.
const FULL_WIDTH = /[０-９Ａ-Ｚａ-ｚ（）［］｛｝％＃＋－]|(?<=[\d０-９])[．：，／](?=[\d０-９])/g;

/** Trims a cell, drops the invisible characters that come with pasted text, and gives full-width forms their plain ones. */
export function tidyCell(cell: string): string {
  if (!/[^ -~]| {2}/.test(cell)) return cell.trim();
  return cell
    .normalize("NFC")
    .replace(FULL_WIDTH, (wide) => wide.normalize("NFKC"))
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

export function isYes(cell: string): boolean {
  return /^(yes|y|true|1|x|✓|✔|ya|evet|si|sim|oui|ja)$/.test(fold(cell));
}

/** The same for names that differ only in case, accents or a full stop. */
export function nameKey(name: string): string {
  return fold(name).replace(/\.$/, "");
}

/** Whether two words are one letter or one swap of letters apart. */
export function isSlip(word: string, other: string): boolean {
  const variants = (text: string): string[] => [
    text,
    ...[...text].map((_, at) => text.slice(0, at) + text.slice(at + 1))
  ];
  if (Math.abs(word.length - other.length) > 1 || word.length > 40) return false;
  const near = new Set(variants(word));
  return variants(other).some((variant) => near.has(variant));
}
