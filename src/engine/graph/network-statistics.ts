import { indices, mean, quantile, sum } from "../numerics/statistics";
import { eigenvectorCentrality } from "./eigenvector";
import { type Adjacency, degrees, linksOf } from "./links";
import { shortestPaths } from "./paths";
import { type Assortativity, assortativity, coreNodes, transitivity } from "./structure";

export interface NetworkStatistics {
  links: number;
  /** Links over N(N − 1). */
  density: number;
  /** Incoming plus outgoing. */
  averageDegree: number;
  medianDegree: number;
  assortativity: Assortativity;
  clustering: number;
  /** The share of nodes with links both in and out. */
  intermediaryShare: number;
  maxPath: number;
  coreSize: number;
  /** The largest eigenvector centrality over the sum of all. */
  maxEigenvectorShare: number;
  inDegree: number[];
  outDegree: number[];
  betweenness: number[];
  eigenvector: number[];
  inCore: boolean[];
}

/** Describes a directed graph. Pass the result to `networkWarnings` for the reason behind any NaN. */
export function networkStatistics(adjacency: Adjacency): NetworkStatistics {
  const graph = linksOf(adjacency);
  const nodes = indices(adjacency.length);
  const inDegree = degrees(graph.sources);
  const outDegree = degrees(graph.receivers);
  const totalDegree = nodes.map((node) => inDegree[node] + outDegree[node]);
  const links = sum(inDegree);
  const core = new Set(coreNodes(graph.partners));
  const eigenvector = eigenvectorCentrality(graph);
  const { betweenness, maxPath } = shortestPaths(graph.receivers);
  return {
    links,
    density: links / (nodes.length * (nodes.length - 1)),
    averageDegree: mean(totalDegree),
    medianDegree: quantile(totalDegree, 0.5),
    assortativity: assortativity(graph),
    clustering: transitivity(graph.partners),
    intermediaryShare: nodes.filter((node) => inDegree[node] > 0 && outDegree[node] > 0).length / nodes.length,
    maxPath,
    coreSize: core.size,
    maxEigenvectorShare: 1 / sum(eigenvector),
    inDegree,
    outDegree,
    betweenness,
    eigenvector,
    inCore: nodes.map((node) => core.has(node)),
  };
}

export function networkWarnings(network: NetworkStatistics): string[] {
  if (network.links === 0) return ["The network has no links, so its assortativity and centrality are undefined."];
  const warnings: string[] = [];
  if (Object.values(network.assortativity).some(Number.isNaN)) {
    warnings.push("Assortativity is undefined where the banks at one end of the links all have the same degree.");
  }
  if (network.eigenvector.some(Number.isNaN)) {
    warnings.push("Eigenvector centrality is undefined, because no chain of links leads back to where it began.");
  }
  return warnings;
}
