/** The largest inputs accepted. Anything beyond is refused before work starts. */
export const LIMITS = {
  fileBytes: 10 * 1024 * 1024,
  unpackedBytes: 100 * 1024 * 1024,
  tasks: 5000,
  models: 50,
  readings: 1000,
  departments: 100
} as const;
