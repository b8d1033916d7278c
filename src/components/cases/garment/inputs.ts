// The garment page's inputs. Their names appear in shared addresses, so they never change.
import type {GarmentData, Product} from "../../../lib/cases/garment/data.js";
import {type GarmentInputs, paperInputs, stationKey} from "../../../lib/cases/garment/inputs.js";
import {denoise, largest} from "../../../lib/common/numbers.js";
import {DISTANCE_NAMES} from "../../charts/floor/layout-tables.js";
import {type ChoiceField, type Inputs, type NumberField, named, pageInputs, type ValuesOf} from "../../ui/inputs.js";
import {readingsField, readingsOf} from "../frame/readings-field.js";

export type GarmentFields = ReturnType<typeof garmentFields>;

// A short cycle can give every element a station of its own.
const possibleStations = ({id, elements}: Product): string[] => elements.map((_, index) => stationKey(id, index + 1));

export function garmentFields(data: GarmentData) {
  const paper = paperInputs(data);
  const productFields = data.products.flatMap((product): [string, NumberField][] => {
    const min = largest(product.elements.map(({time}) => time));
    return [
      [product.id, {label: `${product.name} cycle`, initial: product.cycle_time, min, max: 240, step: 1, unit: "s"}],
      ...possibleStations(product).map((key, index): [string, NumberField] => [
        `m${key}`,
        {label: `Machines at S${index + 1}`, initial: paper.machines[key] ?? 1, min: 1, max: 9, step: 1, isWhole: true}
      ])
    ];
  });
  const positionFields = Object.entries(paper.positions).flatMap(([key, point]) =>
    (["x", "y"] as const).map((axis): [string, NumberField] => [
      `${axis}${key}`,
      {label: `${axis} of ${key}`, initial: point[axis], min: -500, max: 1500, step: 5, unit: "cm"}
    ])
  );
  return Object.assign(
    {
      readings: readingsField("Practice readings", paper.readings),
      rating: {label: "Rating", initial: paper.rating, min: 0.6, max: 1.4, step: 0.01},
      allowance: {label: "Allowance", initial: denoise(100 * paper.allowance), min: 0, max: 50, step: 1, unit: "%"},
      precedence: {
        label: "Precedence",
        initial: paper.precedence,
        options: {inferred: "as inferred", chain: "plain chain"}
      },
      distance: {label: "Distance", initial: paper.distance, options: DISTANCE_NAMES}
    },
    named([...productFields, ...positionFields])
  );
}

export function toGarmentInputs(data: GarmentData, values: ValuesOf<GarmentFields>): GarmentInputs {
  const {readings, rating, allowance, precedence, distance} = values;
  const paper = paperInputs(data);
  return {
    readings: readingsOf(readings),
    rating,
    allowance: allowance / 100,
    precedence,
    distance,
    cycleTimes: named(data.products.map(({id}) => [id, values[id]])),
    machines: named(data.products.flatMap(possibleStations).map((key) => [key, values[`m${key}`]])),
    positions: named(Object.keys(paper.positions).map((key) => [key, {x: values[`x${key}`], y: values[`y${key}`]}]))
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
export function productFocus({products}: GarmentData, inputs: Inputs): Inputs<{product: ChoiceField}> {
  const {id} = products.find((product) => inputs.changed.includes(product.id)) ?? products[0];
  const options = Object.fromEntries(products.map((product) => [product.id, product.name]));
  return pageInputs({product: {label: "Product", initial: id, options}}, {inAddress: false});
}
