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

/** Both matrices are `[regime][row]`. */
export interface Pass {
  logLikelihood: number;
  residuals: Float64Array[];
  /** Given the rows up to each one; after `smooth`, given them all. */
  probabilities: Float64Array[];
}

/** The expected number of moves between the regimes, `[from][to]`. */
export type Moves = number[][];

/** Room for the passes over the data. A search makes thousands, and allocating for each would take most of its time. */
export function emptyPass(rows: number): Pass {
  const pair = (): Float64Array[] => [new Float64Array(rows), new Float64Array(rows)];
  return { logLikelihood: NaN, residuals: pair(), probabilities: pair() };
}

function subtractFit(values: Float64Array, columns: Float64Array[], coefficients: number[]): void {
  for (let index = 0; index < columns.length; index++) {
    const column = columns[index];
    const coefficient = coefficients[index];
    for (let row = 0; row < values.length; row++) values[row] -= coefficient * column[row];
  }
}

export function writeResiduals(data: SwitchingData, model: SwitchingModel, residuals: Float64Array[]): void {
  residuals[0].set(data.response);
  subtractFit(residuals[0], data.fixed, model.fixed);
  residuals[1].set(residuals[0]);
  model.regimes.forEach(({ coefficients }, regime) => subtractFit(residuals[regime], data.switching, coefficients));
}

/**
 * Hamilton's (1989) filter, from the chain's steady state. Only the ratio of a row's two densities is ever
 * exponentiated, the smaller over the larger, so neither an outlier nor the data's scale can make it underflow.
 */
export function hamiltonFilter(
  data: SwitchingData,
  model: SwitchingModel,
  pass = emptyPass(data.response.length),
): Pass {
  const [first, second] = model.regimes;
  writeResiduals(data, model, pass.residuals);
  const [firstResiduals, secondResiduals] = pass.residuals;
  const rows = data.response.length;
  const [inFirst, inSecond] = pass.probabilities;
  const [firstLogSigma, secondLogSigma] = [Math.log(first.sigma), Math.log(second.sigma)];
  let firstPrior = second.leave / (first.leave + second.leave);
  let secondPrior = first.leave / (first.leave + second.leave);
  let logLikelihood = (-rows * Math.log(2 * Math.PI)) / 2;
  // Factors of the likelihood that wait for one logarithm between them.
  let pending = 1;
  for (let row = 0; row < rows; row++) {
    const firstScore = firstResiduals[row] / first.sigma;
    const secondScore = secondResiduals[row] / second.sigma;
    const firstLog = -0.5 * firstScore * firstScore - firstLogSigma;
    const secondLog = -0.5 * secondScore * secondScore - secondLogSigma;
    const ratio = Math.exp(-Math.abs(firstLog - secondLog));
    const firstJoint = firstLog < secondLog ? firstPrior * ratio : firstPrior;
    const secondJoint = firstLog < secondLog ? secondPrior : secondPrior * ratio;
    const total = firstJoint + secondJoint;
    logLikelihood += Math.max(firstLog, secondLog);
    pending *= total;
    if (pending < 1e-100) {
      logLikelihood += Math.log(pending);
      pending = 1;
    }
    inFirst[row] = firstJoint / total;
    inSecond[row] = secondJoint / total;
    firstPrior = inFirst[row] * (1 - first.leave) + inSecond[row] * second.leave;
    secondPrior = inFirst[row] * first.leave + inSecond[row] * (1 - second.leave);
  }
  pass.logLikelihood = logLikelihood + Math.log(pending);
  return pass;
}

/** Kim's (1994) backward pass, which overwrites the filtered probabilities. */
export function smooth(pass: Pass, { regimes: [first, second] }: SwitchingModel): Moves {
  const [inFirst, inSecond] = pass.probabilities;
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
  return [fromFirst, fromSecond];
}
