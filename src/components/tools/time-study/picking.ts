import {elementPicker} from "../../charts/study/element-picker.js";
import {type Inputs, pageInputs} from "../../ui/inputs.js";
import type {StudyTool} from "./tool.js";

/** What the user is looking at, which is no part of the project. The picked element always exists. */
export function studyPicks({project, outcome}: StudyTool): {picks: Inputs; picker: HTMLElement} {
  const picks = pageInputs(
    {
      element: {label: "Element", initial: ""},
      show: {label: "Show", initial: "all", options: {all: "all", concerns: "needing attention"}}
    },
    {inAddress: false}
  );
  const {control, offer} = elementPicker(picks);
  project.subscribe(() => {
    const elements = outcome().result?.elements ?? [];
    offer([{elements}]);
    const fallback = elements.find(({concerns}) => concerns.length > 0) ?? elements[0];
    if (fallback && !elements.some(({id}) => id === picks.values.element)) picks.set({element: fallback.id});
  });
  return {picks, picker: control};
}
