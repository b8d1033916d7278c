import {refuse} from "../../common/errors.js";
import {quoted} from "../reading.js";
import {rolesNamed} from "../tables/headings.js";

const CODE_PAGES = ["windows-1252", "windows-1254", "euc-kr", "gb18030"];

/** Turns bytes into text. A byte-order mark decides; then valid UTF-8; then the code page whose headings make sense. */
export function decode(bytes: Uint8Array, encoding?: string): {text: string; warnings: string[]} {
  const declared = encoding ?? wideEncoding(bytes);
  if (declared) {
    const remedy = "Name another encoding, such as utf-8 or windows-1252, or save the file again as CSV UTF-8.";
    const text =
      decodeAs(bytes, declared) ?? refuse("encoding", `The file cannot be read as ${quoted(declared)}. ${remedy}`);
    return {text, warnings: []};
  }
  const text = decodeAs(bytes, "utf-8");
  if (text !== undefined) return {text, warnings: []};

  const patched = decodeAs(bytes, "utf-8", true) ?? "";
  const sample = patched.slice(0, 100_000);
  if (sample.replace(/[\s!-~\ufffd]/g, "").length > 2 * (sample.split("\ufffd").length - 1))
    return {text: patched, warnings: ["Some bytes of the file are not UTF-8 and show as \ufffd."]};

  const start = bytes.subarray(0, 4096);
  const scores = CODE_PAGES.map((page) => sense(decodeAs(start, page, true) ?? "", page));
  const page = CODE_PAGES[scores.indexOf(Math.max(...scores))];
  const warning = `The file is not in UTF-8 and was read as ${page}. If letters look wrong, save it again as CSV UTF-8.`;
  return {text: decodeAs(bytes, page, true) ?? "", warnings: [warning]};
}

function decodeAs(bytes: Uint8Array, encoding: string, isLenient = false): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, {fatal: !isLenient});
    // Unless it streams, Node 20 takes windows-1252 for Latin-1 and loses the dashes and quotes.
    return decoder.decode(bytes, {stream: true}) + decoder.decode();
  } catch {
    return undefined;
  }
}

// Without a byte-order mark, UTF-16 shows in the zero byte of every digit and separator.
function wideEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return "utf-32";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const zeros = [0, 1].map((parity) => start.filter((byte, index) => byte === 0 && index % 2 === parity).length);
  if (Math.max(...zeros) > start.length / 4) return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
}

function sense(text: string, page: string): number {
  const lines = text.split(/[\r\n]+/, 20);
  const headings = Math.max(...lines.map((line) => rolesNamed(line.split(/[,;\t|]/))));
  // These letters are Ý, ý, Þ, þ, Ð and ð in windows-1252, which hardly occur.
  const isTurkish = page === "windows-1254" && /[İıŞşĞğ]/.test(text);
  return headings + (isTurkish ? 0.5 : 0) - (text.slice(0, -1).includes("\ufffd") ? 10 : 0);
}
