/** The first two numbers of a score. The rules of a beam may keep more of their own after them. */
export const BOUND = 0;
export const RANK = 1;

/**
 * Partial solutions in flat arrays, so that the memory they take is known: each is a set of nodes with a score, the
 * place of its last station and the partial solution that it extends. Those with the same set are found by hashing.
 */
export class BeamNodes {
  size = 0;
  sets = new Int32Array(0);
  scores = new Float64Array(0);
  places = new Float64Array(0);
  parents = new Int32Array(0);
  private nextInBucket = new Int32Array(0);
  private buckets = new Int32Array(1).fill(-1);

  constructor(
    readonly words: number,
    readonly scoreSize: number
  ) {}

  get bytesPerNode(): number {
    return 4 * this.words + 8 * this.scoreSize + 20;
  }

  get bytes(): number {
    return this.parents.length * this.bytesPerNode;
  }

  /** The bytes that the next `add` would allocate. */
  get bytesToGrow(): number {
    return this.size < this.parents.length ? 0 : Math.max(16, 2 * this.size) * this.bytesPerNode;
  }

  scoreOf(node: number): Float64Array {
    return this.scores.subarray(node * this.scoreSize, (node + 1) * this.scoreSize);
  }

  /** The next node with this set after `previous`, or the first. −1 if there is none. */
  find(set: Int32Array, offset: number, previous = -1): number {
    const {sets, words} = this;
    let node = previous < 0 ? this.buckets[this.bucketOf(set, offset)] : this.nextInBucket[previous];
    for (; node >= 0; node = this.nextInBucket[node]) {
      let word = 0;
      while (word < words && sets[node * words + word] === set[offset + word]) word++;
      if (word === words) break;
    }
    return node;
  }

  add(set: Int32Array, offset: number, score: Float64Array, place: number, parent: number): number {
    if (this.size === this.parents.length) this.grow();
    const node = this.size++;
    for (let word = 0; word < this.words; word++) this.sets[node * this.words + word] = set[offset + word];
    this.link(node);
    this.update(node, score, place, parent);
    return node;
  }

  update(node: number, score: Float64Array, place: number, parent: number): void {
    for (let index = 0; index < this.scoreSize; index++) this.scores[node * this.scoreSize + index] = score[index];
    this.places[node] = place;
    this.parents[node] = parent;
  }

  /** The nodes by bound, then by rank, then by age. */
  ranked(): Int32Array {
    const {scores, scoreSize} = this;
    const order = new Int32Array(this.size);
    for (let node = 0; node < this.size; node++) order[node] = node;
    return order.sort(
      (a, b) =>
        scores[a * scoreSize + BOUND] - scores[b * scoreSize + BOUND] ||
        scores[a * scoreSize + RANK] - scores[b * scoreSize + RANK] ||
        a - b
    );
  }

  /** Drops all other nodes, and renumbers these. */
  keepOnly(nodes: Int32Array): void {
    const {words, scoreSize} = this;
    this.buckets.fill(-1);
    this.size = 0;
    for (const node of nodes.toSorted()) {
      this.sets.copyWithin(this.size * words, node * words, (node + 1) * words);
      this.scores.copyWithin(this.size * scoreSize, node * scoreSize, (node + 1) * scoreSize);
      this.places[this.size] = this.places[node];
      this.parents[this.size] = this.parents[node];
      this.link(this.size++);
    }
  }

  private bucketOf(set: Int32Array, offset: number): number {
    let hash = 0;
    for (let word = 0; word < this.words; word++) {
      hash = Math.imul(hash ^ set[offset + word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash & (this.buckets.length - 1);
  }

  private link(node: number): void {
    const bucket = this.bucketOf(this.sets, node * this.words);
    this.nextInBucket[node] = this.buckets[bucket];
    this.buckets[bucket] = node;
  }

  private grow(): void {
    const room = Math.max(16, 2 * this.size);
    const copied = <Values extends Int32Array | Float64Array>(grown: Values, old: Values): Values => {
      grown.set(old);
      return grown;
    };
    this.sets = copied(new Int32Array(room * this.words), this.sets);
    this.scores = copied(new Float64Array(room * this.scoreSize), this.scores);
    this.places = copied(new Float64Array(room), this.places);
    this.parents = copied(new Int32Array(room), this.parents);
    this.nextInBucket = new Int32Array(room);
    this.buckets = new Int32Array(room).fill(-1);
    for (let node = 0; node < this.size; node++) this.link(node);
  }
}
