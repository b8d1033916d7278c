import {html} from "htl";

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row, index: number) => unknown;
  /** Right-aligned, in figures of equal width. */
  readonly isNumber?: boolean;
}

export interface TableOptions<Row> {
  /** What the table shows. It is read aloud, and shown only with `isCaptioned`. */
  readonly label: string;
  readonly isCaptioned?: boolean;
  /** Attributes for a row, such as `{"data-task": id}` or `{class: "is-best"}`. */
  readonly rowAttributes?: (row: Row) => Readonly<Record<string, string | null>>;
}

export function textColumn<Row>(title: string, cell: Column<Row>["cell"]): Column<Row> {
  return {title, cell};
}

export function numberColumn<Row>(title: string, cell: Column<Row>["cell"]): Column<Row> {
  return {title, cell, isNumber: true};
}

/** A name with the paper's own Indonesian under it. */
export function withIndonesian(english: string, indonesian: string): HTMLElement {
  return html`<span>${english}<i class="remark" lang="id">${indonesian}</i></span>`;
}

/** A table that scrolls by itself, and by keyboard, when it is wider than the page. */
export function table<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  options: TableOptions<Row>
): HTMLElement {
  const classOf = (column: Column<Row>): string | null => (column.isNumber ? "number" : null);
  const body = html<HTMLTableSectionElement>`<tbody></tbody>`;
  // Built directly, because parsing a template for each cell is too slow for a slider.
  rows.forEach((row, index) => {
    const line = body.insertRow();
    for (const [name, value] of Object.entries(options.rowAttributes?.(row) ?? {}))
      if (value !== null) line.setAttribute(name, value);
    for (const column of columns) {
      const cell = line.insertCell();
      if (column.isNumber) cell.className = "number";
      for (const part of [column.cell(row, index) ?? ""].flat())
        cell.append(part instanceof Node ? part : String(part));
    }
  });
  return html`<div class="table" role="group" tabindex="0" aria-label=${options.label}><table>
    ${options.isCaptioned ? html`<caption>${options.label}</caption>` : null}
    <thead><tr>${columns.map((column) => html`<th scope="col" class=${classOf(column)}>${column.title}</th>`)}</tr></thead>
    ${body}
  </table></div>`;
}
