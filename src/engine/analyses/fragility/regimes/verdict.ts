import { normalTwoSided } from "../../../numerics/distributions";
import { sum } from "../../../numerics/statistics";
import { FEWEST_ROWS_IN_REGIME, type SwitchingFit } from "./fit";

/**
 * The pattern by the model's own tests, which markets with no ties between banks pass too: it is no claim.
 * `supported`: connectedness lowers volatility in calm and raises it in stress. `fragile-only`, `robust-only`: it matters
 * more in stress, but only that half holds; `neither-half`: neither does. `reversed`: its effect is lower in stress.
 */
export type Verdict =
  "supported" | "fragile-only" | "robust-only" | "neither-half" | "reversed" | "no-difference" | "inconclusive";

export interface Estimate {
  estimate: number;
  error: number;
  p: number;
}

const VERDICT_LEVEL = 0.05;
/** A second intercept, slope and variance, and the two chances of leaving. */
const EXTRA_PARAMETERS = 5;

export function withPValue(estimate: number, error: number): Estimate {
  return { estimate, error, p: normalTwoSided(estimate / error) };
}

/** Why the two regimes cannot be told apart, if they cannot. `persistence` is the chain's autocorrelation. */
export function whyNotDistinct(fit: SwitchingFit, persistence: Estimate): string | undefined {
  const { probabilities, logLikelihood, singleRegimeLogLikelihood } = fit;
  if (fit.collapsed) return "one variance shrinks onto a few points, or onto repeated values, from every start";
  if (Math.min(...probabilities.map(sum)) < FEWEST_ROWS_IN_REGIME) {
    return `one of them holds fewer than ${FEWEST_ROWS_IN_REGIME} dates`;
  }
  if (2 * (logLikelihood - singleRegimeLogLikelihood) < EXTRA_PARAMETERS * Math.log(probabilities[0].length)) {
    return "one regime fits as well by the Bayesian information criterion";
  }
  // The size of any return is skewed, so two normals fit it better than one even if nothing ever changes.
  if (persistence.estimate <= 0 || persistence.p >= VERDICT_LEVEL) {
    return "they do not persist, and only sort large days from small ones";
  }
}

export function verdictOf(calm: Estimate, stress: Estimate, difference: Estimate): Verdict {
  if (Number.isNaN(difference.p)) return "inconclusive";
  if (difference.p >= VERDICT_LEVEL) return "no-difference";
  if (difference.estimate < 0) return "reversed";
  const robust = calm.estimate < 0 && calm.p < VERDICT_LEVEL;
  const fragile = stress.estimate > 0 && stress.p < VERDICT_LEVEL;
  if (robust) return fragile ? "supported" : "robust-only";
  return fragile ? "fragile-only" : "neither-half";
}
