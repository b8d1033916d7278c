// A long line's stations are drawn a few at a time, those in view first, so that a move is painted at once.

const AT_A_TIME = 10;
/** Long enough for the paint, and for the user's next event, to come first. */
const FIRST_PAUSE = 120;

export class Backlog {
  private readonly drawings = new Map<Element, () => void>();
  private timer?: number;

  add(cell: Element, draw: () => void): void {
    this.drawings.set(cell, draw);
  }

  /** Draws some cells now, and the rest of those that are still on the page later. */
  drawFirst(cells: Iterable<Element | undefined>): void {
    for (const cell of cells) if (cell) this.draw(cell);
    clearTimeout(this.timer);
    if (this.drawings.size > 0) this.timer = window.setTimeout(() => this.drawMore(), FIRST_PAUSE);
  }

  forget(cell: Element): void {
    this.drawings.delete(cell);
  }

  private drawMore(): void {
    for (const cell of [...this.drawings.keys()].slice(0, AT_A_TIME)) this.draw(cell);
    if (this.drawings.size > 0) this.timer = window.setTimeout(() => this.drawMore());
  }

  private draw(cell: Element): void {
    this.drawings.get(cell)?.();
    this.drawings.delete(cell);
  }
}
