// Draws only the rows of a grid that are in view, so that 5,000 cost no more than 20.
import {html} from "htl";
import {largest, range, sum} from "../../../../lib/common/numbers.js";
import type {Table} from "../../../../lib/io/reading.js";
import {type Area, cellAt, HEADER, type Spot} from "./table-edits.js";

export interface GridContent {
  readonly table: Table;
  /** What each column was understood to hold. */
  readonly captions: readonly string[];
  /** The message for a faulty cell, if it has one. Column −1 stands for the whole row. */
  faultAt(spot: Spot): string | undefined;
}

const ROW_HEIGHT = 30;
const HEADER_HEIGHT = 46;
const NUMBER_WIDTH = 40;
const CELL_PADDING = 16;
const SPARE_ROWS = 4;

const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;

function textWidth(text: string, size: string): number {
  ruler.font = `${size} "Source Sans 3", sans-serif`;
  return ruler.measureText(text).width;
}

export class GridView {
  readonly element: HTMLElement;
  private readonly canvas: HTMLElement;
  private readonly head = document.createElement("thead");
  private readonly body = document.createElement("tbody");
  private readonly frame: HTMLElement;
  private readonly cursor: HTMLElement;
  private content?: GridContent;
  private widths: number[] = [];
  private area?: Area;
  private active: Spot = {row: 0, column: 0};

  /** `cursor` is laid over the active cell. It never leaves the page, so it keeps the focus and a phone's keyboard. */
  constructor(label: string, cursor: HTMLElement) {
    this.cursor = cursor;
    this.frame = html`<table aria-label=${label}>${this.head}${this.body}</table>`;
    this.canvas = html`<div class="grid-canvas">${this.frame}${cursor}</div>`;
    this.element = html`<div class="grid-view" onscroll=${() => this.draw()}>${this.canvas}</div>`;
    const refit = (): void => this.content && this.show(this.content);
    new ResizeObserver(refit).observe(this.element);
    document.fonts.ready.then(refit);
  }

  get pageRows(): number {
    return Math.max(1, Math.floor((this.element.clientHeight - HEADER_HEIGHT) / ROW_HEIGHT));
  }

  show(content: GridContent): void {
    const {header, rows} = content.table;
    this.content = content;
    const wanted = header.map((heading, column) => {
      const longest = rows
        .slice(0, 200)
        .reduce((most, {[column]: cell = ""}) => (cell.length > most.length ? cell : most), "000");
      const widths = [
        textWidth(heading, "600 15px"),
        textWidth(content.captions[column] ?? "", "12.5px"),
        textWidth(longest, "15px")
      ];
      return Math.min(240, CELL_PADDING + Math.ceil(largest(widths)));
    });
    // Wide columns give way, down to a point, before the grid scrolls sideways.
    const room = this.element.clientWidth - NUMBER_WIDTH;
    const cap =
      [240, 200, 170, 150, 135, 120].find((most) => sum(wanted.map((width) => Math.min(width, most))) <= room) ?? 160;
    const capped = wanted.map((width) => Math.min(width, cap));
    this.widths = capped.map((width) => Math.floor(width * Math.max(1, room / sum(capped))));
    this.canvas.style.width = `${NUMBER_WIDTH + sum(this.widths)}px`;
    this.canvas.style.height = `${HEADER_HEIGHT + (rows.length + 1) * ROW_HEIGHT}px`;
    this.frame.ariaRowCount = String(rows.length + 2);
    this.draw();
  }

  select(active: Spot, area: Area): void {
    [this.active, this.area] = [active, area];
    this.draw();
  }

  /** Scrolls the grid just enough to show a cell. */
  reveal({row, column}: Spot): void {
    const {element} = this;
    const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
    const left = sum(this.widths.slice(0, column));
    if (row !== HEADER)
      element.scrollTop = clamp(
        element.scrollTop,
        HEADER_HEIGHT + (row + 1) * ROW_HEIGHT - element.clientHeight,
        row * ROW_HEIGHT
      );
    element.scrollLeft = clamp(
      element.scrollLeft,
      NUMBER_WIDTH + left + this.widths[column] - element.clientWidth,
      left
    );
  }

  /** The cell that an event happened in. Column −1 is the row's number. */
  spotOf({target}: Event): Spot | undefined {
    const cell = target instanceof Element ? target.closest<HTMLTableCellElement>("td, th") : null;
    const row = cell?.parentElement?.ariaRowIndex;
    return cell && row ? {row: Number(row) - 2, column: cell.cellIndex - 1} : undefined;
  }

  private draw(): void {
    if (!this.content) return;
    const {scrollTop} = this.element;
    const total = this.content.table.rows.length + 1;
    const first = Math.max(0, Math.min(total - 1, Math.floor(scrollTop / ROW_HEIGHT)) - SPARE_ROWS);
    const last = Math.min(total, first + Math.max(this.pageRows, 14) + 2 * SPARE_ROWS);
    const gap = (rows: number): Node[] =>
      rows > 0 ? [html`<tr aria-hidden="true" style=${{height: `${rows * ROW_HEIGHT}px`}}></tr>`] : [];
    const {content} = this;
    this.head.replaceChildren(this.line(content, HEADER));
    this.body.replaceChildren(
      ...gap(first),
      ...range(last - first).map((offset) => this.line(content, first + offset)),
      ...gap(total - last)
    );

    const {row, column} = this.active;
    this.cursor.classList.toggle("is-heading", row === HEADER);
    Object.assign(this.cursor.style, {
      top: `${row === HEADER ? scrollTop : HEADER_HEIGHT + row * ROW_HEIGHT}px`,
      left: `${NUMBER_WIDTH + sum(this.widths.slice(0, column))}px`,
      width: `${this.widths[column]}px`
    });
  }

  private line({table, captions, faultAt}: GridContent, row: number): HTMLTableRowElement {
    const {top = 0, bottom = -2, left = 0, right = 0} = this.area ?? {};
    const line = document.createElement("tr");
    line.ariaRowIndex = String(row + 2);
    for (let column = -1; column < table.header.length; column++) {
      const cell = line.appendChild(document.createElement(row === HEADER || column < 0 ? "th" : "td"));
      const text = column >= 0 ? cellAt(table, {row, column}) : row < table.rows.length ? String(row + 2) : "+";
      const fault = faultAt({row, column});
      cell.textContent = text;
      cell.title = fault ?? (text.length > 14 ? text : "");
      if (fault) cell.classList.add("is-faulty");
      if (row >= top && row <= bottom && column >= left && column <= right) cell.classList.add("is-selected");
      if (row !== HEADER) continue;
      cell.style.width = `${column < 0 ? NUMBER_WIDTH : this.widths[column]}px`;
      if (column >= 0) cell.append(html`<small>${captions[column]}</small>`);
    }
    return line;
  }
}
