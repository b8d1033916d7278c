// Drawing task times is most of a simulation's work. These samplers need no logarithm for most draws, and are
// several times faster than jStat's.
import {seededRandom} from "../../common/random.js";

// The ziggurat of Marsaglia and Tsang (2000): the normal's density, covered by 128 layers of equal area.
const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;

const density = (x: number): number => Math.exp(-0.5 * x * x);

/** The half-width of each layer, from the base to the peak. */
const WIDTHS = new Float64Array(LAYERS + 1);
WIDTHS[0] = LAYER_AREA / density(TAIL_START);
WIDTHS[1] = TAIL_START;
for (let layer = 2; layer < LAYERS; layer++)
  WIDTHS[layer] = Math.sqrt(-2 * Math.log(LAYER_AREA / WIDTHS[layer - 1] + density(WIDTHS[layer - 1])));
const HEIGHTS = WIDTHS.map(density);

/** Numbers are made in blocks, because one tight loop is much faster than a call for each. */
const BLOCK = 512;

export class Draws {
  // The generator is xoshiro128** (Blackman and Vigna 2021). A long run would use up the period of `seededRandom`.
  private readonly state: Int32Array;
  private readonly uniformBits = new Int32Array(BLOCK);
  private readonly normalBits = new Int32Array(BLOCK);
  private readonly normals = new Float64Array(BLOCK);
  private uniformsUsed = BLOCK;
  private normalsUsed = BLOCK;

  constructor(seed: number) {
    const random = seededRandom(seed);
    this.state = Int32Array.from({length: 4}, () => random() * 2 ** 32);
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    if (this.uniformsUsed === BLOCK) {
      fillWithBits(this.uniformBits, this.state);
      this.uniformsUsed = 0;
    }
    return 0.5 + (this.uniformBits[this.uniformsUsed++] + 0.5) / 2 ** 32;
  }

  /** With mean 0 and standard deviation 1. */
  normal(): number {
    if (this.normalsUsed === BLOCK) this.makeNormals();
    return this.normals[this.normalsUsed++];
  }

  /**
   * A gamma of scale 1 and a shape from 1, by Marsaglia and Tsang (2000). The caller keeps their two constants:
   * d = shape − 1/3 and c = 1 ÷ √(9d).
   */
  gamma(d: number, c: number): number {
    for (;;) {
      const x = this.normal();
      const root = 1 + c * x;
      if (root <= 0) continue;
      const cube = root * root * root;
      const u = this.uniform();
      // The first test is a cheap one that passes only what the second would.
      if (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < 0.5 * x * x + d * (1 - cube + Math.log(cube)))
        return d * cube;
    }
  }

  private makeNormals(): void {
    const {normalBits, normals} = this;
    for (let made = 0; made < BLOCK; ) {
      const wanted = normalBits.subarray(made);
      fillWithBits(wanted, this.state);
      for (let index = 0; index < wanted.length; index++) {
        const layer = wanted[index] & (LAYERS - 1);
        const x = (((wanted[index] >> 7) + 0.5) / 2 ** 24) * WIDTHS[layer];
        if (Math.abs(x) < WIDTHS[layer + 1]) normals[made++] = x;
        else if (layer === 0) normals[made++] = Math.sign(x) * this.normalTail();
        else if (HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < density(x))
          normals[made++] = x;
      }
    }
    this.normalsUsed = 0;
  }

  private normalTail(): number {
    for (;;) {
      const beyond = -Math.log(this.uniform()) / TAIL_START;
      if (-2 * Math.log(this.uniform()) > beyond * beyond) return TAIL_START + beyond;
    }
  }
}

function fillWithBits(block: Int32Array, state: Int32Array): void {
  let a = state[0];
  let b = state[1];
  let c = state[2];
  let d = state[3];
  for (let index = 0; index < block.length; index++) {
    const mixed = Math.imul(b, 5);
    block[index] = Math.imul((mixed << 7) | (mixed >>> 25), 9);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
  }
  state.set([a, b, c, d]);
}
