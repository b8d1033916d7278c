// The garment page's inputs. Their names appear in shared addresses, so they never change.
import {html} from "htl";
import type {GarmentData, Product} from "../../../lib/cases/garment/data.js";
import {type GarmentInputs, type Precedence, paperInputs, stationKey} from "../../../lib/cases/garment/inputs.js";
import {denoise, largest} from "../../../lib/common/numbers.js";
import type {Distance} from "../../../lib/layout/distance.js";
import {DISTANCE_NAMES} from "../../charts/floor/layout-tables.js";
import {controls, entry, select, slider} from "../../ui/controls.js";
import {type Field, type Inputs, pageInputs, type Values} from "../../ui/inputs.js";
import {panels} from "../../ui/panels.js";

// A short cycle can give every element a station of its own.
const possibleStations = ({id, elements}: Product): string[] => elements.map((_, index) => stationKey(id, index + 1));

export function garmentInputs(data: GarmentData): Inputs {
  const paper = paperInputs(data);
  const productFields = data.products.flatMap((product): [string, Field][] => {
    const min = largest(product.elements.map(({time}) => time));
    return [
      [product.id, {label: `${product.name} cycle`, initial: product.cycle_time, min, max: 240, step: 1, unit: "s"}],
      ...possibleStations(product).map((key, index): [string, Field] => [
        `m${key}`,
        {label: `Machines at S${index + 1}`, initial: paper.machines[key] ?? 1, min: 1, max: 9, step: 1, isWhole: true}
      ])
    ];
  });
  const positionFields = Object.entries(paper.positions).flatMap(([key, point]) =>
    (["x", "y"] as const).map((axis): [string, Field] => [
      `${axis}${key}`,
      {label: `${axis} of ${key}`, initial: point[axis], min: -500, max: 1500, step: 5, unit: "cm"}
    ])
  );
  return pageInputs({
    rating: {label: "Rating", initial: paper.rating, min: 0.6, max: 1.4, step: 0.01},
    allowance: {label: "Allowance", initial: denoise(100 * paper.allowance), min: 0, max: 50, step: 1, unit: "%"},
    precedence: {
      label: "Precedence",
      initial: paper.precedence,
      options: {inferred: "as inferred", chain: "plain chain"}
    },
    distance: {label: "Distance", initial: paper.distance, options: DISTANCE_NAMES},
    ...Object.fromEntries([...productFields, ...positionFields])
  });
}

export function toGarmentInputs(data: GarmentData, values: Values): GarmentInputs {
  const each = <Item>(keys: readonly string[], read: (key: string) => Item): Record<string, Item> =>
    Object.fromEntries(keys.map((key) => [key, read(key)]));
  const paper = paperInputs(data);
  return {
    rating: Number(values.rating),
    allowance: Number(values.allowance) / 100,
    precedence: values.precedence as Precedence,
    distance: values.distance as Distance,
    cycleTimes: each(Object.keys(paper.cycleTimes), (id) => Number(values[id])),
    machines: each(data.products.flatMap(possibleStations), (key) => Number(values[`m${key}`])),
    positions: each(Object.keys(paper.positions), (key) => ({
      x: Number(values[`x${key}`]),
      y: Number(values[`y${key}`])
    }))
  };
}

export function moveStations(inputs: Inputs, positions: Iterable<readonly [string, {x: number; y: number}]>): void {
  inputs.set(
    Object.fromEntries(
      [...positions].flatMap(([key, {x, y}]) => [
        [`x${key}`, x],
        [`y${key}`, y]
      ])
    )
  );
}

/** The product that the reader looks at. It changes no result, and starts on one that the address changed. */
export function productFocus({products}: GarmentData, inputs: Inputs): Inputs {
  const {id} = products.find((product) => inputs.changed.includes(product.id)) ?? products[0];
  const options = Object.fromEntries(products.map((product) => [product.id, product.name]));
  return pageInputs({product: {label: "Product", initial: id, options}}, {inAddress: false});
}

export function productAndCycle({products}: GarmentData, inputs: Inputs, focus: Inputs): HTMLElement {
  const sliders = Object.fromEntries(products.map(({id}) => [id, slider(inputs, id)]));
  return html`<div class="control product-and-cycle">${select(focus, "product")}${panels(focus, "product", sliders)}</div>`;
}

/** A box for the machines at each station. Make it once; `show` picks the product and hides stations not in use. */
export function machineControls(
  {products}: GarmentData,
  inputs: Inputs
): {element: HTMLElement; show(product: string, stations: number): void} {
  const boxes = products.flatMap((product) =>
    possibleStations(product).map((key, index) => ({product: product.id, index, box: entry(inputs, `m${key}`)}))
  );
  return {
    element: html`<div class="machine-counts">${controls(...boxes.map(({box}) => box))}</div>`,
    show(product, stations) {
      for (const each of boxes) each.box.hidden = each.product !== product || each.index >= stations;
    }
  };
}
