import {html} from "htl";

/** A drop-down list of values with their labels. */
export function optionList(
  label: string,
  options: Readonly<Record<string, string>>,
  value: string,
  onChoose: (value: string) => void
): HTMLSelectElement {
  const list = html<HTMLSelectElement>`<select aria-label=${label}>${Object.entries(options).map(([key, text]) => html`<option value=${key}>${text}</option>`)}</select>`;
  list.value = value;
  list.onchange = (): void => onChoose(list.value);
  return list;
}
