import {sum} from "../../common/numbers.js";
import type {Flow} from "../../layout/floor.js";
import {type FromToChart, fromToChart} from "../../layout/from-to.js";
import {type Handling, handlingMoment, type Positions, positionsOf} from "../../layout/moment.js";
import {placeDepartments} from "../../layout/place-departments.js";
import type {GarmentData, Product} from "./data.js";
import {type GarmentInputs, paperInputs, stationKey} from "./inputs.js";

export interface ProductFloor extends Handling {
  /** One for each item that moves. */
  readonly flows: readonly Flow[];
  readonly chart: FromToChart;
}

export interface BestFloor {
  readonly positions: Positions;
  readonly moment: number;
  readonly isProven: boolean;
  /** The stations that stand elsewhere than in the paper. */
  readonly moved: readonly string[];
  /** The moment of the paper's floor, and the share of it that is saved. */
  readonly paperMoment: number;
  readonly saving: number;
}

/** The flows are those printed, so they belong to the paper's stations whatever cycle time the reader sets. */
export function productFloor(
  product: Product,
  {positions, distance}: Pick<GarmentInputs, "positions" | "distance">
): ProductFloor {
  const flows = productFlows(product);
  const departments = product.stations.map(({number}) => stationKey(product.id, number));
  const handling = handlingMoment(flows, new Map(Object.entries(positions)), distance);
  return {flows, chart: fromToChart(flows, departments), ...handling};
}

/** Each product's stations rearranged over that product's own printed places. */
export function bestFloor(data: GarmentData, distance: GarmentInputs["distance"]): BestFloor {
  const {positions} = paperInputs(data);
  const results = data.products.map((product) => {
    const keys = product.stations.map(({number}) => stationKey(product.id, number));
    const places = keys.map((id) => ({id, department: id, ...positions[id]}));
    return {places, ...placeDepartments({flows: productFlows(product), places}, {distance})};
  });
  const moment = sum(results.map((result) => result.moment));
  const paperMoment = sum(results.map(({currentMoment = 0}) => currentMoment));
  return {
    positions: new Map(results.flatMap(({places, placement}) => [...positionsOf(places, placement)])),
    moment,
    isProven: results.every(({status}) => status === "optimal"),
    moved: results.flatMap(({placement}) => Object.keys(placement).filter((key) => placement[key] !== key)),
    paperMoment,
    saving: 1 - moment / paperMoment
  };
}

function productFlows({id, flows, inferred_pieces: pieces}: Product): Flow[] {
  return flows.map((row) => ({
    from: stationKey(id, row.from),
    to: stationKey(id, row.to),
    weight: row.unit_weight * pieces
  }));
}
