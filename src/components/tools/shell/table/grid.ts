// An editable grid that behaves as a spreadsheet does. One text box moves from cell to cell.
import {html} from "htl";
import type {Table} from "../../../../lib/io/reading.js";
import {pastedCells} from "../../../../lib/io/sheets/text-sheet.js";
import {copiedText} from "../../../../lib/io/write/write-table.js";
import {type GridContent, GridView} from "./grid-view.js";
import {type Area, areaBetween, cellAt, cellsIn, HEADER, type Spot, withCells} from "./table-edits.js";

export interface GridOptions {
  readonly label: string;
  readonly onChange: (table: Table) => void;
  readonly onSelect: (active: Spot) => void;
  /** Offered pasted text first. Returns true if it took the text, as a whole new table. */
  readonly takesPaste: (text: string) => boolean;
}

export class Grid {
  readonly element: HTMLElement;
  active: Spot = {row: 0, column: 0};
  private anchor = this.active;
  private content?: GridContent;
  private table: Table = {header: [], rows: []};
  /** Typing replaces a resting cell. While `typing`, arrows leave the cell; while `amending`, they move the caret. */
  private mode: "resting" | "typing" | "amending" = "resting";
  /** After Escape, Tab leaves the grid. */
  private isReleased = false;
  private readonly box =
    html<HTMLInputElement>`<input type="text" class="grid-box" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="next">`;
  private readonly view: GridView;
  private readonly options: GridOptions;

  constructor(options: GridOptions) {
    this.options = options;
    this.view = new GridView(options.label, this.box);
    this.element = this.view.element;
    const {box, element} = this;
    box.onkeydown = (event): void => this.onKey(event);
    box.oninput = (): void => this.setMode(this.mode === "resting" ? "typing" : this.mode);
    box.onclick = (): void =>
      this.setMode(box.selectionEnd === box.value.length && box.selectionStart === 0 ? this.mode : "amending");
    box.onfocus = (): void => box.select();
    box.onblur = (): void => this.commit();
    box.onpaste = (event): void => this.paste(event);
    box.oncopy = box.oncut = (event): void => this.copy(event);
    addEventListener("pagehide", () => this.commit());
    element.onmousedown = (event): void => {
      const spot = this.view.spotOf(event);
      if (!spot || event.button !== 0) return;
      event.preventDefault();
      if (spot.column >= 0) this.goTo(spot, event.shiftKey ? this.anchor : spot);
      else this.goTo({...spot, column: 0}, {row: event.shiftKey ? this.anchor.row : spot.row, column: Infinity});
    };
    element.onmousemove = (event): void => {
      const spot =
        event.buttons === 1 && this.mode === "resting" && document.activeElement === box && this.view.spotOf(event);
      if (spot && spot.column >= 0) this.goTo(spot, this.anchor);
    };
  }

  get area(): Area {
    return areaBetween(this.active, this.anchor);
  }

  show(content: GridContent): void {
    if (content.table !== this.table) this.mode = "resting";
    [this.content, this.table] = [content, content.table];
    this.view.show(content);
    this.select(this.active, this.anchor);
  }

  /** Moves the cursor to a cell and gives it the focus. */
  goTo(spot: Spot, anchor = spot): void {
    this.commit();
    this.isReleased = false;
    this.select(spot, anchor);
    this.view.reveal(this.active);
    this.box.focus({preventScroll: true});
    this.box.select();
  }

  private select(spot: Spot, anchor: Spot): void {
    const {header, rows} = this.table;
    const inside = ({row, column}: Spot): Spot => ({
      row: Math.max(HEADER, Math.min(rows.length, row)),
      column: Math.max(0, Math.min(header.length - 1, column))
    });
    [this.active, this.anchor] = [inside(spot), inside(anchor)];
    const {row, column} = this.active;
    const fault = this.content?.faultAt(this.active);
    if (this.mode === "resting") this.box.value = cellAt(this.table, this.active);
    if (this.mode === "resting" && document.activeElement === this.box) this.box.select();
    this.box.ariaLabel = `${this.options.label}: ${row === HEADER ? `heading of column ${column + 1}` : `${header[column]}, row ${row + 2}`}`;
    this.box.ariaInvalid = String(fault !== undefined);
    this.box.title = fault ?? "";
    this.setMode(this.mode);
    this.view.select(this.active, this.area);
    this.options.onSelect(this.active);
  }

