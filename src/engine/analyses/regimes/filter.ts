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

/** What the whole sample says of the hidden chain. */
export interface Smoothed {
  /** `[regime][row]` */
  probabilities: Float64Array[];
  /** The expected number of moves, `[from][to]`. */
  moves: number[][];
}

export interface Filtered {
  logLikelihood: number;
  /** `[regime][row]` */
  residuals: Float64Array[];
  /** `[regime][row]`, given the rows up to that one. */
  filtered: Float64Array[];
}

function lessFit(values: Float64Array, columns: Float64Array[], coefficients: number[]): Float64Array {
  const rest = values.slice();
  columns.forEach((column, index) => {
    const coefficient = coefficients[index];
    for (let row = 0; row < rest.length; row++) rest[row] -= coefficient * column[row];
  });
  return rest;
}

export function residualsOf({ response, switching, fixed }: SwitchingData, model: SwitchingModel): Float64Array[] {
  const common = lessFit(response, fixed, model.fixed);
  return model.regimes.map(({ coefficients }) => lessFit(common, switching, coefficients));
}

/**
 * Hamilton's (1989) filter, from the chain's steady state. Only the ratio of a row's two densities is ever
 * exponentiated, the smaller over the larger, so neither an outlier nor the data's scale can make it underflow.
 */
export function hamiltonFilter(data: SwitchingData, model: SwitchingModel): Filtered {
  const [first, second] = model.regimes;
  const residuals = residualsOf(data, model);
  const [firstResiduals, secondResiduals] = residuals;
  const rows = data.response.length;
  const [inFirst, inSecond] = [new Float64Array(rows), new Float64Array(rows)];
  const [firstLogSigma, secondLogSigma] = [Math.log(first.sigma), Math.log(second.sigma)];
  let firstPrior = second.leave / (first.leave + second.leave);
  let secondPrior = first.leave / (first.leave + second.leave);
  let logLikelihood = (-rows * Math.log(2 * Math.PI)) / 2;
  for (let row = 0; row < rows; row++) {
    const firstScore = firstResiduals[row] / first.sigma;
    const secondScore = secondResiduals[row] / second.sigma;
    const firstLog = -0.5 * firstScore * firstScore - firstLogSigma;
    const secondLog = -0.5 * secondScore * secondScore - secondLogSigma;
    const ratio = Math.exp(-Math.abs(firstLog - secondLog));
    const firstJoint = firstLog < secondLog ? firstPrior * ratio : firstPrior;
    const secondJoint = firstLog < secondLog ? secondPrior : secondPrior * ratio;
    const total = firstJoint + secondJoint;
    logLikelihood += Math.max(firstLog, secondLog) + Math.log(total);
    inFirst[row] = firstJoint / total;
    inSecond[row] = secondJoint / total;
    firstPrior = inFirst[row] * (1 - first.leave) + inSecond[row] * second.leave;
    secondPrior = inFirst[row] * first.leave + inSecond[row] * (1 - second.leave);
  }
  return { logLikelihood, residuals, filtered: [inFirst, inSecond] };
}

/** Kim's (1994) backward pass. */
export function smooth({ filtered }: Filtered, { regimes: [first, second] }: SwitchingModel): Smoothed {
  const [inFirst, inSecond] = filtered.map((probabilities) => probabilities.slice());
  const [fromFirst, fromSecond] = [
    [0, 0],
    [0, 0],
  ];
  for (let row = inFirst.length - 2; row >= 0; row--) {
    const staysFirst = inFirst[row] * (1 - first.leave);
    const leavesFirst = inFirst[row] * first.leave;
    const leavesSecond = inSecond[row] * second.leave;
    const staysSecond = inSecond[row] * (1 - second.leave);
    const firstRevision = inFirst[row + 1] / (staysFirst + leavesSecond);
    const secondRevision = inSecond[row + 1] / (leavesFirst + staysSecond);
    fromFirst[0] += staysFirst * firstRevision;
    fromFirst[1] += leavesFirst * secondRevision;
    fromSecond[0] += leavesSecond * firstRevision;
    fromSecond[1] += staysSecond * secondRevision;
    inFirst[row] = Math.min(1, staysFirst * firstRevision + leavesFirst * secondRevision);
    inSecond[row] = Math.min(1, leavesSecond * firstRevision + staysSecond * secondRevision);
  }
  return { probabilities: [inFirst, inSecond], moves: [fromFirst, fromSecond] };
}
