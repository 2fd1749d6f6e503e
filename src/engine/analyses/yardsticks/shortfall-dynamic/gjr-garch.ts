import { centred, dot } from "../../../numerics/statistics";
import { angleOf, bestOf, isFarFromOne, MOST_PERSISTENCE, shareAt, shareSlope, snapped, type Loss } from "./search";

/** σ²_t = omega + (alpha + gamma 1[e_t−1 < 0]) e²_t−1 + beta σ²_t−1, with e the return less its mean. */
export interface GjrGarch {
  omega: number;
  alpha: number;
  gamma: number;
  beta: number;
  logLikelihood: number;
  converged: boolean;
}

export interface GjrGarchFit {
  model: GjrGarch;
  /** σ_t, from the returns before t. */
  volatility: Float64Array;
  /** e_t / σ_t. */
  shocks: Float64Array;
}

/** The weights of the last square after a rise and after a fall, which unlike gamma are never negative. */
interface Weights {
  omega: number;
  rise: number;
  fall: number;
  beta: number;
}

/** Persistence, the share of it that is news, and the share of news that comes from rises. Outliers make several peaks. */
const STARTS = [
  [0.98, 0.08, 0.25],
  [0.997, 0.02, 0.4],
  [0.9, 0.2, 0.5],
  [0.99, 0.3, 0.2],
  [0.5, 0.4, 0.5],
  [0.9, 0.02, 0.7],
].map(([persistence, news, rises]) => [
  Math.log(1 - persistence),
  ...[persistence / MOST_PERSISTENCE, news, rises].map(angleOf),
]);
/** For residuals with a mean square of one. Below this the variance has collapsed onto a run of unchanged prices. */
const COLLAPSED = 1e-5;

function weightsAt([logOmega, ...angles]: number[]): Weights {
  const [whole, news, rises] = angles.map(shareAt);
  const persistence = MOST_PERSISTENCE * whole;
  const [rise, fall] = [rises, 1 - rises].map((share) => 2 * persistence * news * share);
  return { omega: Math.exp(logOmega), rise, fall, beta: persistence * (1 - news) };
}

/** The mean of ln σ² + e²/σ² and its slopes in the order of `Weights`. Writes the variances. */
function filter(residuals: Float64Array, { omega, rise, fall, beta }: Weights, variances: Float64Array): Loss {
  let [variance, product, total] = [1, 1, 0];
  let [byOmega, byRise, byFall, byBeta] = [0, 0, 0, 0];
  let [omegaSlope, riseSlope, fallSlope, betaSlope] = [0, 0, 0, 0];
  for (let row = 0; row < residuals.length; row++) {
    const residual = residuals[row];
    const square = residual * residual;
    const inverse = 1 / variance;
    variances[row] = variance;
    total += square * inverse;
    product *= variance;
    if (isFarFromOne(product)) {
      total += Math.log(product);
      product = 1;
    }
    const weight = (1 - square * inverse) * inverse;
    omegaSlope += weight * byOmega;
    riseSlope += weight * byRise;
    fallSlope += weight * byFall;
    betaSlope += weight * byBeta;
    // Signs come at random, so a branch on them would be mispredicted half the time.
    const risen = (square + residual * Math.abs(residual)) / 2;
    byOmega = beta * byOmega + 1;
    byRise = beta * byRise + risen;
    byFall = beta * byFall + square - risen;
    byBeta = beta * byBeta + variance;
    variance = omega + rise * risen + fall * (square - risen) + beta * variance;
  }
  const slopes = [omegaSlope, riseSlope, fallSlope, betaSlope].map((slope) => slope / residuals.length);
  return { value: (total + Math.log(product)) / residuals.length, slopes };
}

function lossAt(residuals: Float64Array, point: number[], variances: Float64Array): Loss {
  const weights = weightsAt(point);
  const { value, slopes } = filter(residuals, weights, variances);
  const [ofOmega, ofRise, ofFall, ofBeta] = slopes;
  const [whole, news, rises] = point.slice(1).map(shareAt);
  const ofNews = 2 * (rises * ofRise + (1 - rises) * ofFall);
  const ofShares = [
    news * ofNews + (1 - news) * ofBeta,
    whole * (ofNews - ofBeta),
    2 * whole * news * (ofRise - ofFall),
  ];
  const ofAngles = ofShares.map((slope, at) => MOST_PERSISTENCE * slope * shareSlope(point[at + 1]));
  return { value, slopes: [weights.omega * ofOmega, ...ofAngles] };
}

/** By Gaussian likelihood, from the first `starts` starts. The returns must move. */
export function fitGjrGarch(returns: Float64Array, starts?: number): GjrGarchFit {
  const deviations = centred(returns);
  const scale = Math.sqrt(dot(deviations, deviations) / returns.length);
  const residuals = deviations.map((deviation) => deviation / scale);
  const variances = new Float64Array(returns.length);
  const best = bestOf((point) => lossAt(residuals, point, variances), STARTS.slice(0, starts));
  const weights = weightsAt(best.point);
  const { value } = filter(residuals, weights, variances);
  const [alpha, fall, beta] = [weights.rise, weights.fall, weights.beta].map(snapped);
  const volatility = variances.map((variance) => scale * Math.sqrt(variance));
  return {
    model: {
      ...{ omega: weights.omega * scale ** 2, alpha, gamma: fall - alpha, beta },
      logLikelihood: (-returns.length / 2) * (Math.log(2 * Math.PI * scale ** 2) + value),
      converged: best.converged && variances.every((variance) => variance > COLLAPSED),
    },
    volatility,
    shocks: deviations.map((deviation, row) => deviation / volatility[row]),
  };
}
