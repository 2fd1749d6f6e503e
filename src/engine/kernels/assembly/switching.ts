// The passes of a regression with two hidden regimes over its rows. Columns end in a zero if their length is odd.
import { at, get, set, sumOfLanes } from "./shared/vectors";

export { combine } from "./shared/vectors";

/** A smaller ratio of densities changes no sum, and would lead to subnormal numbers, which are slow. */
const LEAST_LOG_RATIO: f64 = -400;
const RESCALE_BELOW = 1e-100;
/** ln 2 in two parts, of which the first's multiples are exact. */
const LN2_HIGH = 6.9314718036912381649e-1;
const LN2_LOW = 1.90821492927058770002e-10;

function horner(sum: v128, x: v128, factorial: f64): v128 {
  return f64x2.add(f64x2.mul(sum, x), f64x2.splat(1 / factorial));
}

/** For exponents from −700 to 0: a power of two times Taylor's series for the rest. */
function exp(exponent: v128): v128 {
  const twos = f64x2.nearest(f64x2.mul(exponent, f64x2.splat(Math.LOG2E)));
  const rough = f64x2.sub(exponent, f64x2.mul(twos, f64x2.splat(LN2_HIGH)));
  const x = f64x2.sub(rough, f64x2.mul(twos, f64x2.splat(LN2_LOW)));
  let sum = f64x2.splat(1.0 / 479001600);
  sum = horner(horner(horner(horner(sum, x, 39916800), x, 3628800), x, 362880), x, 40320);
  sum = horner(horner(horner(horner(sum, x, 5040), x, 720), x, 120), x, 24);
  sum = horner(horner(horner(horner(sum, x, 6), x, 2), x, 1), x, 1);
  // Adding 2⁵² leaves the biased power in the lowest bits.
  return f64x2.mul(sum, i64x2.shl(f64x2.add(twos, f64x2.splat(4503599627370496.0 + 1023)), 52));
}

export function weightedProduct(weights: usize, left: usize, right: usize, rows: i32): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  for (let offset: usize = 0, end = usize(rows) << 3; offset < end; offset += 16) {
    const product = f64x2.mul(
      v128.load(weights + offset),
      f64x2.mul(v128.load(left + offset), v128.load(right + offset)),
    );
    // Two sums in turn, so that neither addition waits for the last.
    const sum = f64x2.add(even, product);
    even = odd;
    odd = sum;
  }
  return sumOfLanes(f64x2.add(even, odd));
}

function logDensities(residuals: v128, inverseSigma: f64, logSigma: f64): v128 {
  const scores = f64x2.mul(residuals, f64x2.splat(inverseSigma));
  return f64x2.sub(f64x2.mul(f64x2.splat(-0.5), f64x2.mul(scores, scores)), f64x2.splat(logSigma));
}

/**
 * Writes each row's two densities over the larger of them, so that neither an outlier nor the data's scale can make both
 * underflow. Returns the sum of the larger ones' logarithms, less the normal's constant.
 */
// prettier-ignore
export function weighRows(inFirst: usize, inSecond: usize, firstResiduals: usize, secondResiduals: usize, firstSigma: f64, secondSigma: f64, rows: i32): f64 {
  const firstInverse = 1 / firstSigma, secondInverse = 1 / secondSigma;
  const firstLogSigma = Math.log(firstSigma), secondLogSigma = Math.log(secondSigma);
  const one = f64x2.splat(1);
  let total = f64x2.splat(0);
  for (let row = 0; row < rows; row += 2) {
    const first = logDensities(v128.load(at(firstResiduals, row)), firstInverse, firstLogSigma);
    const second = logDensities(v128.load(at(secondResiduals, row)), secondInverse, secondLogSigma);
    const ratio = exp(f64x2.pmax(f64x2.neg(f64x2.abs(f64x2.sub(first, second))), f64x2.splat(LEAST_LOG_RATIO)));
    const isLess = f64x2.lt(first, second);
    v128.store(at(inFirst, row), v128.bitselect(ratio, one, isLess));
    v128.store(at(inSecond, row), v128.bitselect(one, ratio, isLess));
    const larger = v128.bitselect(second, first, isLess);
    total = f64x2.add(total, row + 1 < rows ? larger : f64x2.replace_lane(larger, 1, 0));
  }
  // Whatever an odd last pair or a NaN has left past the end.
  set(inFirst, rows, 0); set(inSecond, rows, 0); set(firstResiduals, rows, 0); set(secondResiduals, rows, 0);
  return sumOfLanes(total);
}

/** Turns those densities into filtered probabilities, from the steady state. Returns the rest of the log likelihood. */
export function filter(inFirst: usize, inSecond: usize, firstLeave: f64, secondLeave: f64, rows: i32): f64 {
  // The priors carry the likelihood so far, which keeps a division out of the recursion.
  let firstPrior = secondLeave / (firstLeave + secondLeave);
  let secondPrior = firstLeave / (firstLeave + secondLeave);
  let logLikelihood: f64 = 0;
  for (let row = 0; row < rows; row++) {
    const first = firstPrior * get(inFirst, row);
    const second = secondPrior * get(inSecond, row);
    const total = first + second;
    set(inFirst, row, first / total);
    set(inSecond, row, second / total);
    firstPrior = first * (1 - firstLeave) + second * secondLeave;
    secondPrior = first * firstLeave + second * (1 - secondLeave);
    if (total < RESCALE_BELOW) {
      logLikelihood += Math.log(total);
      firstPrior /= total;
      secondPrior /= total;
    }
  }
  return logLikelihood + Math.log(firstPrior + secondPrior);
}

/** Overwrites the filtered probabilities with smoothed ones, and writes the four expected numbers of moves, `[from][to]`. */
// prettier-ignore
export function smooth(moves: usize, inFirst: usize, inSecond: usize, firstLeave: f64, secondLeave: f64, rows: i32): void {
  // The lanes are the regime moved to.
  const firstChances = f64x2(1 - firstLeave, firstLeave), secondChances = f64x2(secondLeave, 1 - secondLeave);
  let later = f64x2(get(inFirst, rows - 1), get(inSecond, rows - 1));
  let firstMoves = f64x2.splat(0), secondMoves = firstMoves;
  for (let row = rows - 2; row >= 0; row--) {
    const viaFirst = f64x2.mul(v128.load64_splat(at(inFirst, row)), firstChances);
    const viaSecond = f64x2.mul(v128.load64_splat(at(inSecond, row)), secondChances);
    const inversePriors = f64x2.div(f64x2.splat(1), f64x2.add(viaFirst, viaSecond));
    const fromFirst = f64x2.mul(f64x2.mul(viaFirst, inversePriors), later);
    const fromSecond = f64x2.mul(f64x2.mul(viaSecond, inversePriors), later);
    firstMoves = f64x2.add(firstMoves, fromFirst);
    secondMoves = f64x2.add(secondMoves, fromSecond);
    later = f64x2.add(v128.shuffle<f64>(fromFirst, fromSecond, 0, 2), v128.shuffle<f64>(fromFirst, fromSecond, 1, 3));
    const bounded = f64x2.pmin(later, f64x2.splat(1));
    v128.store64_lane(at(inFirst, row), bounded, 0);
    v128.store64_lane(at(inSecond, row), bounded, 1);
  }
  v128.store(moves, firstMoves);
  v128.store(moves, secondMoves, 16);
}
