import { sum } from "../numerics/statistics";
import { degrees, type Links } from "./links";

/** 2⁴⁰ steps settle even a chain of equally strong loops, where the error falls only as 1/steps. */
const MAX_SQUARINGS = 40;
const SETTLED = 1e-13;
const NEGLIGIBLE = 1e-11;

/** Peels off nodes with no remaining source; whatever is left lies on or after a loop. */
function hasLoop({ sources, receivers }: Links): boolean {
  const waiting = degrees(sources);
  const peeled = waiting.flatMap((count, node) => (count === 0 ? [node] : []));
  for (const node of peeled) {
    for (const next of receivers[node]) if (--waiting[next] === 0) peeled.push(next);
  }
  return peeled.length < sources.length;
}

function squared(matrix: Float64Array[], divisor: number): Float64Array[] {
  return matrix.map((row) => {
    const product = new Float64Array(row.length);
    row.forEach((entry, inner) => {
      if (entry === 0) return;
      const weight = entry / divisor / divisor;
      const other = matrix[inner];
      for (let column = 0; column < other.length; column++) product[column] += weight * other[column];
    });
    return product;
  });
}

/**
 * The limit of (I + A)ᵏ1, scaled so that the largest is 1: a receiver inherits its sources' scores.
 * Adding I stops a periodic graph from oscillating, and equal starting scores settle ties between separate parts.
 * NaN throughout if the graph has no loop, since every eigenvalue is then zero.
 */
export function eigenvectorCentrality(links: Links): number[] {
  const { sources } = links;
  if (!hasLoop(links)) return sources.map(() => NaN);
  let power: Float64Array[] = sources.map((list, node) => {
    const row = new Float64Array(sources.length);
    for (const source of [node, ...list]) row[source] = 1;
    return row;
  });
  let scores = sources.map(() => 0);
  for (let squarings = 0; squarings <= MAX_SQUARINGS; squarings++) {
    const totals = power.map(sum);
    const largest = Math.max(...totals);
    const before = scores;
    scores = totals.map((total) => total / largest);
    if (scores.every((score, node) => Math.abs(score - before[node]) < SETTLED)) break;
    power = squared(power, largest);
  }
  return scores.map((score) => (score < NEGLIGIBLE ? 0 : score));
}
