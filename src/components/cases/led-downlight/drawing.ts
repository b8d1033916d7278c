// The lamp, taken apart. Its shape is a common downlight's, since our copy of the paper has no picture of it.
import {svg} from "htl";
import {range} from "../../../lib/common/numbers.js";
import type {ProductDrawing} from "../frame/product-drawing.js";

export const LED_GROUPS = ["LED module", "Frame and body", "Converter", "Final assembly", "Test and pack"];
const [MODULE, BODY, CONVERTER, FINAL, PACK] = LED_GROUPS;

const elements = (first: number, last: number): string[] => range(last - first + 1).map((step) => String(first + step));

export function lampDrawing(): ProductDrawing {
  return {
    label: "An LED downlight, taken apart",
    width: 360,
    height: 202,
    base: svg`<path class="detail" stroke-dasharray="2 3" d="M170 30V196" />`,
    parts: [
      {
        name: "Terminal block",
        tasks: elements(13, 16),
        group: CONVERTER,
        shapes: svg`<g><rect x="124" y="11" width="24" height="17" rx="2" /><circle class="hole" cx="131" cy="19.5" r="2.4" /><circle class="hole" cx="141" cy="19.5" r="2.4" /></g>`,
        at: [124, 19],
        labelAt: [98, 14]
      },
      {
        name: "Converter\n(power supply)",
        tasks: elements(17, 19),
        group: CONVERTER,
        shapes: svg`<g><path class="wire" d="M212 20c20 0 18 34-8 42" /><rect x="148" y="4" width="64" height="24" rx="3" /><path class="detail" d="M158 11h26M158 16h26M158 21h16" /></g>`,
        at: [212, 11],
        labelAt: [250, 14]
      },
      {
        name: "Converter\njoins the body",
        tasks: ["20"],
        group: FINAL,
        shapes: svg`<path d="M130 33h80v5h-14v5h-6v-5h-40v5h-6v-5h-14z" />`,
        at: [130, 35.5],
        labelAt: [98, 44]
      },
      {
        name: "Body",
        tasks: elements(10, 12),
        group: BODY,
        shapes: svg`<g><path d="M140 53q30-9 60 0l6 32q-36 11-72 0z" /><path class="detail" d="M148 55l-3 30M157 54l-2 33M166 53v35M175 53l1 35" /><path class="hole" d="M183 62h13l2 15h-14z" /></g>`,
        at: [204, 76],
        labelAt: [250, 62]
      },
      {
        name: "Heat sheet",
        tasks: ["5"],
        group: MODULE,
        shapes: svg`<ellipse cx="170" cy="100" rx="28" ry="5" />`,
        at: [142, 100],
        labelAt: [98, 84]
      },
      {
        name: "LED",
        tasks: elements(1, 2),
        group: MODULE,
        shapes: svg`<g><path d="M154 109h32l7 10h-46z" /><ellipse class="hole" cx="170" cy="114" rx="9" ry="3" /></g>`,
        at: [190, 114],
        labelAt: [250, 94]
      },
      {
        name: "Holder",
        tasks: elements(3, 4),
        group: MODULE,
        shapes: svg`<g><ellipse cx="170" cy="130" rx="30" ry="6.5" /><ellipse class="hole" cx="170" cy="130" rx="15" ry="3" /></g>`,
        at: [140, 130],
        labelAt: [98, 108]
      },
      {
        name: "Springs\nand gasket",
        tasks: elements(21, 23),
        group: FINAL,
        shapes: svg`<g><path d="M134 163l-12-22-14-5 1-4 16 6 13 23zM206 163l12-22 14-5-1-4-16 6-13 23z" /><ellipse cx="170" cy="166" rx="54" ry="7" /></g>`,
        at: [110, 135],
        labelAt: [84, 140]
      },
      {
        name: "Frame",
        tasks: elements(6, 8),
        group: BODY,
        shapes: svg`<g><ellipse cx="170" cy="171" rx="58" ry="8" /><path d="M144 145q26-7 52 0l12 22q-38 9-76 0z" /><path class="detail" d="M144 145q26 7 52 0" /></g>`,
        at: [114, 172],
        labelAt: [84, 172]
      },
      {
        name: "Cover",
        tasks: ["9"],
        group: BODY,
        shapes: svg`<g><path d="M130 188q40 24 80 0" /><ellipse cx="170" cy="188" rx="40" ry="4.5" /></g>`,
        at: [136, 191],
        labelAt: [84, 194]
      },
      {
        name: "Test, labels\nand carton",
        tasks: elements(24, 31),
        group: PACK,
        shapes: svg`<g><path d="M268 162l14-10h48v32l-14 12h-48z" /><path class="detail" d="M268 162h48v34M316 162l14-10" /><rect class="hole" x="275" y="170" width="20" height="12" /></g>`,
        at: [300, 155],
        labelAt: [300, 127]
      }
    ]
  };
}
