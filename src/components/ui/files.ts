// Files into and out of the browser.
import {html} from "htl";
import {button} from "./controls.js";

const TYPES: Readonly<Record<string, string>> = {
  csv: "text/csv",
  json: "application/json",
  svg: "image/svg+xml",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
};

/** Saves a file. `name` may be the user's own text: it is made safe for any file system. */
export function download(name: string, ending: string, content: BlobPart): void {
  const stem =
    name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .slice(0, 80)
      .replace(/^-|-$/g, "") || "taktbook";
  const address = URL.createObjectURL(new Blob([content], {type: TYPES[ending.split(".").at(-1) ?? ""]}));
  html`<a href=${address} download="${stem}.${ending}"></a>`.click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** A button that asks for a file. */
export function fileButton(label: string, onFile: (file: File) => void, kind?: "quiet"): HTMLElement {
  const picker = html<HTMLInputElement>`<input type="file" hidden>`;
  picker.onchange = (): void => {
    if (picker.files?.[0]) onFile(picker.files[0]);
    // Otherwise the same file, once corrected, could not be chosen again.
    picker.value = "";
  };
  return html`<span>${button(label, () => picker.click(), kind)}${picker}</span>`;
}
