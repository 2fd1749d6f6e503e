import { normalCdf } from "../../../numerics/distributions";
import { constantColumn, leastSquares, type LeastSquaresFit } from "../../../numerics/least-squares";
import { centred, indices } from "../../../numerics/statistics";

export interface DickeyFuller {
  adf: number;
  adfLags: number;
  adfP: number;
}

const UNDEFINED: DickeyFuller = { adf: NaN, adfLags: NaN, adfP: NaN };

/** MacKinnon's (1994) approximation for a regression with a constant. */
export function mackinnonP(statistic: number): number {
  if (statistic < -18.83) return 0;
  if (statistic > 2.74) return 1;
  const terms = statistic <= -1.61 ? [2.1659, 1.4412, 0.038269] : [1.7339, 0.93202, -0.12745, -0.010368];
  return normalCdf(terms.reduce((total, term, power) => total + term * statistic ** power, 0));
}

/** The augmented test with a constant, its lags picked by AIC. NaN if the series is too short or too regular. */
export function dickeyFuller(values: Float64Array): DickeyFuller {
  const levels = centred(values);
  const changes = levels.subarray(1).map((level, row) => level - levels[row]);
  const fit = (lags: number): LeastSquaresFit | undefined => {
    const rows = changes.length - lags;
    const lagged = indices(lags).map((lag) => changes.subarray(lags - lag - 1, lags - lag - 1 + rows));
    return leastSquares([constantColumn(rows), levels.subarray(lags, lags + rows), ...lagged], changes.subarray(lags));
  };
  const mostLags = Math.min(Math.ceil(12 * (values.length / 100) ** 0.25), Math.floor(values.length / 2) - 2);
  const candidates = mostLags >= 0 ? fit(mostLags) : undefined;
  if (!candidates) return UNDEFINED;
  const rows = candidates.residuals.length;
  const criteria = candidates.nestedResidualSums.slice(1).map((squares, lags) => rows * Math.log(squares) + 2 * lags);
  const adfLags = criteria.indexOf(Math.min(...criteria));
  const winner = adfLags >= 0 ? fit(adfLags) : undefined;
  const adf = winner ? winner.coefficients[1] / winner.standardErrors[1] : NaN;
  return Number.isFinite(adf) ? { adf, adfLags, adfP: mackinnonP(adf) } : UNDEFINED;
}
