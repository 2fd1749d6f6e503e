import type { MethodNote } from "../../../shell/view/exhibits";

export const DADEJ = "Dadej, M. (2024). Systemic risk and financial connectedness: empirical evidence. Working paper.";

export const GRANGER_STEPS: MethodNote["steps"] = [
  "For each ordered pair, bank i's return is regressed on its own last return, bank j's last return and the day's controls x. Dates that lack a control are skipped. There is a link from j to i if b differs from zero in a two-sided test.",
  { formula: String.raw`r_{i,t} = c + a\,r_{i,t-1} + b\,r_{j,t-1} + d'x_t + \varepsilon_t` },
  "The robust test takes b's error from each date's own residual (HC3), so turbulent spells that banks share do not pass for leads.",
];

export const TWIN_STEP =
  "“The market alone” is the same figure on twins of the sample, which keep the market's every move and its turbulent spells, give each bank one fixed exposure to it, and break every other tie between banks.";

export const LEDOIT_WOLF_STEPS: MethodNote["steps"] = [
  "Ledoit and Wolf's estimate pulls the sample covariance matrix S towards its mean variance μ, by the weight δ that minimises the expected squared error.",
  { formula: String.raw`\tilde\Sigma = \delta\,\mu I + (1-\delta)\,S` },
];

export const GRANGER_METHOD: MethodNote = {
  steps: [
    ...GRANGER_STEPS,
    "A lead is “shown” if the robust test passes at 5%, on plain returns and on returns over their recent volatility, after Holm's adjustment for all pairs, whatever the settings say.",
    TWIN_STEP,
    "Flipping the sign of all of a date's returns at random removes every lead, the market's own too, and keeps shared crises.",
    ...LEDOIT_WOLF_STEPS,
    "Two banks are linked in the Ledoit–Wolf network if their shrunk covariance exceeds the threshold. Its statistics count each link once in each direction.",
    "The core is the set of best-linked banks that leaves the fewest links missing within it and present within the periphery. Degree counts links in and out. Assortativity is negative when well-linked banks attach to poorly linked ones. Clustering is the share of a bank's pairs of partners that are linked themselves. An intermediary has links both in and out.",
  ],
  departures: [
    "New studies use the robust test. The author's normal test, also offered, links about 7% of unrelated pairs in a quarter's window with five controls, where the level is 5%.",
    "The controls are of the same day, as the author computes them; the paper's equation 10 lags them.",
    "Density is links over N(N − 1), and clustering is the share of closed triples with directions ignored. The paper's appendix gives other formulas for both.",
  ],
  sources: [
    DADEJ,
    "Billio, M., Getmansky, M., Lo, A. W. and Pelizzon, L. (2012). Econometric measures of connectedness and systemic risk in the finance and insurance sectors. Journal of Financial Economics 104(3), 535–559.",
    "Ledoit, O. and Wolf, M. (2004). A well-conditioned estimator for large-dimensional covariance matrices. Journal of Multivariate Analysis 88(2), 365–411.",
  ],
};
