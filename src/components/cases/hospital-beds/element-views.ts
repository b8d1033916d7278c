// All the elements in one picture, and the way to any one of them.
import * as Plot from "@observablehq/plot";
import {html} from "htl";
import type {BedAnalysis} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData, BedElement} from "../../../lib/cases/hospital-beds/data.js";
import {fixed, listed, percent, short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import type {ElementResult} from "../../../lib/study/analyse.js";
import {HALO, INK, plot, withAttributes} from "../../charts/plot.js";
import {elementPicker} from "../../charts/study/element-picker.js";
import {elementCharts, elementFindings, testsWorking} from "../../charts/study/element-view.js";
import {taskChip, taskLooks} from "../../charts/task-marks.js";
import type {Inputs} from "../../ui/inputs.js";
import {numberColumn, table, textColumn, withIndonesian} from "../../ui/table.js";
import {bandMarks, bandsOf, type PickOptions, pickOnClick} from "./bands.js";

interface Slot {
  readonly id: string;
  readonly index: number;
  readonly x: number;
  readonly result: ElementResult;
}

interface Overview {
  readonly description: string;
  readonly y: Plot.ScaleOptions;
  readonly marks: (slots: readonly Slot[]) => Plot.Markish[];
}

const GAP = 2;
const MARGIN_LEFT = 28;

function membersOf({elements}: BedData, code: string): BedElement[] {
  return elements.filter(({department}) => department === code);
}

function overview(
  data: BedData,
  {study}: BedAnalysis,
  {width, picked: pickedId, onPick}: PickOptions,
  {description, y, marks}: Overview
): Node {
  const bands = bandsOf(data, (code) => membersOf(data, code).length, GAP);
  const slots = bands.flatMap(({code, start}) =>
    membersOf(data, code).map((element, turn): Slot => {
      const index = data.elements.indexOf(element);
      return {id: element.id, index, x: start + turn + 0.5, result: study.elements[index]};
    })
  );
  const picked = slots.filter(({id}) => id === pickedId);
  const end = bands[bands.length - 1].end;
  const chart = plot(description, {
    width,
    height: 230,
    marginTop: 40,
    marginBottom: 24,
    marginLeft: MARGIN_LEFT,
    marginRight: 6,
    x: {domain: [0, end], axis: null},
    y: {tickSize: 0, labelArrow: "none", ...y},
    color: {type: "identity"},
    marks: [
      Plot.ruleX(picked, {x: "x", stroke: INK.text, strokeDasharray: "2 2"}),
      Plot.text(picked, {x: "x", text: "id", frameAnchor: "top", dy: -14, fontWeight: 700}),
      ...marks(slots),
      bandMarks(bands, {pixelsASlot: (width - MARGIN_LEFT) / end})
    ]
  });
  return pickOnClick(chart, bands, ({code}, turn) => onPick(membersOf(data, code)[turn].id));
}

function limitMarks(value: number, text: string): Plot.Markish[] {
  return [
    Plot.ruleY([value], {stroke: INK.limit, strokeWidth: 1.5, strokeDasharray: "5 3"}),
    Plot.text([text], {y: value, frameAnchor: "left", dx: 28, dy: -9, fill: INK.limit, fontWeight: 600, ...HALO})
  ];
}

/** The readings that each element needs, by the formula and as the thesis prints them. */
export function sufficiencyChart(data: BedData, beds: BedAnalysis, options: PickOptions): Node {
  const taken = data.readings[0].readings.length;
  const required = ({result}: Slot): number => result.requiredReadings ?? 0;
  const printed = ({index}: Slot): number => Number(data.printedStudy[index].n_required);
  const wanting = beds.study.elements.filter(({moreReadings}) => moreReadings > 0).map(({id}) => id);
  const r = options.width < 500 ? 1.6 : 2.6;
  return overview(data, beds, options, {
    description: `Readings needed for each element, against the ${taken} taken. Too few for: ${listed(wanting, Infinity) || "none"}.`,
    y: {label: "Readings needed, N′", zero: true, ticks: 5},
    marks: (slots) => {
      const fill = ({result}: Slot): string => (result.moreReadings > 0 ? INK.bad : INK.accent);
      const title = (slot: Slot): string =>
        `${slot.id}. ${slot.result.name}: ${fixed(required(slot))}, printed ${fixed(printed(slot))}`;
      return [
        Plot.ruleX(slots, {x: "x", y1: printed, y2: required, stroke: fill, strokeOpacity: 0.35}),
        Plot.dot(slots, {x: "x", y: printed, r, stroke: INK.muted, strokeWidth: 0.8, fill: INK.paper}),
        Plot.dot(slots, {x: "x", y: required, r, fill, title}),
        limitMarks(taken, `${taken} taken`)
      ];
    }
  });
}

export function standardTimesChart(data: BedData, beds: BedAnalysis, options: PickOptions): Node {
  const {times, longest, lines, cycleTime} = beds;
  const looks = taskLooks(lines.departments);
  return overview(data, beds, options, {
    description: `The standard time of each element. The longest is element ${longest.id}, at ${short(longest.time)} min.`,
    y: {label: "Standard time (min)", domain: [0, largest([cycleTime, longest.time])], ticks: 5},
    marks: (slots) => [
      Plot.rect(slots, {
        x1: ({x}: Slot) => x - 0.42,
        x2: ({x}: Slot) => x + 0.42,
        y1: 0,
        y2: ({index}: Slot) => times[index],
        fill: ({id}: Slot) => looks.get(id)?.colour,
        title: ({id}: Slot) => looks.get(id)?.title,
        render: withAttributes(slots, ({id}) => ({"data-task": id}))
      }),
      limitMarks(cycleTime, `cycle ${short(cycleTime)} min`)
    ]
  });
}

export function picker(data: BedData, picks: Inputs): Node {
  const {control, offer} = elementPicker(picks);
  offer(data.departments.map(({code, name}) => ({name, elements: membersOf(data, code)})));
  return control;
}

/** Element numbers within a sentence, each of which picks its element. */
export function pickLinks(picks: Inputs, ids: readonly string[]): Node {
  const links = ids.map(
    (id) =>
      html`<button type="button" class="pick" aria-label="Show element ${id}" onclick=${() => picks.set({element: id})}>${id}</button>`
  );
  return html`<span>${links.flatMap((link, index) => [index === 0 ? "" : index === ids.length - 1 ? " and " : ", ", link])}</span>`;
}

export function elementStudy(
  {line, study}: BedAnalysis,
  {id, name, indonesian}: BedElement,
  timed: ElementResult,
  width: number
): Node {
  return html`<div><p class="element-heading">${taskChip(line, id)} ${withIndonesian(name, indonesian)}</p>
    ${elementCharts(timed, study, width)}${testsWorking(timed, study)}${elementFindings(timed, study)}</div>`;
}

export function elementTable(data: BedData, {study, lines, times}: BedAnalysis, code: string): Node {
  const rows = data.elements.flatMap((element, index) =>
    element.department === code ? {...element, ...study.elements[index], time: times[index]} : []
  );
  type Row = (typeof rows)[number];
  const marked = (text: string, isInferred: boolean): (string | Node)[] =>
    isInferred ? [text, html`<span class="remark"><span class="inferred">inferred</span></span>`] : [text];
  const usedBy = ({trg29, trg26}: Row): string => (trg29 && trg26 ? "both" : trg29 ? "29" : "26");
  return table(
    rows,
    [
      textColumn("No.", ({id}) => taskChip(lines.departments, id)),
      textColumn("Element", ({name, indonesian}) => withIndonesian(name, indonesian)),
      textColumn("TRG", (row) => marked(usedBy(row), row.inferred.includes("trg26"))),
      numberColumn("Mean", ({mean}) => fixed(mean)),
      numberColumn("Rating", ({rating, inferred}) => marked(fixed(rating), inferred.includes("skill"))),
      numberColumn("Allowance", ({allowance, machinePaced}) => marked(percent(allowance, 0), machinePaced)),
      numberColumn("Standard", ({standardTime}) => fixed(standardTime)),
      numberColumn("Used", ({time}) => fixed(time))
    ],
    {label: "The department’s elements, in minutes", rowAttributes: ({id}) => ({"data-task": id})}
  );
}
