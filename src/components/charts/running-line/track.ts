// Where things stand in the picture of a line. Positions run along one long track, which is then cut into rows.
import {largest} from "../../../lib/common/numbers.js";
import type {FlowLine} from "../../../lib/simulation/flow-line.js";

export interface Spot {
  /** The distance along the track, and down from the top of its row. */
  readonly along: number;
  readonly down: number;
  /** The side of a unit that stands here. */
  readonly size: number;
}

export interface Box extends Omit<Spot, "size"> {
  readonly width: number;
  readonly height: number;
}

export const CARD_WIDTH = 92;
export const BENCH_HEIGHT = 84;
const HEADING = 36;
const FOOT = 8;
const SLOT = 26;
const SLOT_ROWS = 3;
const ZOOM = {least: 0.85, most: 1.9};
/** The conveyor before a row's first station. */
const LEAD = 14;
/** The benches of a large crew stand in columns of this many, and shrink. */
const BENCHES_A_COLUMN = 3;

export class Track {
  /** Pixels for each unit of the drawing, which grows to fill a wide screen. */
  readonly zoom: number;
  readonly rows: number;
  readonly rowWidth: number;
  readonly rowHeight: number;
  /** How far down the conveyor runs. */
  readonly level: number;
  private readonly cell: number;

  private readonly perRow: number;

  /** `stations` are those on show, which follow each other. */
  constructor(
    private readonly flow: FlowLine,
    private readonly stations: readonly number[],
    width: number
  ) {
    const places = largest(stations.map((station) => flow.buffers[station] ?? 0));
    const leastGap = places === 0 ? 14 : 12 + SLOT * Math.min(2, places);

    this.rows = Math.ceil(
      stations.length / Math.max(1, Math.floor((width / ZOOM.least - LEAD) / (CARD_WIDTH + leastGap)))
    );
    this.perRow = Math.ceil(stations.length / this.rows);
    // The zoom leaves room for a buffer whether or not there is one, so that the stations hold still under the slider.
    const zoomFor = (gap: number): number => width / (LEAD + this.perRow * (CARD_WIDTH + gap));
    this.zoom = Math.min(ZOOM.most, zoomFor(leastGap), Math.max(1, zoomFor(12 + 2 * SLOT)));
    this.rowWidth = width / this.zoom;
    // The last station of a single row has no buffer after it, only the way out.
    const endsRow = this.rows === 1 && stations.length > 1 && stations.at(-1) === flow.stations.length - 1;
    this.cell = endsRow
      ? (this.rowWidth - 2 * LEAD - CARD_WIDTH) / (this.perRow - 1)
      : (this.rowWidth - LEAD) / this.perRow;
    const tallest = largest(stations.map((station) => this.crewOf(station).height));
    this.level = HEADING + tallest / 2;
    this.rowHeight = HEADING + tallest + FOOT;
  }

  /** The top left of the whole drawing is 0, 0. */
  place({along, down}: Pick<Spot, "along" | "down">): [x: number, y: number] {
    const row = Math.min(this.rows - 1, Math.max(0, Math.floor(along / this.rowWidth)));
    return [along - row * this.rowWidth, row * this.rowHeight + down];
  }

  card(station: number): Box {
    const index = station - this.stations[0];
    const along = Math.floor(index / this.perRow) * this.rowWidth + LEAD + (index % this.perRow) * this.cell;
    const {height} = this.crewOf(station);
    return {along, down: this.level - height / 2, width: CARD_WIDTH, height};
  }

  bench(station: number, operator: number): Box & {readonly scale: number} {
    const {along, down} = this.card(station);
    const {columns, scale} = this.crewOf(station);
    const [width, height] = [CARD_WIDTH * scale, BENCH_HEIGHT * scale];
    const margin = (CARD_WIDTH - columns * width) / 2;
    const [column, row] = [operator % columns, Math.floor(operator / columns)];
    return {along: along + margin + column * width, down: down + row * height, width, height, scale};
  }

  onBench(station: number, operator: number): Spot {
    const {along, down, scale} = this.bench(station, operator);
    return {along: along + 63 * scale, down: down + 28 * scale, size: 34 * scale};
  }

  /** The waiting places that are drawn after a station, the next to be taken first. A long buffer has more. */
  slots(station: number): Spot[] {
    const gap = this.cell - CARD_WIDTH;
    const places = this.flow.buffers[station] ?? 0;
    const columns = Math.max(1, Math.min(places, Math.floor((gap - 8) / SLOT)));
    const right = this.card(station).along + CARD_WIDTH + (gap + (columns - 1) * SLOT) / 2;
    return Array.from({length: Math.min(places, columns * SLOT_ROWS)}, (_, slot) => ({
      along: right - (slot % columns) * SLOT,
      down: this.level + 2 - Math.floor(slot / columns) * SLOT,
      size: SLOT - 3
    }));
  }

  /** Just out of the picture, where units come from and go to. */
  end(which: "in" | "out"): Spot {
    const last = this.stations[this.stations.length - 1];
    const beyond = last < this.flow.stations.length - 1 ? this.cell + LEAD : CARD_WIDTH + 36;
    return {along: which === "in" ? -20 : this.card(last).along + beyond, down: this.level, size: 30};
  }

  private crewOf(station: number): {columns: number; scale: number; height: number} {
    const {operators} = this.flow.stations[station];
    const columns = operators <= BENCHES_A_COLUMN ? 1 : Math.ceil(Math.sqrt(operators / 2));
    const scale = operators === 1 ? 1 : operators <= BENCHES_A_COLUMN ? 0.9 : 1 / columns;
    return {columns, scale, height: Math.ceil(operators / columns) * BENCH_HEIGHT * scale};
  }
}
