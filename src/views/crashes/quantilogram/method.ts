import type { MethodNote } from "../../../shell/view/exhibits";

export const TAIL_METHOD: MethodNote = {
  steps: [
    "A bank is in its tail on a day when its return is at or below its own quantile τ. The cross-quantilogram is the correlation between the receiver i being in its tail and the source j having been in its own k days earlier.",
    {
      formula: String.raw`\psi_{i,t} = \mathbf 1[x_{i,t} \le \hat q_i(\tau)] - \tau, \qquad \rho_{ij}(k) = \frac{\sum_t \psi_{i,t}\,\psi_{j,t-k}}{\sqrt{\sum_t \psi_{i,t}^2 \sum_t \psi_{j,t-k}^2}}`,
    },
    "A pair is a link if its first P lags together are too large for chance. The stationary bootstrap finds out how large chance makes them by redrawing the T days in blocks of random length; the chi-square test assumes independent days instead.",
    { formula: String.raw`Q_{ij} = T(T+2)\sum_{k=1}^{P}\frac{\rho_{ij}(k)^2}{T-k}` },
    "The matrix A holds each link's ρ one day ahead. With the banks' weights c, the score adds up the links, and splits into what each bank transmits or what each receives.",
    {
      formula: String.raw`S = c^\top A c, \qquad \text{transmitted}_j = c_j \sum_i c_i A_{ij}, \qquad \text{received}_i = c_i \sum_j A_{ij} c_j`,
    },
    "Turbulent spells that all banks share make links too. “Market alone” repeats the estimate on twins of the sample, which keep the market's moves and those spells and break every other tie. With the days shuffled, even the spells are gone.",
    "A tested lead has its own test. Returns are divided by their recent volatility, and a crash is one of a bank's worst 5%. At one of the next five days, the receiver must both crash and fall more often after the source's crashes than otherwise, by exact tests with Holm's adjustment over all pairs; and it must crash more often than after other days on which as many banks crashed.",
    "The partial cross-quantilogram is the same correlation with the given series' tail days, k days earlier, taken out of both sides.",
  ],
  departures: [
    "The paper does not say which lag weighs a link; we take the first.",
    "Its equation 3 gives contributions that sum to twice the score. Here transmitted and received each sum to the score.",
    "A thousand replications cannot resolve a Bonferroni level such as its 7 in a million. Where fewer than ten exceed Q, the p-value comes from a gamma distribution fitted to them all.",
    "Its two-day returns and its weights, which measure growth and not size, come with the preset and are not the default.",
  ],
  sources: [
    "Baumöhl, E., Bouri, E., Hoang, T.-H.-V., Shahzad, S. J. H. and Výrost, T. (2022). Measuring systemic risk in the global banking sector: a cross-quantilogram network approach.",
    "Han, H., Linton, O., Oka, T. and Whang, Y.-J. (2016). The cross-quantilogram: measuring quantile dependence and testing directional predictability between time series. Journal of Econometrics, 193(1), 251–270.",
  ],
};
