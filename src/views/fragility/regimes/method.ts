import type { MethodNote } from "../../../shell/view/exhibits";
import { DADEJ, TWIN_STEP } from "../granger/method";

export const REGIMES_METHOD: MethodNote = {
  steps: [
    "The bank index's return is regressed on a constant, its own last return and the market's. Volatility y is the size of the residual, in percent. Without a bank index, the mean return of the living banks stands in.",
    "Volatility is then explained by yesterday's connectedness γ, in standard deviations, by its own past, and by any further regressors z as they were known yesterday. The constant, the effect of γ and the spread depend on a hidden regime S that follows a Markov chain. The regime with the smaller spread is called calm.",
    {
      formula: String.raw`y_t = \alpha_{S_t} + \beta_{S_t}\gamma_{t-1} + \sum_{k=1}^{p}\phi_k\,y_{t-k} + \theta' z_{t-1} + \sigma_{S_t}\varepsilon_t`,
    },
    "The likelihood comes from Hamilton's filter with normal errors. It is climbed by EM from several starts and then by a quasi-Newton search; standard errors come from the inverse Hessian.",
    "The paper's “robust yet fragile” is a β that is negative in calm and positive in stress. The regimes count as distinct if each holds ten dates, two fit better than one by the Bayesian information criterion, and they persist from one day to the next.",
    TWIN_STEP,
    "No claim is made. The model's own test passes in half or more of simulated GARCH markets in which no bank affects another, and a test against the twins found no planted effect, since a twin keeps both the co-movement and the volatility.",
    "For an unrelated measure, γ is rotated in time by a random offset, which keeps its long swings and unties it from the volatility, and the model is fitted again from the real estimates.",
  ],
  departures: [
    "The paper's draft ends before its estimates, so there is no table to match.",
    "Volatility connectedness, the rolling total of the spillover table, is our addition to its three measures.",
    "The paper reads β as causal. Connectedness is measured from past returns and is very persistent, so we read it only as a prediction. If it merely scales all volatility up, its effect in points is larger in stress too.",
  ],
  sources: [
    DADEJ,
    "Hamilton, J. D. (1989). A new approach to the economic analysis of nonstationary time series and the business cycle. Econometrica 57(2), 357–384.",
  ],
};
