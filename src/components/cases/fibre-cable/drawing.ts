// The cable in cross-section. Each part has the colour of the stage that makes it.
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import {range} from "../../../lib/common/numbers.js";
import {shape} from "../../charts/shape.js";
import type {ProductDrawing, ProductPart} from "../frame/product-drawing.js";

const STAGE_IDS = ["colouring", "buffering", "small_jacketing", "stranding", "jacketing"];
export const CABLE_STAGES = ["Colouring", "Buffering", "Small jacketing", "Stranding", "Jacketing"];

type Point = readonly [x: number, y: number];

const CENTRE: Point = [182, 80];
const FIBRES_A_TUBE = 6;

const around = ([x, y]: Point, radius: number, turn: number): Point => [
  x + radius * Math.sin(2 * Math.PI * turn),
  y - radius * Math.cos(2 * Math.PI * turn)
];
const disc = ([cx, cy]: Point, r: number, kind?: string): SVGElement => shape("circle", {cx, cy, r, class: kind});

export function cableDrawing(elements: FibreData["elements"] = []): ProductDrawing {
  // Four tubes and the filler lie around the central member.
  const [filler, ...tubes] = [0.4, 0.2, 0, 0.8, 0.6].map((turn) => around(CENTRE, 33, turn));
  const fibres = tubes.flatMap((tube) => range(FIBRES_A_TUBE).map((index) => around(tube, 8, index / FIBRES_A_TUBE)));
  const drawn: Record<string, Omit<ProductPart, "tasks" | "group" | "shapes"> & {shapes: SVGElement[]}> = {
    jacketing: {
      name: "5. Jacket and yarn,\nfrom jacketing",
      shapes: [disc(CENTRE, 76), disc(CENTRE, 64, "detail")],
      at: around(CENTRE, 70, 0.66),
      labelAt: [104, 134]
    },
    stranding: {
      name: "4. Core, twisted\nin stranding",
      shapes: [disc(CENTRE, 57), disc(CENTRE, 53, "hole"), disc(CENTRE, 13.5)],
      at: CENTRE,
      labelAt: [100, 88]
    },
    small_jacketing: {
      name: "3. Filler, from\nsmall jacketing",
      shapes: [disc(filler, 19)],
      at: filler,
      labelAt: [262, 128]
    },
    buffering: {
      name: "2. Tubes, from\nbuffering",
      shapes: tubes.flatMap((tube) => [disc(tube, 19), disc(tube, 13.5, "hole")]),
      at: around(tubes[0], 16, 0.2),
      labelAt: [266, 48]
    },
    colouring: {
      name: "1. Glass fibres,\nfrom colouring",
      shapes: fibres.map((fibre) => disc(fibre, 3.6)),
      at: around(tubes[2], 8, 5 / 6),
      labelAt: [104, 28]
    }
  };
  const parts = Object.entries(drawn).map(([stage, part]) => ({
    ...part,
    group: CABLE_STAGES[STAGE_IDS.indexOf(stage)],
    tasks: elements.filter((element) => element.stage === stage).map(({id}) => id),
    shapes: shape("g", {}, part.shapes)
  }));
  return {label: "The cable, cut across", width: 364, height: 160, parts};
}
