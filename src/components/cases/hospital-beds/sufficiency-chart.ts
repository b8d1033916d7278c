// The readings that each element needs, as the thesis prints them and by its formula.
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {count, fixed, short} from "../../../lib/common/format.js";
import {largest, range} from "../../../lib/common/numbers.js";
import type {StudyResult} from "../../../lib/study/analyse.js";
import {INK, LEAST_WIDTH, markedChart} from "../../charts/shape.js";
import {sideBySide} from "../../ui/figure.js";
import {mark} from "../../ui/marks.js";

const LEFT = 118;
const TOP = 36;
const ROW = 23;
/** The scale is logarithmic, and anything less stands at its left end. */
const LEAST = 0.1;

export function sufficiencyCharts(data: BedData, {elements}: StudyResult, picked: string, width: number): Node {
  const taken = data.readings[0].readings.length;
  const printed = data.printedStudy.map((row) => Number(row.n_required));
  const computed = elements.map(({requiredReadings}) => requiredReadings ?? 0);
  const decades = Math.log10((1.3 * largest([taken, ...printed, ...computed])) / LEAST);
  const foot = TOP + ROW * data.departments.length;

  const panel =
    (title: string, required: readonly number[], isShort: (index: number) => boolean) =>
    (available: number): Node => {
      const width = Math.max(LEFT + LEAST_WIDTH, available);
      const x = (value: number): number =>
        LEFT + ((width - LEFT - 6) * Math.log10(Math.max(LEAST, value) / LEAST)) / decades;
      const rowOf = (code: string): number =>
        TOP + ROW * (data.departments.findIndex((each) => each.code === code) + 0.5);
      const dots = data.elements.map(({id, name, department}, index) =>
        mark(
          "circle",
          {
            cx: x(required[index]),
            // Neighbours take turns at three heights, so that fewer dots hide each other.
            cy: rowOf(department) + 5 * ((index % 3) - 1),
            r: id === picked ? 5.5 : 3.2,
            fill: isShort(index) ? INK.bad : INK.accentSoft,
            stroke: id === picked ? INK.text : INK.paper,
            "stroke-width": id === picked ? 2 : 0.5,
            cursor: "pointer",
            "data-pick-element": id
          },
          mark("title", {}, `${id}. ${name}: ${fixed(required[index])}`)
        )
      );
      const ticks = range(Math.floor(decades) + 1).map((power) => LEAST * 10 ** power);
      const failing = dots.filter((_, index) => isShort(index)).length;
      const heading = `${title}: ${failing === 0 ? "all pass" : count(failing, "fails", "fail")}`;
      return markedChart(
        `Readings needed for each element, against the ${taken} taken. ${heading}.`,
        width,
        foot + 18,
        mark("text", {y: 13, "font-weight": 600, "font-size": 15}, heading),
        data.departments.map(({code, name}) => [
          mark("text", {y: rowOf(code) + 4, fill: INK.muted}, name),
          mark("rect", {x: LEFT, y: rowOf(code), width: width - LEFT, height: 1, fill: INK.line})
        ]),
        ticks
          .filter((_, index) => decades < 6 || index % 2 === 1)
          .map((tick) =>
            mark("text", {x: x(tick), y: foot + 14, "text-anchor": "middle", fill: INK.muted}, short(tick))
          ),
        mark("line", {class: "limit-line", x1: x(taken), x2: x(taken), y1: TOP - 2, y2: foot}),
        mark("text", {class: "limit-name", x: x(taken), y: TOP - 6, "text-anchor": "middle"}, `${taken} taken`),
        dots
      );
    };

  return sideBySide(width, [
    panel("As printed", printed, (index) => printed[index] > taken),
    panel("With the square", computed, (index) => elements[index].moreReadings > 0)
  ]);
}
