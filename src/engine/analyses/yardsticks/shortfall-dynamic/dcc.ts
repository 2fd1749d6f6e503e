import { dot } from "../../../numerics/statistics";
import { angleOf, bestOf, isFarFromOne, MOST_PERSISTENCE, shareAt, shareSlope, snapped, type Loss } from "./search";

/** Q_t = (1 − a − b) S + a s_t−1 s′_t−1 + b Q_t−1. */
export interface Dcc {
  a: number;
  b: number;
  converged: boolean;
}

/** Two series of standardised shocks, and S's off-diagonal. */
interface Pair {
  first: Float64Array;
  second: Float64Array;
  target: number;
}

/** Pairs of a and b. Short and long memories are often both peaks. */
const STARTS = [
  [0.03, 0.95],
  [0.005, 0.992],
  [0.08, 0.8],
  [0.01, 0.85],
  [0.05, 0.4],
  [0.02, 0.02],
].map(([a, b]) => [(a + b) / MOST_PERSISTENCE, a / (a + b)].map(angleOf));
/** Of 1 − ρ². Closer than this, the two series are one. */
const LEAST_UNSHARED = 1e-10;

/** The mean of ln(1 − ρ²) + (u² + v² − 2ρuv)/(1 − ρ²), and its slopes in a and b. Writes the correlations. */
function filter({ first, second, target }: Pair, a: number, b: number, correlations: Float64Array): Loss {
  // Q less S, and its derivatives, which follow the same recursion.
  let [uu, vv, uv] = [0, 0, 0];
  let [uuByA, vvByA, uvByA, uuByB, vvByB, uvByB] = [0, 0, 0, 0, 0, 0];
  let [product, total, aSlope, bSlope] = [1, 0, 0, 0];
  for (let row = 0; row < first.length; row++) {
    const u = first[row];
    const v = second[row];
    const squaredScale = 1 / ((1 + uu) * (1 + vv));
    const scale = Math.sqrt(squaredScale);
    const rho = (correlations[row] = (target + uv) * scale);
    const unshared = 1 - rho * rho;
    const inverse = 1 / unshared;
    const distance = (u * u + v * v - 2 * rho * u * v) * inverse;
    total += distance;
    product *= unshared;
    if (isFarFromOne(product)) {
      total += Math.log(product);
      product = 1;
    }
    const ofRho = 2 * (rho * (distance - 1) - u * v) * inverse;
    const half = (rho * squaredScale) / 2;
    aSlope += ofRho * (uvByA * scale - half * (uuByA * (1 + vv) + vvByA * (1 + uu)));
    bSlope += ofRho * (uvByB * scale - half * (uuByB * (1 + vv) + vvByB * (1 + uu)));
    uuByB = b * uuByB + uu;
    vvByB = b * vvByB + vv;
    uvByB = b * uvByB + uv;
    uuByA = b * uuByA + u * u - 1;
    vvByA = b * vvByA + v * v - 1;
    uvByA = b * uvByA + u * v - target;
    uu = a * uuByA;
    vv = a * vvByA;
    uv = a * uvByA;
  }
  return { value: (total + Math.log(product)) / first.length, slopes: [aSlope / first.length, bSlope / first.length] };
}

function weightsAt(point: number[]): number[] {
  const [whole, news] = point.map(shareAt);
  return [news, 1 - news].map((share) => MOST_PERSISTENCE * whole * share);
}

/** Engle's dynamic conditional correlation, from the first `starts` starts. Undefined for two series that move as one. */
export function fitDcc(
  first: Float64Array,
  second: Float64Array,
  starts?: number,
): { model: Dcc; correlation: Float64Array } | undefined {
  const pair = { first, second, target: dot(first, second) / Math.sqrt(dot(first, first) * dot(second, second)) };
  if (!(1 - pair.target ** 2 > LEAST_UNSHARED)) return undefined;
  const correlation = new Float64Array(first.length);
  const lossAt = (point: number[]): Loss => {
    const [a, b] = weightsAt(point);
    const { value, slopes } = filter(pair, a, b, correlation);
    const [whole, news] = point.map(shareAt);
    const ofShares = [news * slopes[0] + (1 - news) * slopes[1], whole * (slopes[0] - slopes[1])];
    return { value, slopes: ofShares.map((slope, at) => MOST_PERSISTENCE * slope * shareSlope(point[at])) };
  };
  const { point, converged } = bestOf(lossAt, STARTS.slice(0, starts));
  const [a, b] = weightsAt(point).map(snapped);
  filter(pair, a, b, correlation);
  // Without news the correlation is constant, whatever b is.
  return { model: { a, b: a > 0 ? b : 0, converged }, correlation };
}
