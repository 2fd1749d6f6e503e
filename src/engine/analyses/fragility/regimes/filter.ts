import builds from "../../../kernels/compiled/switching";
import { lazyKernel } from "../../../kernels/kernel";

type Routine = "combine" | "weightedProduct" | "weighRows" | "filter" | "smooth";
const kernel = lazyKernel<Record<Routine, (...pointersAndSizes: number[]) => number>>(builds);

/** A regression whose first coefficients, and variance, depend on a hidden two-state Markov chain. */
export interface SwitchingData {
  response: Float64Array;
  switching: Float64Array[];
  fixed: Float64Array[];
}

export interface Regime {
  coefficients: number[];
  sigma: number;
  /** The chance of being in the other regime tomorrow. */
  leave: number;
}

export interface SwitchingModel {
  regimes: Regime[];
  fixed: number[];
}

/** The data and room for the passes over them, in the kernel's memory. Both matrices are `[regime][row]`. */
export interface Pass extends SwitchingData {
  logLikelihood: number;
  moves: Float64Array;
  residuals: Float64Array[];
  /** Given the rows up to each one; after `smooth`, given them all. */
  probabilities: Float64Array[];
}

/** The expected number of moves between the regimes, `[from][to]`. */
export type Moves = number[][];

/** A new pass takes the last one's memory, so copy whatever must outlast it. */
export function openPass({ response, switching, fixed }: SwitchingData): Pass {
  const rows = response.length;
  // The kernel takes rows in pairs.
  const stride = rows + 2;
  const data = [response, ...switching, ...fixed];
  const { cells, moves } = kernel().allocate({ cells: (4 + data.length) * stride, moves: 4 });
  const column = (at: number): Float64Array => cells.subarray(at * stride, at * stride + rows);
  const [copy, ...regressors] = data.map((values, at) => {
    cells.set(values, (4 + at) * stride);
    return column(4 + at);
  });
  return {
    ...{ response: copy, switching: regressors.slice(0, switching.length), fixed: regressors.slice(switching.length) },
    ...{ residuals: [0, 1].map(column), probabilities: [2, 3].map(column), moves, logLikelihood: NaN },
  };
}

/** Of three of a pass's own columns. */
export function weightedProduct(weights: Float64Array, left: Float64Array, right: Float64Array): number {
  return kernel().exports.weightedProduct(weights.byteOffset, left.byteOffset, right.byteOffset, weights.length);
}

function subtractFit(values: Float64Array, columns: Float64Array[], coefficients: number[]): void {
  const { byteOffset, length } = values;
  columns.forEach((column, at) =>
    kernel().exports.combine(byteOffset, byteOffset, -coefficients[at], column.byteOffset, length),
  );
}

export function writeResiduals({ response, switching, fixed, residuals }: Pass, model: SwitchingModel): void {
  residuals[0].set(response);
  subtractFit(residuals[0], fixed, model.fixed);
  residuals[1].set(residuals[0]);
  model.regimes.forEach(({ coefficients }, regime) => subtractFit(residuals[regime], switching, coefficients));
}

/** Hamilton's (1989) filter, from the chain's steady state. */
export function hamiltonFilter(pass: Pass, model: SwitchingModel): Pass {
  const { weighRows, filter } = kernel().exports;
  const [first, second] = model.regimes;
  const rows = pass.response.length;
  const places = [...pass.probabilities, ...pass.residuals].map(({ byteOffset }) => byteOffset);
  writeResiduals(pass, model);
  pass.logLikelihood =
    weighRows(...places, first.sigma, second.sigma, rows) +
    filter(places[0], places[1], first.leave, second.leave, rows) -
    (rows * Math.log(2 * Math.PI)) / 2;
  return pass;
}

/** Kim's (1994) backward pass, which overwrites the filtered probabilities. */
export function smooth({ moves, probabilities, response }: Pass, { regimes: [first, second] }: SwitchingModel): Moves {
  const places = [moves, ...probabilities].map(({ byteOffset }) => byteOffset);
  kernel().exports.smooth(...places, first.leave, second.leave, response.length);
  return [0, 2].map((from) => [moves[from], moves[from + 1]]);
}
