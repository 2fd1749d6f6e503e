import type { MethodNote } from "../../../shell/view/exhibits";
import { TWIN_STEP } from "../../fragility/granger/method";

const SRISK = {
  formula: String.raw`\mathrm{LRMES} = 1 - (1-d)^{\beta}, \qquad \mathrm{SRISK} = \max\big(0,\; kD - (1-k)(1-\mathrm{LRMES})\,W\big)`,
};
const STRESS_STEPS = [
  "The stress composite ranks indicators of volatility, drawdown and dispersion within their own history, and averages the ranks into three sub-indices s. With equal weights w and exponentially weighted correlations C (λ = 0.93), it is high only when they are high together.",
  { formula: String.raw`\mathrm{stress}_t = (w \circ s_t)'\,C_t\,(w \circ s_t)` },
];

export const SHORTFALL_METHOD: MethodNote = {
  steps: [
    "All measures use daily log returns, and count losses as positive. Without a market column, the banks' mean return is the market. With b the slope of the quantile regression of the market on the bank at the tail quantile τ,",
    {
      formula: String.raw`\Delta\mathrm{CoVaR}_i = b_i\,\big(q_{0.5}(r_i) - q_\tau(r_i)\big), \qquad \mathrm{MES}_i = -\operatorname{mean}\big(r_i \mid r_m \le q_\tau(r_m)\big)`,
    },
    "If the market falls by d (40%), a bank with least-squares beta β loses the share LRMES of its equity. SRISK is what it then lacks of the capital ratio k (8%), with its liabilities D and capitalisation W on the last date.",
    SRISK,
    "A bank's tail profile is its mean return on each bank's worst days. The cosines between profiles are sorted, and two break points in their spacings split them into classes −1, 0 and +1, which fill a matrix A. The tail-similarity score is c′Ac, with c the shares of capitalisation, or equal shares.",
    ...STRESS_STEPS,
    "A bank is clearly above or below the average if its distance from it, measured in up to 30 consecutive parts of the period, passes a t test at 5% with Holm's adjustment for the number of banks.",
    TWIN_STEP,
    "The range for unrelated banks comes from rotating each bank in time by its own random offset, which keeps its returns and removes every link.",
  ],
  departures: [
    "SRISK uses the least-squares beta of the period or window, where V-Lab uses a dynamic one: choose the dynamic model for that.",
    "ΔCoVaR has no state variables: it changes over time only as the window moves.",
    "The tail-similarity classes come from the spacings of the cosines themselves, untransformed.",
    "The stress composite borrows the CISS's aggregation and uses share prices alone. It is not the ECB's series, which you can load and overlay under Compare. Its ranks use the whole sample, so new data revise its past.",
  ],
  sources: [
    "Adrian, T. and Brunnermeier, M. K. (2016). CoVaR. American Economic Review, 106(7).",
    "Brownlees, C. T. and Engle, R. F. (2017). SRISK: a conditional capital shortfall measure of systemic risk. The Review of Financial Studies, 30(1).",
    "Chen, C. Y. H., Härdle, W. K. and Okhrin, Y. (2019). Tail event driven networks of SIFIs. Journal of Econometrics, 208.",
    "Holló, D., Kremer, M. and Lo Duca, M. (2012). CISS: a composite indicator of systemic stress in the financial system. ECB Working Paper 1426.",
  ],
};

export const DYNAMIC_METHOD: MethodNote = {
  steps: [
    "Each bank's and the market's return, less its mean, gets a GJR-GARCH volatility σ by Gaussian likelihood, in which a fall may count for more than a rise.",
    {
      formula: String.raw`\sigma_t^2 = \omega + \big(\alpha + \gamma\,\mathbf 1[e_{t-1} < 0]\big)\,e_{t-1}^2 + \beta\,\sigma_{t-1}^2`,
    },
    "With u and v the market's and the bank's returns over their volatilities, a DCC model gives their correlation ρ on each date. With c = √(1 − ρ²), quantiles q over the sample, and Ē a mean over the market's worst days,",
    {
      formula: String.raw`\mathrm{MES}_t = -\sigma_{i,t}\Big(\rho_t\,\bar E[u] + c_t\,\bar E\Big[\tfrac{v - \rho u}{c}\Big]\Big), \qquad \Delta\mathrm{CoVaR}_t = \sigma_{m,t}\,\rho_t\,\big(q_{0.5}(v) - q_\tau(v)\big)`,
    },
    "SRISK takes that date's beta, ρσᵢ/σₘ, liabilities D and capitalisation W, for a market fall of d and a capital ratio of k.",
    SRISK,
    ...STRESS_STEPS,
    `${TWIN_STEP} Each twin is fitted anew.`,
  ],
  departures: [
    "LRMES is V-Lab's closed form, where Brownlees and Engle simulate it.",
    "The parameters, quantiles and tail means use the whole sample. For what was known on a date, set “As of”.",
  ],
  sources: SHORTFALL_METHOD.sources.filter((source) => !source.startsWith("Chen")),
};
