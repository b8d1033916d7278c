/** Material that moves from one department to another in a period. */
export interface Flow {
  readonly from: string;
  readonly to: string;
  /** Any measure of load: kilograms, trips, cost a metre. Flows between the same two departments add up. */
  readonly weight: number;
  /** The row of the source table, for messages. */
  readonly row?: number;
}

/** A spot that holds one department, given by its centre. */
export interface Place {
  readonly id: string;
  readonly x: number;
  readonly y: number;
  /** The department that stands here today. If any place names one, every department must stand somewhere. */
  readonly department?: string;
  /** Today's department may not be moved from here. */
  readonly pinned?: boolean;
  /** The row of the source table, for messages. */
  readonly row?: number;
}

/** The distance between each two places, the same both ways. */
export interface DistanceMatrix {
  /** The ids of the places, in the order of the rows and columns. */
  readonly places: readonly string[];
  /** `values[from][to]`. */
  readonly values: readonly (readonly number[])[];
  /** The row of the source table for each place, for messages. */
  readonly rows?: readonly number[];
}

export interface Floor {
  readonly flows: readonly Flow[];
  readonly places: readonly Place[];
  /** Every department, such as the headings of a square chart. Default: today's, or else those the flows name. */
  readonly departments?: readonly string[];
  /** Measured distances. With them, the places' coordinates serve only for drawing. */
  readonly distances?: DistanceMatrix;
}

/** The id of each department's place. */
export type Placement = Readonly<Record<string, string>>;

export function departmentsOf({flows, places, departments}: Floor): string[] {
  const standing = places.flatMap((place) => place.department || []);
  return [...new Set(departments ?? (standing.length > 0 ? standing : departmentsIn(flows)))];
}

/** The departments that flows name, in order of first mention. */
export function departmentsIn(flows: readonly Flow[]): string[] {
  return [...new Set(flows.flatMap(({from, to}) => [from, to]))];
}

/** Where the departments stand today, or `undefined` when no place says. */
export function currentPlacement({places}: Floor): Placement | undefined {
  const entries = places.flatMap(({id, department}) => (department ? [[department, id]] : []));
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The departments that their places pin. */
export function pinsOf(floor: Floor): Placement {
  return currentPlacement({...floor, places: floor.places.filter((place) => place.pinned)}) ?? {};
}
