import { minimise } from "./optimiser";
import { mean, standardDeviation } from "./statistics";

/** r_t = mean + e_t, with variance σ²_t = omega + alpha e²_t−1 + beta σ²_t−1. */
export interface GarchParameters {
  mean: number;
  omega: number;
  alpha: number;
  beta: number;
}

export interface GarchFit extends GarchParameters {
  logLikelihood: number;
  /** If false, the rest is the best point seen, or NaN for a constant or very short series. */
  converged: boolean;
  /** σ_t, known the day before. */
  volatility: Float64Array;
}

export const FEWEST_GARCH_RETURNS = 30;
/** Pairs of alpha and beta. The likelihood of a series with outliers can have several peaks. */
const STARTS = [
  [0.08, 0.9],
  [0.02, 0.97],
  [0.25, 0.4],
];

/** The conditional variances. The first is the mean squared residual. */
export function garchVariances(returns: Float64Array, parameters: GarchParameters): Float64Array {
  const { mean: centre, omega, alpha, beta } = parameters;
  const variances = new Float64Array(returns.length);
  variances[0] = meanSquareAbout(returns, centre);
  for (let day = 1; day < returns.length; day++) {
    variances[day] = omega + alpha * (returns[day - 1] - centre) ** 2 + beta * variances[day - 1];
  }
  return variances;
}

function meanSquareAbout(returns: Float64Array, centre: number): number {
  let total = 0;
  for (let day = 0; day < returns.length; day++) total += (returns[day] - centre) ** 2;
  return total / returns.length;
}

/** Gaussian. */
export function garchLogLikelihood(returns: Float64Array, parameters: GarchParameters): number {
  const { mean: centre, omega, alpha, beta } = parameters;
  let total = returns.length * Math.log(2 * Math.PI);
  let variance = meanSquareAbout(returns, centre);
  // Variances that wait for one logarithm between them.
  let product = 1;
  for (let day = 0; day < returns.length; day++) {
    const square = (returns[day] - centre) ** 2;
    total += square / variance;
    product *= variance;
    if (product < 1e-50 || product > 1e50) {
      total += Math.log(product);
      product = 1;
    }
    variance = omega + alpha * square + beta * variance;
  }
  return -(total + Math.log(product)) / 2;
}

/** The log-likelihood's derivatives, by carrying those of the variance through its recursion. */
function score(returns: Float64Array, parameters: GarchParameters): GarchParameters {
  const { mean: centre, omega, alpha, beta } = parameters;
  let variance = meanSquareAbout(returns, centre);
  const total = { mean: 0, omega: 0, alpha: 0, beta: 0 };
  const ofVariance = { mean: -2 * (mean(returns) - centre), omega: 0, alpha: 0, beta: 0 };
  for (let day = 0; day < returns.length; day++) {
    const residual = returns[day] - centre;
    const weight = ((residual * residual) / variance - 1) / (2 * variance);
    total.mean += weight * ofVariance.mean + residual / variance;
    total.omega += weight * ofVariance.omega;
    total.alpha += weight * ofVariance.alpha;
    total.beta += weight * ofVariance.beta;
    ofVariance.mean = beta * ofVariance.mean - 2 * alpha * residual;
    ofVariance.omega = beta * ofVariance.omega + 1;
    ofVariance.alpha = beta * ofVariance.alpha + residual * residual;
    ofVariance.beta = beta * ofVariance.beta + variance;
    variance = omega + alpha * residual * residual + beta * variance;
  }
  return total;
}

/** Any point gives omega, alpha and beta above zero and alpha + beta below one. */
function parametersAt([centre, logOmega, alphaOdds, betaOdds]: number[]): GarchParameters {
  const whole = 1 + Math.exp(alphaOdds) + Math.exp(betaOdds);
  return {
    mean: centre,
    omega: Math.exp(logOmega),
    alpha: Math.exp(alphaOdds) / whole,
    beta: Math.exp(betaOdds) / whole,
  };
}

/** A GARCH(1,1) with a constant mean, by Gaussian maximum likelihood. */
export function fitGarch(returns: Float64Array): GarchFit {
  const scale = standardDeviation(returns);
  const level = mean(returns);
  if (returns.length < FEWEST_GARCH_RETURNS || !(scale > 1e-10 * Math.abs(level))) {
    const volatility = returns.map(() => NaN);
    return { mean: NaN, omega: NaN, alpha: NaN, beta: NaN, logLikelihood: NaN, converged: false, volatility };
  }
  const standard = returns.map((value) => (value - level) / scale);
  const objective = (point: number[]): number => -garchLogLikelihood(standard, parametersAt(point)) / returns.length;
  const gradient = (point: number[]): number[] => {
    const at = parametersAt(point);
    const slope = score(standard, at);
    const shared = at.alpha * slope.alpha + at.beta * slope.beta;
    const slopes = [
      slope.mean,
      at.omega * slope.omega,
      at.alpha * (slope.alpha - shared),
      at.beta * (slope.beta - shared),
    ];
    return slopes.map((value) => -value / returns.length);
  };
  const [best] = STARTS.map(([alpha, beta]) => {
    const rest = 1 - alpha - beta;
    return minimise(objective, [0, Math.log(rest), Math.log(alpha / rest), Math.log(beta / rest)], { gradient });
  }).sort((a, b) => a.value - b.value);

  const found = parametersAt(best.point);
  const parameters = { ...found, mean: level + scale * found.mean, omega: scale * scale * found.omega };
  const volatility = garchVariances(returns, parameters).map(Math.sqrt);
  // Over a long run of unchanged prices the variance can collapse, and the likelihood then has no maximum.
  const converged = best.converged && volatility.every((sigma) => sigma > 1e-6 * scale);
  return { ...parameters, logLikelihood: garchLogLikelihood(returns, parameters), converged, volatility };
}
