import { stationaryBootstrapRows } from "../../../inference/resampling";
import { createRandom } from "../../../numerics/random";
import { indices } from "../../../numerics/statistics";
import type { Bootstrap } from "../quantilogram/bootstrap";
import { sortDays, tailEdge, tailRank } from "../quantilogram/tails";

export interface Variable {
  values: Float64Array;
  quantile: number;
  /** Its days, from the end whose tail is the shorter: the lowest first, or the highest for an upper quantile. */
  order: Int32Array;
}

/** A variable as it enters one lag's matrix: `lag` days before the receiver's date, with hits up to `edge`. */
interface Term extends Variable {
  lag: number;
  edge: number;
}

const SINGULAR = 1e-10;

export function variableOf(values: Float64Array, quantile: number): Variable {
  const { orders } = sortDays([values]);
  return { values, quantile, order: quantile > 0.5 ? orders.reverse() : orders };
}

/**
 * Σ weight × hh′, from the days on each term's rare side alone. Above the median those are the days without a hit, which
 * turns h's sign. That cancels: the source and the receiver share a quantile, and the others' signs do not matter.
 */
function hitProducts(terms: Term[], weights: Int32Array, total: number): number[][] {
  const isRare = ({ values, edge, quantile }: Term, day: number): boolean => values[day] <= edge !== quantile > 0.5;
  const joint = terms.map((term) => {
    const counts = terms.map(() => 0);
    for (let place = 0; place < term.order.length && isRare(term, term.order[place]); place++) {
      const date = term.order[place] + term.lag;
      if (weights[date] === 0) continue;
      for (let other = 0; other < terms.length; other++) {
        if (isRare(terms[other], date - terms[other].lag)) counts[other] += weights[date];
      }
    }
    return counts;
  });
  const shares = terms.map(({ quantile }) => Math.min(quantile, 1 - quantile));
  return joint.map((row, i) =>
    row.map((both, j) => both - shares[j] * joint[i][i] - shares[i] * joint[j][j] + total * shares[i] * shares[j]),
  );
}

/** Of the first two variables with the others swept out, which is −W₁₂/√(W₁₁W₂₂) for the inverse W. NaN if there is none. */
function partialCorrelation(products: number[][]): number {
  const sizes = products.map((row, at) => row[at]);
  let correlation = NaN;
  for (let pivot = products.length - 1; pivot >= 0; pivot--) {
    if (!(products[pivot][pivot] > SINGULAR * sizes[pivot])) return NaN;
    if (pivot === 1) correlation = products[0][1] / Math.sqrt(products[0][0] * products[1][1]);
    for (let i = 0; i < pivot; i++) {
      for (let j = 0; j < pivot; j++)
        products[i][j] -= (products[i][pivot] * products[pivot][j]) / products[pivot][pivot];
    }
  }
  return correlation;
}

/** Han, Linton, Oka and Whang's (2016) partial cross-quantilogram. `variables` are the receiver, the source, then the given. */
export function partialQuantilogram(variables: Variable[], lags: number[]): number[] {
  const days = variables[0].values.length;
  const edges = variables.map(({ values, quantile }) => tailEdge(values, quantile));
  return lags.map((lag) => {
    const terms = variables.map((variable, at) => ({ ...variable, lag: at === 0 ? 0 : lag, edge: edges[at] }));
    return partialCorrelation(hitProducts(terms, new Int32Array(days + lag).fill(1, lag, days), days - lag));
  });
}

function resampledTerm(variable: Variable, lag: number, weights: Int32Array, total: number): Term {
  const { values, quantile, order } = variable;
  const rank = tailRank(total, quantile);
  let place = 0;
  for (let left = quantile > 0.5 ? total - rank : rank + 1; left > 0; place++) left -= weights[order[place] + lag];
  return { values, quantile, order, lag, edge: values[order[place - 1]] };
}

/** `[lag][replication]`: the estimate on the same rows as the plain one's bootstrap, with every quantile found again. */
export function resamplePartial(
  variables: Variable[],
  {
    days,
    lags,
    replications,
    blockLength,
    seed,
  }: Pick<Bootstrap, "days" | "lags" | "replications" | "blockLength" | "seed">,
): number[][] {
  const longest = lags[lags.length - 1];
  const total = days - longest;
  const [receiver, ...earlier] = variables;
  const weights = new Int32Array(days + longest);
  const draws = indices(replications).map((replication) => {
    weights.fill(0);
    for (const row of stationaryBootstrapRows(createRandom(seed, replication), total, blockLength))
      weights[row + longest]++;
    const first = resampledTerm(receiver, 0, weights, total);
    return lags.map((lag) => {
      const terms = [first, ...earlier.map((variable) => resampledTerm(variable, lag, weights, total))];
      return partialCorrelation(hitProducts(terms, weights, total));
    });
  });
  return lags.map((_, at) => draws.map((draw) => draw[at]));
}
