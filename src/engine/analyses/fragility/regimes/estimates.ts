import { mean } from "../../../numerics/statistics";
import type { Findings } from "../../analysis";
import type { SwitchingFit } from "./fit";
import { verdictOf, whyNotDistinct, withPValue, type Estimate, type Verdict } from "./verdict";

export interface RegimeEstimates {
  intercept: number;
  interceptError: number;
  /** The change in volatility, in percentage points, for one standard deviation more connectedness the day before. */
  connectedness: number;
  connectednessError: number;
  connectednessP: number;
  sigma: number;
  sigmaError: number;
  stay: number;
  stayError: number;
  /** In dates. */
  expectedDuration: number;
  /** The regime's mean smoothed probability. */
  share: number;
}

export interface Estimates extends Findings {
  /** Calm, then stress. */
  regimes: RegimeEstimates[];
  /** `[to][from]`, so each column sums to one. */
  transition: number[][];
  /** The coefficients that do not switch. */
  fixed: Estimate[];
  /** Wald's test of stress' connectedness coefficient less calm's. */
  equality: Estimate;
  converged: boolean;
  distinct: boolean;
  verdict: Verdict;
}

// Each regime's parameters, as `toPoint` orders them.
const [INTERCEPT, SLOPE, SIGMA, LEAVE] = [0, 1, 2, 3];
const PER_REGIME = 4;

export function readEstimates(fit: SwitchingFit): Estimates {
  const { model, covariance, converged } = fit;
  const errorOf = (index: number): number => Math.sqrt(covariance[index][index]);
  /** Of stress' value plus `sign` times calm's. */
  const jointError = (calm: number, sign: number): number =>
    Math.sqrt(errorOf(calm) ** 2 + errorOf(calm + PER_REGIME) ** 2 + 2 * sign * covariance[calm][calm + PER_REGIME]);
  const slopes = model.regimes.map(({ coefficients }, regime) =>
    withPValue(coefficients[SLOPE], errorOf(regime * PER_REGIME + SLOPE)),
  );
  const regimes = model.regimes.map(({ coefficients, sigma, leave }, regime): RegimeEstimates => {
    const [interceptError, sigmaError, stayError] = [INTERCEPT, SIGMA, LEAVE].map((at) =>
      errorOf(regime * PER_REGIME + at),
    );
    const { estimate: connectedness, error: connectednessError, p: connectednessP } = slopes[regime];
    return {
      ...{ intercept: coefficients[INTERCEPT], interceptError, connectedness, connectednessError, connectednessP },
      ...{ sigma, sigmaError, stay: 1 - leave, stayError },
      ...{ expectedDuration: 1 / leave, share: mean(fit.probabilities[regime]) },
    };
  });
  const [calm, stress] = model.regimes;
  const equality = withPValue(slopes[1].estimate - slopes[0].estimate, jointError(SLOPE, -1));
  const doubt = whyNotDistinct(fit, withPValue(1 - calm.leave - stress.leave, jointError(LEAVE, 1)));

  const warnings: string[] = [];
  if (!converged) {
    warnings.push(
      "The fit did not converge, so these are only the best values found. Use more starts (--starts) or fewer regressors.",
    );
  }
  if (doubt)
    warnings.push(`The regimes are not distinct: ${doubt}. Use a longer sample, with both calm and crisis in it.`);
  if (fit.passedOver) {
    warnings.push(
      "A higher likelihood was passed over, because its variance shrinks onto a few points or repeated values. " +
        "Check the bank index for stale prices, or use a longer sample.",
    );
  }
  if (Number.isNaN(equality.error)) {
    warnings.push("The likelihood is flat in some direction, so there are no standard errors. Use fewer regressors.");
  } else if (regimes.some(({ stayError }) => Number.isNaN(stayError))) {
    warnings.push("A chance of staying is at 0 or 1, where it has no standard error.");
  }
  return {
    regimes,
    transition: [
      [1 - calm.leave, stress.leave],
      [calm.leave, 1 - stress.leave],
    ],
    fixed: model.fixed.map((estimate, index) => withPValue(estimate, errorOf(2 * PER_REGIME + index))),
    equality,
    converged,
    distinct: !doubt,
    verdict: converged && !doubt ? verdictOf(slopes[0], slopes[1], equality) : "inconclusive",
    warnings,
  };
}
