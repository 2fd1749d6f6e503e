import type { NetworkLink } from "./graph";

const TIES_PER_NODE = 4;

/** Each node's strongest few links, which is all that a layout needs. */
export function strongestTies(ids: string[], links: NetworkLink[], count: number): NetworkLink[] {
  const ties = new Map(ids.map((id): [string, NetworkLink[]] => [id, []]));
  for (const link of links.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight))) {
    const ends = [ties.get(link.source), ties.get(link.target)];
    if (ends.every(Boolean)) for (const own of ends) if (own && own.length < count) own.push(link);
  }
  return [...ties.values()].flat();
}

/**
 * Sets of nodes that are tied mostly to each other, by greedy modularity (Clauset, Newman and Moore 2004). They only
 * arrange a drawing. Each set starts with its most tied node; nodes without a tie are in none.
 */
export function clustersOf(ids: string[], links: NetworkLink[]): string[][] {
  const ties = strongestTies(ids, links, TIES_PER_NODE);
  const positions = new Map(ids.map((id, at) => [id, at]));
  const between = ids.map(() => new Map<number, number>());
  const degrees = ids.map(() => 0);
  const tie = (a: number, b: number, count: number): void => {
    between[a].set(b, (between[a].get(b) ?? 0) + count);
    between[b].set(a, (between[b].get(a) ?? 0) + count);
  };
  for (const { source, target } of ties) {
    const [a, b] = [positions.get(source) ?? 0, positions.get(target) ?? 0];
    tie(a, b, 1);
    degrees[a]++;
    degrees[b]++;
  }
  const members = ids.map((_, at) => [at]);
  const totals = [...degrees];
  for (;;) {
    let best = { gain: 0, a: -1, b: -1 };
    for (const [a, neighbours] of between.entries()) {
      for (const [b, count] of neighbours) {
        const gain = count - (totals[a] * totals[b]) / (2 * ties.length);
        if (a < b && gain > best.gain) best = { gain, a, b };
      }
    }
    const { a, b } = best;
    if (a < 0) break;
    for (const [other, count] of between[b]) {
      between[other].delete(b);
      if (other !== a) tie(a, other, count);
    }
    between[b].clear();
    members[a].push(...members[b].splice(0));
    totals[a] += totals[b];
  }
  return members
    .filter((cluster) => cluster.length > 1)
    .map((cluster) => cluster.sort((a, b) => degrees[b] - degrees[a]).map((at) => ids[at]));
}