  private setMode(mode: Grid["mode"]): void {
    this.mode = mode;
    this.box.classList.toggle("is-resting", mode === "resting");
  }

  private commit(): void {
    const text = this.box.value.trim();
    const isChanged = this.mode !== "resting" && text !== cellAt(this.table, this.active);
    this.setMode("resting");
    if (isChanged) this.options.onChange(withCells(this.table, this.active, [[text]]));
  }

  private fill(text: string): void {
    const area = {...this.area, bottom: Math.min(this.area.bottom, this.table.rows.length - (text ? 0 : 1))};
    const block = cellsIn(this.table, area).map((cells) => cells.map(() => text));
    if (block.length > 0) this.options.onChange(withCells(this.table, {row: area.top, column: area.left}, block));
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing || event.altKey) return;
    const {key, shiftKey} = event;
    const isResting = this.mode === "resting";
    const target = this.targetOf(event);
    if (target) this.goTo(target, shiftKey && key !== "Tab" && key !== "Enter" ? this.anchor : target);
    else if (key === "Escape") {
      this.setMode("resting");
      this.goTo(this.active);
      this.isReleased = true;
    } else if (key === "F2") {
      this.setMode("amending");
      this.box.setSelectionRange(this.box.value.length, this.box.value.length);
    } else if (isResting && (key === "Delete" || key === "Backspace")) this.fill("");
    else if (isResting && key === "a" && (event.ctrlKey || event.metaKey))
      this.goTo({row: HEADER, column: 0}, {row: this.table.rows.length - 1, column: Infinity});
    else return;
    event.preventDefault();
  }

  private targetOf({key, shiftKey, ctrlKey, metaKey}: KeyboardEvent): Spot | undefined {
    const {row, column} = this.active;
    const [width, height] = [this.table.header.length, this.table.rows.length];
    const step = shiftKey ? -1 : 1;
    if (key === "Tab") {
      const index = row * width + column + step;
      const isPastEnd = index < -width || (index >= (height + 1) * width && this.mode === "resting");
      return this.isReleased || isPastEnd
        ? undefined
        : {row: Math.floor(index / width), column: (index + width) % width};
    }
    const isFar = ctrlKey || metaKey;
    const vertical: Record<string, number> = {
      Enter: row + step,
      ArrowUp: isFar ? 0 : row - 1,
      ArrowDown: isFar ? height - 1 : row + 1,
      PageUp: Math.max(0, row - this.view.pageRows),
      PageDown: row + this.view.pageRows
    };
    const horizontal: Record<string, number> = {
      ArrowLeft: isFar ? 0 : column - 1,
      ArrowRight: isFar ? width : column + 1,
      Home: 0,
      End: width
    };
    if (key in vertical) return {row: vertical[key], column};
    if (!(key in horizontal) || this.mode === "amending") return undefined;
    return {row: isFar && key === "Home" ? 0 : isFar && key === "End" ? height - 1 : row, column: horizontal[key]};
  }

  private paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!text || (this.mode !== "resting" && !/[\t\n]/.test(text))) return;
    event.preventDefault();
    this.setMode("resting");
    if (this.options.takesPaste(text)) return;
    const block = pastedCells(text);
    if (block.length === 1 && block[0].length === 1) this.fill(block[0][0]);
    else this.options.onChange(withCells(this.table, {row: this.area.top, column: this.area.left}, block));
  }

  private copy(event: ClipboardEvent): void {
    if (this.mode !== "resting") return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", copiedText(cellsIn(this.table, this.area)));
    if (event.type === "cut") this.fill("");
  }
}
