// What the reader is looking at, and the mix that the closing step assumes. None of it changes a figure of the thesis.
import {html} from "htl";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {placeLabels} from "../../../lib/cases/hospital-beds/lines.js";
import {elementPicker} from "../../charts/study/element-picker.js";
import {type Inputs, pageInputs, type Values} from "../../ui/inputs.js";

function pickFields(data: BedData) {
  return {
    element: {
      label: "Element",
      initial: data.elements[0].id,
      options: Object.fromEntries(data.elements.map(({id, name}) => [id, `${id}. ${name}`]))
    },
    department: {
      label: "Department",
      initial: data.departments[0].code,
      options: Object.fromEntries(data.departments.map(({code, name}) => [code, `${code} ${name}`]))
    },
    place: {
      label: "Station",
      initial: "A1",
      options: Object.fromEntries(placeLabels(data).map((label) => [label, label]))
    },
    balance: {label: "Balance", initial: "solved", options: {solved: "solved here", printed: "the thesis’s"}},
    slack: {label: "Extra for TRG 26", initial: 0, min: 0, max: 10, step: 0.1, unit: "min"},
    share: {label: "Share of TRG 29", initial: 50, min: 5, max: 95, step: 5, unit: "%"},
    overload: {label: "Overload allowed", initial: 20, min: 0, max: 50, step: 5, unit: "%"}
  };
}

/** A click on any mark with `data-pick-element` or `data-pick-department` picks it. The lists serve the keyboard. */
export function bedPicks(data: BedData): Inputs<ReturnType<typeof pickFields>> {
  const picks = pageInputs(pickFields(data), {
    // The element and the department always belong together.
    follow: (changes, {element, department}): Values => {
      const own = data.elements.find(({id}) => id === element)?.department ?? department;
      if ("element" in changes) return {department: own};
      const first = data.elements.find((candidate) => candidate.department === department);
      return first && own !== department ? {element: first.id} : {};
    }
  });
  document.addEventListener("click", ({target}) => {
    const mark = target instanceof Element && target.closest<SVGElement>("[data-pick-element], [data-pick-department]");
    const {pickElement: element, pickDepartment: department} = mark ? mark.dataset : ({} as DOMStringMap);
    if (element) picks.set({element});
    else if (department) picks.set({department});
  });
  return picks;
}

export function picker({departments, elements}: BedData, picks: Inputs): Node {
  const {control, offer} = elementPicker(picks);
  offer(departments.map(({code, name}) => ({name, elements: elements.filter(({department}) => department === code)})));
  return control;
}

/** Element numbers within a sentence, each of which picks its element. */
export function pickLinks(ids: readonly string[]): Node {
  const links = ids.map(
    (id) =>
      html`<button type="button" class="pick" aria-label="Show element ${id}" data-pick-element=${id}>${id}</button>`
  );
  return html`<span>${links.flatMap((link, index) => [index === 0 ? "" : index === ids.length - 1 ? " and " : ", ", link])}</span>`;
}
