import type { MethodNote } from "../../../shell/view/exhibits";

export const BETHLENDI_SZABO =
  "Bethlendi, A. and Szabó, M. D. East–West risk connectedness in the European banking sector.";
export const DIEBOLD_YILMAZ =
  "Diebold, F. X. and Yilmaz, K. (2012). Better to give than to receive: predictive directional measurement of volatility spillovers. International Journal of Forecasting, 28(1).";

const OTHER_SOURCES = [
  "Baruník, J. and Křehlík, T. (2018). Measuring the frequency dynamics of financial connectedness and systemic risk. Journal of Financial Econometrics, 16(2).",
  "Zou, H. and Hastie, T. (2005). Regularization and variable selection via the elastic net. Journal of the Royal Statistical Society B, 67(2).",
  "Politis, D. N. and Romano, J. P. (1994). The stationary bootstrap. Journal of the American Statistical Association, 89(428).",
];

export const ESTIMATOR_STEPS: MethodNote["steps"] = [
  "The elastic net fits each equation on standardised variables, with penalty λ and lasso share α. Unless λ is given, each bank gets the one with the lowest BIC along a path.",
  {
    formula: String.raw`\min_b \frac{\lVert y - Xb\rVert^2}{2n} + \lambda\left(\alpha\lVert b\rVert_1 + \frac{1-\alpha}{2}\lVert b\rVert^2\right)`,
  },
  "The quantile VAR fits each equation by exact quantile regression. Its Σ is the mean product of the residuals, not centred, so in the tails the TVC is high even for unrelated banks.",
  "Frequency bands split each sum over h by its discrete Fourier transform. Frequency f lies beyond d days if 2fd < H, and the bands add up to the whole.",
];

export const SPILLOVER_METHOD: MethodNote = {
  steps: [
    "A vector autoregression (VAR) with a constant explains each bank's volatility by the past of all. With its moving-average matrices A and residual covariance Σ, the share of bank i's forecast-error variance over H days that is due to bank j is",
    {
      formula: String.raw`\theta_{ij} = 100\,\frac{\sum_{h=0}^{H-1} (A_h M)_{ij}^2}{\sum_k \sum_{h=0}^{H-1} (A_h M)_{ik}^2}`,
    },
    "M is Σ with column j divided by that bank's residual standard deviation (generalized), Σ itself (unscaled), or Σ's Cholesky factor. FROM is a row's sum without the diagonal, TO a column's, and NET is TO less FROM. Total volatility connectedness (TVC) is the mean of FROM.",
    "The noise floor is the TVC after each series is rotated in time by its own random offset. That keeps each bank's dynamics and removes every link, so it shows what estimation error alone gives.",
    ...ESTIMATOR_STEPS,
    "Intervals come from a stationary bootstrap of the dates, each with its lags. Estimation error inflates the shares, so the draws are centred on the estimate less its bootstrap bias, and widened for a short sample. The probabilities count those same draws.",
  ],
  departures: [
    "Bethlendi and Szabó's equation 5 is the unscaled decomposition, which favours volatile banks; the default here is the generalized one. Their preset restores it.",
    "The paper states no horizon. Ten days reproduces its tables.",
    "The paper uses least squares alone, and has no noise floor, frequency bands or intervals.",
  ],
  sources: [BETHLENDI_SZABO, DIEBOLD_YILMAZ, ...OTHER_SOURCES],
};
