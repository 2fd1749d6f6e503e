import type { MethodNote } from "../../shell/view/exhibits";

export const BETHLENDI_SZABO =
  "Bethlendi, A. and Szabó, M. D. East–West risk connectedness in the European banking sector.";
export const DIEBOLD_YILMAZ =
  "Diebold, F. X. and Yilmaz, K. (2012). Better to give than to receive: predictive directional measurement of volatility spillovers. International Journal of Forecasting, 28(1).";

export const SPILLOVER_METHOD: MethodNote = {
  steps: [
    "A vector autoregression (VAR) with a constant explains each bank's volatility by the past of all. With its moving-average matrices A and residual covariance Σ, the share of bank i's forecast-error variance over H days that is due to bank j is",
    {
      formula: String.raw`\theta_{ij} = 100\,\frac{\sum_{h=0}^{H-1} (A_h M)_{ij}^2}{\sum_k \sum_{h=0}^{H-1} (A_h M)_{ik}^2}`,
    },
    "M is Σ with column j divided by that bank's residual standard deviation (generalized), Σ itself (unscaled), or Σ's Cholesky factor. FROM is a row's sum without the diagonal, TO a column's, and NET is TO less FROM. Total volatility connectedness (TVC) is the mean of FROM.",
    "The noise floor is the TVC after each series is rotated in time by its own random offset. That keeps each bank's dynamics and removes every link, so it shows what estimation error alone gives.",
  ],
  departures: [
    "Bethlendi and Szabó's equation 5 is the unscaled decomposition, which favours volatile banks; the default here is the generalized one. Their preset restores it.",
    "The paper states no horizon. Ten days reproduces its tables.",
    "The paper has no noise floor.",
  ],
  sources: [BETHLENDI_SZABO, DIEBOLD_YILMAZ],
};
