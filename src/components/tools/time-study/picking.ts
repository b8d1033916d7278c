// What the user is looking at, which is no part of the project.
import type {ElementResult} from "../../../lib/study/analyse.js";
import {elementPicker} from "../../charts/study/element-picker.js";
import {type Fields, type Inputs, pageInputs} from "../../ui/inputs.js";
import type {OpenStudy} from "./readings-table.js";

const FIELDS = {
  element: {label: "Element", initial: ""},
  show: {label: "Show", initial: "all", options: {all: "all", concerns: "needing attention"}}
} satisfies Fields;

export type Picks = Inputs<typeof FIELDS>;

export interface StudyPicks {
  readonly picks: Picks;
  readonly picker: HTMLElement;
  /** The picked element. There is one whenever the study has a result. */
  element(): ElementResult | undefined;
  /** Picks an element and scrolls to it. */
  show(id: string): void;
}

export function studyPicks({project, outcome}: OpenStudy): StudyPicks {
  const picks = pageInputs(FIELDS, {inAddress: false});
  const {control, offer} = elementPicker(picks);
  const element = (): ElementResult | undefined =>
    outcome().result?.elements.find(({id}) => id === picks.values.element);
  project.subscribe(() => {
    const elements = outcome().result?.elements ?? [];
    offer([{elements}]);
    const fallback = elements.find(({concerns}) => concerns.length > 0) ?? elements[0];
    if (fallback && !element()) picks.set({element: fallback.id});
  });
  const show = (id: string): void => {
    picks.set({element: id});
    control.querySelector("select")?.focus({preventScroll: true});
    control.scrollIntoView();
  };
  return {picks, picker: control, element, show};
}
