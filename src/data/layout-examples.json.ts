// The cases' floors as projects of the layout tool, by their labels in its menu.
import type {GarmentData} from "../../lib/cases/garment/data.js";
import {productFloor} from "../../lib/cases/garment/floors.js";
import {paperInputs} from "../../lib/cases/garment/inputs.js";
import type {LayoutState} from "../components/tools/layout/state.js";
import {exampleTable} from "../components/tools/shell/table/example-table.js";
import {loadCase} from "./load-case.js";

function garmentFloor(data: GarmentData): LayoutState {
  const paper = paperInputs(data);
  const flows = data.products.flatMap((product) => productFloor(product, paper).moves);
  const places = Object.entries(paper.positions).map(([key, {x, y}], index) => [index + 1, x, y, key]);
  return {
    title: "Garment sewing",
    flows: exampleTable(
      ["from", "to", "weight"],
      flows.map(({from, to, weight}) => [from, to, weight])
    ),
    places: exampleTable(["place", "x", "y", "department", "pinned"], places),
    settings: {}
  };
}

const {data} = await loadCase("garment");

process.stdout.write(JSON.stringify({"Garment sewing": garmentFloor(data as GarmentData)}));
