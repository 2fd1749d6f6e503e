import { networkStatistics, type NetworkStatistics } from "../../../graph/network-statistics";
import type { Assortativity } from "../../../graph/structure";
import { createRandom, randomIndex } from "../../../numerics/random";
import { indices, mean } from "../../../numerics/statistics";
import type { Context } from "../../analysis";
import { chunksOf, defineTask, type Chunk } from "../../task";

const SHAPE_KEYS = [
  "medianDegree",
  "clustering",
  "intermediaryShare",
  "maxPath",
  "coreSize",
  "maxEigenvectorShare",
] as const;

/** The statistics that the number of links does not fix. */
export type Shape = Record<(typeof SHAPE_KEYS)[number], number> & { assortativity: Assortativity };

interface RandomGraph {
  size: number;
  /** An undirected link counts twice, once each way. */
  links: number;
  directed: boolean;
  seed: number;
}

const OPERATIONS_PER_CHUNK = 4e6;

const drawGraphs = defineTask("granger/random-graphs", (graph: RandomGraph, { first, end }: Chunk) =>
  indices(end - first).map((draw): NetworkStatistics => {
    const { size, links, directed, seed } = graph;
    const random = createRandom(seed, first + draw);
    const adjacency = indices(size).map(() => new Uint8Array(size));
    for (let placed = 0; placed < links;) {
      const [receiver, source] = [randomIndex(random, size), randomIndex(random, size)];
      if (receiver === source || adjacency[receiver][source]) continue;
      adjacency[receiver][source] = 1;
      if (!directed) adjacency[source][receiver] = 1;
      placed += directed ? 1 : 2;
    }
    return networkStatistics(adjacency);
  }),
);

/** Each statistic's mean, where it is defined, over graphs whose links are placed uniformly at random. */
export async function shapeByChance(context: Context, graph: RandomGraph, draws: number): Promise<Shape> {
  const drawn = (await context.map(drawGraphs, graph, chunksOf(draws, OPERATIONS_PER_CHUNK / graph.size ** 3))).flat();
  const means = <Key extends string>(records: Record<Key, number>[], keys: readonly Key[]): Record<Key, number> =>
    Object.fromEntries(
      keys.map((key) => [key, mean(records.map((record) => record[key]).filter(Number.isFinite))]),
    ) as Record<Key, number>;
  const assortativities = drawn.map(({ assortativity }) => assortativity);
  return { ...means(drawn, SHAPE_KEYS), assortativity: means(assortativities, ["excess", "total", "in", "out"]) };
}
