// Precedence graphs over task indices.

/** For each node, the nodes that its arcs lead to. */
export type Arcs = readonly (readonly number[])[];

export function reversed(arcs: Arcs): number[][] {
  const result: number[][] = arcs.map(() => []);
  arcs.forEach((targets, source) => {
    for (const target of targets) result[target].push(source);
  });
  return result;
}

/** The nodes in an order that respects every arc. Nodes on or behind a loop are left out. */
export function topologicalOrder(followers: Arcs): number[] {
  const waiting = new Int32Array(followers.length);
  for (const targets of followers) for (const target of targets) waiting[target]++;
  const order = followers.flatMap((_, node) => (waiting[node] === 0 ? [node] : []));
  for (const node of order) for (const target of followers[node]) if (--waiting[target] === 0) order.push(target);
  return order;
}

/** The sets of nodes that all reach each other, in an order that respects the arcs between sets (Kosaraju). */
export function strongComponents(followers: Arcs): number[][] {
  const predecessors = reversed(followers);
  const isTaken = new Uint8Array(followers.length);
  const components: number[][] = [];
  for (const root of finishingOrder(followers).reverse()) {
    if (isTaken[root]) continue;
    isTaken[root] = 1;
    const component = [root];
    for (const node of component)
      for (const source of predecessors[node])
        if (!isTaken[source]) {
          isTaken[source] = 1;
          component.push(source);
        }
    components.push(component);
  }
  return components;
}

// Depth first without recursion, because a chain may be thousands of tasks long.
function finishingOrder(followers: Arcs): number[] {
  const nextArc = new Int32Array(followers.length).fill(-1);
  const finished: number[] = [];
  for (let root = 0; root < followers.length; root++) {
    if (nextArc[root] >= 0) continue;
    nextArc[root] = 0;
    const path = [root];
    while (path.length > 0) {
      const node = path[path.length - 1];
      const target = followers[node][nextArc[node]++];
      if (target === undefined) {
        finished.push(node);
        path.pop();
      } else if (nextArc[target] < 0) {
        nextArc[target] = 0;
        path.push(target);
      }
    }
  }
  return finished;
}

/** One loop, in arc order, from each tangle of two or more nodes. */
export function findLoops(followers: Arcs): number[][] {
  return strongComponents(followers)
    .filter((component) => component.length > 1)
    .map((component) => {
      const members = new Set(component);
      const path = new Set<number>();
      let node = Math.min(...component);
      while (!path.has(node)) {
        path.add(node);
        const source = node;
        node = followers[source].find((target) => target !== source && members.has(target)) ?? source;
      }
      return [...path].slice([...path].indexOf(node));
    });
}

/** For each node, a bit set of all nodes that it reaches, directly or not. The graph must have no loop. */
export function reachable(arcs: Arcs): Uint32Array[] {
  const words = (arcs.length + 31) >>> 5;
  const sets = arcs.map(() => new Uint32Array(words));
  for (const node of topologicalOrder(arcs).reverse()) {
    const set = sets[node];
    for (const target of arcs[node]) {
      if (set[target >>> 5] & (1 << target)) continue;
      set[target >>> 5] |= 1 << target;
      for (let word = 0; word < words; word++) set[word] |= sets[target][word];
    }
  }
  return sets;
}

export function membersOf(set: Uint32Array): number[] {
  const members: number[] = [];
  set.forEach((bits, word) => {
    for (let rest = bits | 0; rest !== 0; rest &= rest - 1) members.push(word * 32 + 31 - Math.clz32(rest & -rest));
  });
  return members;
}

/** For each node, the number of arcs on the longest path that ends in it. */
export function depths(followers: Arcs): number[] {
  const depth = followers.map(() => 0);
  for (const node of topologicalOrder(followers))
    for (const target of followers[node]) depth[target] = Math.max(depth[target], depth[node] + 1);
  return depth;
}
