// The three garments, laid flat. The cut is a common one, since our copy of the paper has no patterns.
import {svg} from "htl";
import type {ProductDrawing, ProductPart} from "../frame/product-drawing.js";

export const GARMENT_GROUPS = ["Front", "Body hems", "Sleeve hems", "Collar", "Joining seams", "Not named in our copy"];
const [FRONT, HEMS, SLEEVES, COLLAR, SEAMS, UNNAMED] = GARMENT_GROUPS;

type Piece = (tasks: string) => ProductPart;

/** `half` is the path on the left of the picture. The right is its mirror image. */
const mirrored = (half: string): SVGElement =>
  svg`<g><path d=${half} /><path d=${half} transform="matrix(-1 0 0 1 360 0)" /></g>`;

const piece =
  (name: string, group: string, shapes: () => SVGElement, at: ProductPart["at"], labelAt: ProductPart["at"]): Piece =>
  (tasks) => ({name, group, shapes: shapes(), at, labelAt, tasks: tasks.split(" ")});

const shoulders = piece("Shoulder seams", SEAMS, () => mirrored("M160 17l-32 12 2 6 32-12z"), [142, 26], [96, 12]);
const armholes = piece("Sleeve seams", SEAMS, () => mirrored("M125 31q11 24 6 52h6q5-28-6-53z"), [228, 52], [274, 30]);
const sides = piece("Side seams", SEAMS, () => mirrored("M131 84h6v94h-6z"), [134, 128], [96, 128]);
const cuffs = piece("Sleeve hems", SLEEVES, () => mirrored("M91 72l27 22 6-7-28-22z"), [104, 80], [78, 96]);
const hem = (name: string): Piece =>
  piece(name, HEMS, () => svg`<path d="M131 178h98v10h-98z" />`, [140, 183], [96, 176]);
const pocket = piece(
  "Pocket",
  FRONT,
  () => svg`<g><path d="M194 66h23v20l-11.5 6-11.5-6z" /><path class="detail" d="M194 71h23" /></g>`,
  [210, 84],
  [256, 116]
);
const collar = piece(
  "Collar",
  COLLAR,
  () => svg`<g><path d="M162 9h36l-18 22z" />${mirrored("M162 9l18 22-14 11-10-22z")}</g>`,
  [197, 16],
  [240, 8]
);
const buttons = (...heights: number[]): SVGElement[] =>
  heights.map((y) => svg`<circle class="hole" cx="180" cy=${y} r="1.8" />`);
const frontBands = piece(
  "Button bands\nand front hem",
  FRONT,
  () => svg`<g><path d="M131 171h44V28h10v143h44v9h-98z" />${buttons(48, 72, 96, 120, 144)}</g>`,
  [184, 134],
  [256, 150]
);
const placket = piece(
  "Placket",
  FRONT,
  () => svg`<g><path d="M174 28h12v42h-12z" />${buttons(44, 58)}</g>`,
  [180, 68],
  [180, 104]
);
const rest = piece(
  "Last steps\n(not named)",
  UNNAMED,
  () => svg`<path d="M229 166h13v9h-13z" />`,
  [242, 171],
  [268, 182]
);

const GARMENTS: Readonly<Record<string, {label: string; hasPlainCollar?: boolean; parts: () => ProductPart[]}>> = {
  shirt: {
    label: "A shirt, laid flat",
    parts: () => [
      hem("Back hem")("2"),
      cuffs("3"),
      shoulders("6"),
      armholes("7"),
      frontBands("5"),
      pocket("1"),
      collar("4"),
      rest("8 9")
    ]
  },
  polo: {
    label: "A polo shirt, laid flat",
    hasPlainCollar: true,
    parts: () => [
      hem("Hem")("4"),
      cuffs("2"),
      shoulders("5"),
      armholes("6"),
      sides("7"),
      placket("1"),
      pocket("3"),
      rest("8")
    ]
  },
  t_shirt: {
    label: "A T-shirt, laid flat",
    parts: () => [hem("Hem")("1"), cuffs("2"), shoulders("3"), armholes("4"), rest("5 6")]
  }
};

export function garmentDrawing(product: string): ProductDrawing {
  const {label, hasPlainCollar, parts} = GARMENTS[product];
  const base = svg`<g><path d="M161 18l-34 12-36 42 27 22 13-14v104h98V80l13 14 27-22-36-42-34-12q-19 5-38 0z" />
    ${hasPlainCollar ? collar("").shapes : svg`<path class="hole" d="M161 18q19 26 38 0q-19 5-38 0z" />`}</g>`;
  return {label, width: 360, height: 198, base, parts: parts()};
}
