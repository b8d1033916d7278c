// The bed from the side, and the parts by which every picture on the page is coloured.
import {svg} from "htl";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import type {ProductDrawing, ProductPart} from "../frame/product-drawing.js";

export const BED_PARTS = [
  "Base frame",
  "Lift",
  "Main frame",
  "Mattress deck",
  "Motor frame",
  "End frames",
  "Whole bed",
  "Carton"
];

export function bedDrawing(elements: BedData["elements"] = []): ProductDrawing {
  const part = (group: string, drawn: Omit<ProductPart, "name" | "tasks" | "group">, name = group): ProductPart => ({
    name,
    group,
    tasks: elements.filter((element) => element.part === group).map(({id}) => id),
    ...drawn
  });
  const parts = [
    part("Lift", {
      shapes: svg`<g><path d="M96 126 128 80l7 5-32 46zM196 126 228 80l7 5-32 46z" /><rect x="114" y="103" width="102" height="5" rx="2" />
        <circle class="hole" cx="116" cy="105.5" r="1.6" /><circle class="hole" cx="215" cy="105.5" r="1.6" /></g>`,
      at: [108, 114],
      labelAt: [50, 108]
    }),
    part("Base frame", {
      shapes: svg`<g><rect x="72" y="125" width="180" height="9" rx="3" /><circle cx="84" cy="141" r="7" /><circle cx="240" cy="141" r="7" />
        <circle class="hole" cx="84" cy="141" r="2" /><circle class="hole" cx="240" cy="141" r="2" /></g>`,
      at: [160, 130],
      labelAt: [160, 149]
    }),
    part(
      "Motor frame",
      {
        shapes: svg`<g><path d="M146 83h52v15h-52z" /><rect class="hole" x="153" y="87" width="26" height="7" rx="3" /><path class="detail" d="M179 90.5h14" /></g>`,
        at: [195, 95],
        labelAt: [278, 100]
      },
      "Motor frame\n(TRG 29 only)"
    ),
    part("Mattress deck", {
      shapes: svg`<g><path class="detail" d="M104 49l14 26M204 58l-8 17" /><path d="M80 23l62 42-4 7-62-42zM143 65h30v8h-30zM174 65l30-15 4 7-30 15zM211 50l42 15-3 8-42-15z" /></g>`,
      at: [108, 46],
      labelAt: [128, 18]
    }),
    part("Main frame", {
      shapes: svg`<rect x="66" y="75" width="192" height="9" rx="2" />`,
      at: [246, 80],
      labelAt: [278, 74]
    }),
    part(
      "End frames",
      {
        shapes: svg`<g><rect x="57" y="26" width="9" height="62" rx="4" /><rect x="258" y="42" width="9" height="46" rx="4" /></g>`,
        at: [263, 50],
        labelAt: [278, 36]
      },
      "End frames\n(TRG 29 only)"
    ),
    part(
      "Whole bed",
      {
        shapes: svg`<g><path d="M12 50h22v28h-22z" /><path class="detail" d="M16 58l2 2 3-4M24 58h7M16 69l2 2 3-4M24 69h7" /></g>`,
        at: [23, 51],
        labelAt: [23, 24]
      },
      "Baths,\nchecks"
    ),
    part("Carton", {
      shapes: svg`<g><path d="M274 131l8-8h36v17l-8 8h-36z" /><path class="detail" d="M274 131h36v17M310 131l8-8M292 148v-17l8-8" /></g>`,
      at: [314, 136],
      labelAt: [326, 136]
    })
  ];
  return {label: "A care bed from the side, with its back raised", width: 364, height: 158, parts};
}
