import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dot, indices, sum } from "../numerics/statistics";
import { networkStatistics, networkWarnings } from "./network-statistics";

/** "01 12" is a link from node 0 to node 1 and one from 1 to 2. */
function graph(size: number, links: string): number[][] {
  return indices(size).map((receiver) => indices(size).map((source) => Number(links.includes(`${source}${receiver}`))));
}

const close = (values: number[]): unknown[] => values.map((value): unknown => expect.closeTo(value, 9));

const anyGraph = fc
  .integer({ min: 2, max: 8 })
  .chain((size) => {
    const exactly = { minLength: size, maxLength: size };
    return fc.array(fc.array(fc.constantFrom(0, 0, 1), exactly), exactly);
  })
  .map((rows) => rows.map((row, node) => row.with(node, 0)));

describe("networkStatistics", () => {
  it("agrees with NetworkX 2.8", () => {
    const network = networkStatistics(graph(8, "01 10 12 20 23 03 34 42 50 16 46"));
    expect(network).toMatchObject({ density: 11 / 56, averageDegree: 2.75, intermediaryShare: 5 / 8, maxPath: 4 });
    expect(network.clustering).toBeCloseTo(0.4090909091, 9);
    expect(network.betweenness).toEqual(close([9.5, 4.5, 6, 4.5, 4.5, 0, 0, 0]));
    expect(network.eigenvector).toEqual(
      close([0.81301256902, 0.52150292669, 0.74596730896, 1, 0.64144509761, 0, 0.74596730896, 0]),
    );
    const { excess, total, in: incoming, out } = network.assortativity;
    expect([excess, total, incoming, out]).toEqual(close([0.1851851852, -0.1956521739, -0.5416666667, -0.2361111111]));
    expect(networkWarnings(network)).toEqual([]);
  });

  it("counts negative weights as links, and neither the diagonal nor NaN", () => {
    const adjacency = [
      [1, -0.2],
      [NaN, 1],
    ];
    expect(networkStatistics(adjacency)).toMatchObject({ links: 1, inDegree: [1, 0], outDegree: [0, 1] });
  });

  it("says why an empty graph, a ring and a chain leave statistics undefined", () => {
    const empty = networkStatistics(graph(3, ""));
    expect(empty).toMatchObject({ density: 0, coreSize: 0, maxPath: 0, clustering: 0 });
    expect(networkWarnings(empty).join()).toMatch(/no links/);
    const ring = networkStatistics(graph(3, "01 12 20"));
    expect(ring.eigenvector).toEqual([1, 1, 1]);
    expect(networkWarnings(ring).join()).toMatch(/^Assortativity/);
    const chain = networkStatistics(graph(3, "01 12"));
    expect(chain.eigenvector).toEqual([NaN, NaN, NaN]);
    expect(networkWarnings(chain).join()).toMatch(/Eigenvector/);
  });

  it("gives all centrality to the last of two equally strong loops", () => {
    expect(networkStatistics(graph(4, "01 10 12 23 32")).eigenvector).toEqual(close([0, 0, 1, 1]));
  });

  it("solves the eigenvector equation on any graph with a loop", () => {
    const property = fc.property(anyGraph, (adjacency) => {
      const { eigenvector } = networkStatistics(adjacency);
      fc.pre(!Number.isNaN(eigenvector[0]));
      const inherited = adjacency.map((row) => dot(row, eigenvector));
      expect(inherited).toEqual(close(eigenvector.map((score) => score * Math.max(...inherited))));
    });
    fc.assert(property, { seed: 1 });
  });

  it("picks the core that leaves the fewest links out of place", () => {
    const property = fc.property(anyGraph, (adjacency) => {
      const nodes = indices(adjacency.length);
      const misfits = (inCore: boolean[]): number =>
        sum(
          nodes.flatMap((a) =>
            indices(a).map((b) =>
              Number(inCore[a] === inCore[b] && inCore[a] !== adjacency[a][b] + adjacency[b][a] > 0),
            ),
          ),
        );
      const splits = indices(2 ** nodes.length).map((bits) => nodes.map((node) => ((bits >> node) & 1) === 1));
      expect(misfits(networkStatistics(adjacency).inCore)).toBe(Math.min(...splits.map(misfits)));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
