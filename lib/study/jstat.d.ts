// jstat ships no types. Only distributions.ts imports it, so none of this reaches our published types.
declare module "jstat" {
  const jStat: {
    normal: {
      cdf(x: number, mean: number, sd: number): number;
      inv(p: number, mean: number, sd: number): number;
    };
    studentt: {inv(p: number, degreesOfFreedom: number): number};
  };
  export default jStat;
}
