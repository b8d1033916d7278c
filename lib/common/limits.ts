/** The largest inputs accepted. Anything beyond is refused before work starts. */
export const LIMITS = {
  fileBytes: 10 * 1024 * 1024,
  unpackedBytes: 100 * 1024 * 1024,
  tasks: 5000,
  models: 50,
  stationOperators: 20,
  readings: 1000,
  departments: 100
} as const;

/** The seconds that a search has unless it is told otherwise. */
export const DEFAULT_TIME_LIMIT = 10;
