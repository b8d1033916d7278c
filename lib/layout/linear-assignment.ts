/**
 * The cheapest way to give each row its own column, by shortest augmenting paths (the Hungarian method).
 * It keeps its buffers, because a proof solves hundreds of thousands of small problems.
 */
export class LinearAssignment {
  /** After `solve`, cost − row price − column price is the least that using that cell adds to the optimum. */
  readonly rowPrices: Float64Array;
  readonly columnPrices: Float64Array;
  /** After `solve`, the row that each column went to, or −1. */
  readonly rowAt: Int32Array;
  private readonly cameFrom: Int32Array;
  private readonly slack: Float64Array;
  private readonly isReached: Uint8Array;

  constructor(mostColumns: number) {
    this.rowPrices = new Float64Array(mostColumns);
    this.columnPrices = new Float64Array(mostColumns + 1);
    this.rowAt = new Int32Array(mostColumns + 1);
    this.cameFrom = new Int32Array(mostColumns);
    this.slack = new Float64Array(mostColumns);
    this.isReached = new Uint8Array(mostColumns + 1);
  }

  /** `costs[row * columns + column]`, none negative. It gives up, with a partial total, once `enough` is reached. */
  solve(costs: Float64Array, rows: number, columns: number, enough: number): number {
    const {rowPrices, columnPrices, rowAt, cameFrom, slack, isReached} = this;
    const root = columns;
    for (let column = 0; column <= columns; column++) {
      columnPrices[column] = 0;
      rowAt[column] = -1;
    }
    for (let added = 0; added < rows && -columnPrices[root] < enough; added++) {
      rowPrices[added] = 0;
      rowAt[root] = added;
      for (let column = 0; column < columns; column++) {
        slack[column] = Infinity;
        isReached[column] = 0;
      }
      let tip = root;
      do {
        isReached[tip] = 1;
        const row = rowAt[tip];
        let step = Infinity;
        let nearest = 0;
        for (let column = 0; column < columns; column++) {
          if (isReached[column]) continue;
          const reduced = costs[row * columns + column] - rowPrices[row] - columnPrices[column];
          if (reduced < slack[column]) {
            slack[column] = reduced;
            cameFrom[column] = tip;
          }
          if (slack[column] < step) {
            step = slack[column];
            nearest = column;
          }
        }
        for (let column = 0; column <= columns; column++)
          if (isReached[column]) {
            rowPrices[rowAt[column]] += step;
            columnPrices[column] -= step;
          } else slack[column] -= step;
        tip = nearest;
      } while (rowAt[tip] >= 0);
      for (; tip !== root; tip = cameFrom[tip]) rowAt[tip] = rowAt[cameFrom[tip]];
    }
    return -columnPrices[root];
  }
}
