import jStat from "jstat";

export function normalCdf(z: number): number {
  return jStat.normal.cdf(z, 0, 1);
}

/** ln Φ(z). Far in the lower tail Φ rounds to 0, so the asymptotic series takes over there. */
export function logNormalCdf(z: number): number {
  if (z > -6) return Math.log(normalCdf(z));
  return -(z ** 2) / 2 - Math.log(-z * Math.sqrt(2 * Math.PI)) + Math.log(1 - z ** -2 + 3 * z ** -4 - 15 * z ** -6);
}

export function normalQuantile(p: number): number {
  return jStat.normal.inv(p, 0, 1);
}

export function studentQuantile(p: number, degreesOfFreedom: number): number {
  return jStat.studentt.inv(p, degreesOfFreedom);
}
